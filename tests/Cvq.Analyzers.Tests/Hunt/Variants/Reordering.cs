using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Variants;

/// <summary>
/// The same program with independent statements exchanged: maps on different registers commute, loops among them.
/// </summary>
internal static class Reordering
{
    /// <summary>The subject itself if no exchange was made.</summary>
    public static Subject Of(Subject subject, Random random)
    {
        var body = subject.Routine.Body;
        var shuffled = body.RewriteBlocks(steps => Shuffle(steps, random));
        return shuffled == body.RewriteBlocks(steps => steps) ? subject : subject.WithBody(shuffled);
    }

    private static List<Command> Shuffle(List<Command> steps, Random random)
    {
        for (int tries = 2 * (steps.Count - 1) * steps.Count; tries > 0; tries--)
        {
            int j = random.Next(steps.Count - 1);
            if (AreIndependent(steps[j], steps[j + 1]) && random.OneIn(2))
            {
                (steps[j], steps[j + 1]) = (steps[j + 1], steps[j]);
            }
        }

        return steps;
    }

    private static bool AreIndependent(Command first, Command second) =>
        !first.Registers().Intersect(second.Registers()).Any() && !first.Binds().Intersect(second.Reads()).Any();
}
