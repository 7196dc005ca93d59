using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Cvq.Kernel;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Certificates;

/// <summary>
/// The prover of <c>cvq check</c>. It searches for nothing: it answers each of the kernel's questions by taking the step that the
/// certificate files under it. Like any prover it can only call the kernel's public rules, so a mistake here cannot prove a claim.
/// </summary>
internal sealed class Replay : IProver
{
    private readonly Routine routine;
    private readonly Claim claim;
    private readonly ValueList<Step> steps;
    private readonly ValueReader values;
    private readonly Dictionary<int, Theorem> latest = [];
    private (Step Step, Dictionary<string, int> Answered)? current;

    private Replay(Routine routine, Claim claim, JsonNode listed)
    {
        (this.routine, this.claim, values) = (routine, claim, new(new(routine)));
        steps = [.. listed.Each(each => each).Select(Step.Read)];
    }

    /// <summary>The first step that the kernel refused.</summary>
    private int? Refused { get; set; }

    /// <summary>The proof, or why there is none.</summary>
    public static (Proof? Proof, string? Refusal) Of(JsonNode certified)
    {
        var (routine, claim) = Statement.Read(certified);
        var replay = new Replay(routine, claim, certified.Field("steps"));
        using var session = new Session(replay);
        replay.values.Load(certified.Field("values"), number => replay.Take(number, question: null));
        if (replay.Take(replay.steps.Count - 1, question: null) is Proof proof)
        {
            return (proof, null);
        }

        return (null, replay.Refused is { } number
            ? $"the kernel refuses step {number}, by the rule {replay.steps[number].Rule}"
            : "its last step is no verdict");
    }

    public Theorem? Answer(Question question)
    {
        string key = ProofWriter.KeyOf(question);
        if (current is not var (step, answered) || step.Asked[key].ToList() is not [_, ..] answers)
        {
            return null;
        }

        int turn = answered[key] = answered.GetValueOrDefault(key, -1) + 1;
        return Take(answers[Math.Min(turn, answers.Count - 1)], question);
    }

    // The proof is a graph, and a step that several others share is taken once.
    private static bool StillServes(Theorem theorem, Question? question) => (theorem, question) switch
    {
        (SignTheorem sign, SignQuestion asked) => sign.Goal == asked.Goal,
        (SumBound sum, SumQuestion asked) => sum.Series == asked.Series,
        (Termination end, TerminationQuestion asked) => end.Map == asked.Map,
        _ => question is null,
    };

    private Theorem? Take(int number, Question? question)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Effort.Spend();
        if (latest.TryGetValue(number, out var known) && StillServes(known, question))
        {
            return known;
        }

        var (step, outer) = (number >= 0 && number < steps.Count ? steps[number] : throw new FormatException("a step is missing"), current);
        try
        {
            ValueList<Theorem?> given = [.. step.Given.Select(premise => Take(premise, question))];
            current = (step, []);
            var theorem =
                given.Contains(null) ? null : new RuleCall(step, [.. given.OfType<Theorem>()], values, this).Make(question, routine, claim);
            if (theorem is null)
            {
                Refused ??= number;
                return null;
            }

            return latest[number] = theorem;
        }
        finally
        {
            current = outer;
        }
    }
}
