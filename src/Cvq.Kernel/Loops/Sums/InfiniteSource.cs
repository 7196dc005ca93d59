using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>The least solution of X = A + ∞·G + T(X), from the sums of two finite series.</summary>
public static class InfiniteSource
{
    private const long Weight = 1 << 20;

    public static SumBound? Sum(Series series, Summation summation)
    {
        using var inference = new Inference(Rule.InfiniteSource);
        var facts = series.Facts;
        Predicate? Exactly(Series part) => new SumQuestion(part, isExact: true).By(summation)?.Upper;

        // Only the kernel of Σ Tⁿ(G) matters, and halving T keeps it while making the sum converge.
        var halved = series.With("halved", Predicate.Of(series.Source.Infinite), x => Rational.Half * series.Next(x), isPositive: true);
        if (Exactly(halved) is not { Infinite.IsZero: true, Finite: var reached })
        {
            return null;
        }

        if (Domination.Prove(new(Operator.Zero, reached), Predicate.Top, facts) is not null)
        {
            return new(inference, series, Predicate.Top);
        }

        // A is positive only on that kernel, and so are its poles, until enough of the sum is added to them.
        if (Exactly(series.With("finite", Predicate.Of(series.First), series.Next, isPositive: false)) is not var (finite, poles))
        {
            return null;
        }

        if (Domination.ProvePositive(poles, facts) is not null)
        {
            return new(inference, series, new(finite, reached + poles));
        }

        return Domination.ProvePositive((Weight * reached) + poles, facts) is not null
            ? new(inference, series, new(finite, (2 * Weight * reached) + poles))
            : null;
    }
}
