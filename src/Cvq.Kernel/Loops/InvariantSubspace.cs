using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Loops;

/// <summary>The labels of a register from one to another, both included.</summary>
public sealed record LabelRange(Register Register, int Low, int High)
{
    public Operator Below => new(Condition.Positive(Low - Label));

    public Operator Above => new(Condition.Positive(Label - High));

    public Operator Inside => new(Condition.NonNegative(Label - Low) * Condition.NonNegative(High - Label));

    private Scalar Label => Coordinate.Label(Register);
}

/// <summary>
/// Solves a loop on a few labels that it never leaves, such as those of one photon that leaks. Let P project on them. If
/// P·T(1 − P)·P = 0, then P·wp·P is the sum of the compressed series, and that sum with ∞ off P is an upper bound. If the steps
/// before the loop also end in P, no state arrives off P, and the bound is as good from below.
/// </summary>
public sealed class InvariantSubspace(LoopEquation equation, ValueList<LabelRange> ranges, int leadingSteps)
{
    private readonly TermBasis basis = new(equation.Map.Registers, monomial => (monomial, Scalar.One));

    /// <summary>Whether it is not ruled out that a round from inside, or the last steps of the lead, end where a projector is 1.</summary>
    public bool MayReach(Operator beyond)
    {
        if (beyond.IsZero)
        {
            return false;
        }

        var lead = new Command.Sequence([.. equation.Lead.Skip(equation.Lead.Count - leadingSteps)]);
        return !Compress(equation.Map.Apply(beyond)).Vanishes
            || (leadingSteps > 0 && !new LinearPart(equation.Map.Inquiry).Pull(lead, beyond, equation.Facts).Vanishes);
    }

    /// <summary>With no leading steps this gives an upper bound, and no more.</summary>
    public LoopBound? Bound(Summation summation)
    {
        using var inference = new Inference(Rule.InvariantSubspace, ranges, leadingSteps);
        bool startsInside = leadingSteps > 0;

        // 1 − P is at most the sum of the projectors beyond each end, so it is enough that nothing arrives in any of those.
        if (ranges.Any(range => range.Register.IsFinite || !equation.Map.Registers.Contains(range.Register))
            || (!startsInside && equation.Wanted == Side.Below)
            || ranges.Any(range => MayReach(range.Below) || MayReach(range.Above)))
        {
            return null;
        }

        var whole = equation.Series;
        var compressed = whole.Variant(
            ranges, () => whole.With("compressed", whole.Source.Map(Compress), x => Compress(whole.Next(x)), isPositive: true));
        if (new SumQuestion(compressed, isExact: false).By(summation) is not { } sum)
        {
            return null;
        }

        var outside = new Predicate(Operator.Zero, Operator.Sum(ranges.Select(range => range.Below + range.Above)));
        return new(inference, equation, sum.On(equation.Wanted) + outside, startsInside && sum.IsExact && equation.IsExact);
    }

    // P·x·P.
    private Operator Compress(Operator x) =>
        new(basis.TakeApart(ranges.Aggregate(x, (inner, range) => inner.ConjugatedBy(range.Inside)).Symbol));
}
