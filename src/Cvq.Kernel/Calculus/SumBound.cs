using Cvq.Algebra.Operators;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Calculus;

/// <summary>A way to sum a series. Whoever calls it checks what the theorem says.</summary>
public delegate SumBound? Summation(Series series);

/// <summary>Asks for bounds on a series, or for its very sum.</summary>
public sealed class SumQuestion(Series series, bool isExact) : Question<SumBound>
{
    public Series Series => series;

    public override ulong Key => series.Key;

    /// <summary>The answer of a summation, as a premise of the rule that is at work.</summary>
    internal SumBound? By(Summation summation) => Inference.Ask(this, () => summation(series));

    internal override bool IsAnsweredBy(SumBound theorem) => theorem.Series == series && (theorem.IsExact || !isExact);
}

/// <summary>A theorem: Lower ⊑ Σ Tⁿ(b) ⊑ Upper, wherever they have a value.</summary>
public sealed class SumBound : Theorem
{
    internal SumBound(Inference inference, Series series, Predicate lower, Predicate upper)
        : base(inference) => (Series, Lower, Upper) = (series, lower, upper);

    internal SumBound(Inference inference, Series series, Predicate exact)
        : this(inference, series, exact, exact) { }

    public Series Series { get; }

    /// <summary>It need not be positive.</summary>
    public Predicate Lower { get; }

    public Predicate Upper { get; }

    public bool IsExact => Lower == Upper;

    /// <summary>Σ Tⁿ(0) = 0.</summary>
    public static SumBound? OfZero(Series series)
    {
        using var inference = new Inference(Rule.EmptySum);
        return series.Source == Predicate.Zero ? new(inference, series, Predicate.Zero) : null;
    }

    public Predicate On(Side side) => side == Side.Above ? Upper : Lower;
}
