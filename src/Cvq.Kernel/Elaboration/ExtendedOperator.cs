using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Predicates;

namespace Cvq.Kernel.Elaboration;

/// <summary>The value of a piece of a formula: Finite + Σ ∞·Weight.</summary>
/// <param name="Finite">All that has no <c>inf</c>.</param>
/// <param name="Infinities">Never added up, for each must be positive by itself: <c>inf - inf</c> is not 0.</param>
internal sealed record ExtendedOperator(Operator Finite, ImmutableArray<(TextRange Range, Operator Weight)> Infinities)
{
    /// <summary>For a scalar that was written as a product of powers, those powers. It is inverted one of them at a time.</summary>
    public ImmutableArray<(TextRange Range, Scalar Base, int Power)> Factors { get; init; } = [];

    public static implicit operator ExtendedOperator(Operator finite) => new(finite, []);

    /// <summary>This as powers, when it is the scalar that stands at <paramref name="range"/>.</summary>
    public ImmutableArray<(TextRange Range, Scalar Base, int Power)> FactorsAt(TextRange range) =>
        Factors.IsEmpty ? [(range, Finite.Symbol, 1)] : Factors;

    /// <summary>The product that stands at <paramref name="range"/>, with ∞·∞ = ∞.</summary>
    public ExtendedOperator Times(ExtendedOperator right, TextRange range) => new(
        SizeLimits.Product(Finite, right.Finite),
        [.. Infinities.Select(mine => (mine.Weight, right.Finite))
            .Concat(right.Infinities.Select(its => (Finite, its.Weight)))
            .Concat(Infinities.SelectMany(mine => right.Infinities.Select(its => (mine.Weight, its.Weight))))
            .Select(pair => (Range: range, Weight: SizeLimits.Product(pair.Item1, pair.Item2)))
            .Where(infinity => !infinity.Weight.IsZero)
            .Distinct()]);
}
