using Cvq.Algebra.Operators;
using Cvq.Analyzers.Tests.Hunt.FastPaths;
using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Analyzers.Tests.Hunt.Variants;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Search.Printing;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Numbers;

namespace Cvq.Analyzers.Tests.Hunt.Hunters;

/// <summary>
/// Forces each fast path in turn on a small, renamed program. Its bounds must hold of the plain wp.
/// </summary>
internal sealed class FastPathHunter : Hunter
{
    protected override void Try(Random random, int turn)
    {
        var path = FastPath.All[turn % FastPath.All.Count];
        var specimen = Families.Draw(random, path.Suits);
        if (path.Input == Input.Any && !random.OneIn(3))
        {
            specimen = specimen with { Post = Postcondition.Energy(specimen.Input.Select(init => init.Register)).Text };
        }

        bool isClosed = path.Input == Input.Either ? random.OneIn(2) : path.Input == Input.Prepared;
        var subject = Renaming.Of(isClosed ? specimen.Closed : specimen.Open, random);
        if (Bench.Of(subject, specimen) is not { } bench)
        {
            return;
        }

        var side = random.Pick(Side.Above, Side.Below);
        if (bench.Attempt(() => path.Enclose(bench, side)) is not { } fast)
        {
            Score.Remark($"{path.Name} did not apply");
            return;
        }

        if (new[] { fast.Lower, fast.Upper }.OfType<Predicate>().FirstOrDefault(bench.MentionsLocal) is { } stray)
        {
            Fault($"{path.Name} leaves a local in wp of {specimen.Post}: {Printer.Abridge(stray)}", subject);
        }

        Bracket?[] references = [bench.Attempt(bench.Plain), isClosed ? AsBracket(specimen.Simulate()) : null];
        foreach (var reference in references.OfType<Bracket>())
        {
            Compare(fast.Upper, reference.Lower, "too low");
            Compare(reference.Upper, fast.Lower, "too high");
        }

        void Compare(Predicate? larger, Predicate? smaller, string error)
        {
            if (larger is null || smaller is null)
            {
                return;
            }

            bool holds =
                larger == smaller || bench.Attempt(() => Domination.Prove(larger, smaller, bench.Facts)) is not null;
            bool fails = !holds && bench.Attempt(() => Refutation.Find(larger, smaller, bench.Facts)) is not null;
            Score.Add(path.Name, holds || fails);
            if (fails)
            {
                Fault(
                    $"{path.Name} is {error} for {specimen.Post} at cost {specimen.Cost}: "
                    + $"{Printer.Abridge(larger)} is not at least {Printer.Abridge(smaller)}",
                    subject);
            }
        }
    }

    private static Bracket? AsBracket(Mean? mean)
    {
        static Predicate Exact(double value) => Predicate.Of(Rational.FromDouble(value));
        return mean is null ? null : new(Exact(mean.Low), double.IsFinite(mean.High) ? Exact(mean.High) : null);
    }
}
