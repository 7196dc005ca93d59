using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Loops;

/// <summary>A loop's condition with one wall, and the drift of the state far from it.</summary>
internal sealed class Slope(Indicator guard, LoopMap map)
{
    // More than a step is likely to overshoot the wall by.
    private const int Headroom = 16;

    private const int LongestMemory = 3;

    public Scalar Region => guard;

    /// <summary>The distance to the wall.</summary>
    public Scalar Depth { get; } = Features.Walls(guard).Single();

    public static IEnumerable<Slope> Of(LoopMap map) => map.Apply(Operator.Identity).Symbol.Atoms.OfType<Indicator>()
        .Where(guard => guard.Extent.Low is null != guard.Extent.High is null && !new Operator(guard.Form).IsScalar)
        .Where(guard => guard.Form.Symbols.All(guard.Form.IsPolynomialIn))
        .Select(guard => new Slope(guard, map))
        .Take(2);

    /// <summary>How much deeper the state is after some rounds, far from the wall. Null if that has no closed form.</summary>
    public Operator? Drift(int rounds) => LoopCache.Of(map).Drifts.Recall(
        (guard, rounds), () => Effort.Attempt(Shares.Drift, () => new Operator(DepthAfter(rounds) - Depth)).Value);

    /// <summary>Whether so many rounds take every state deeper.</summary>
    public bool DriftsAway(int rounds) => Drift(rounds) is { } drift && Effort.Attempt(Shares.Drift, () =>
        Domination.ProvePositive(drift - new Operator(new Rational(1, 64)), map.Facts)).Value is not null;

    /// <summary>
    /// Where the drift dies away, the depth plus all the drift that is still to come: raised so that the step out of the
    /// loop leaves its mean alone, as it is, and raised so that this step can only lower it.
    /// </summary>
    public IEnumerable<Operator> Heights()
    {
        if (LoopCache.Of(map).DriftsToCome.Recall(guard, () => Effort.Attempt(Shares.Drift, DriftToCome).Value) is not { } toCome)
        {
            return [];
        }

        var (height, inside) = (new Operator(Region * (Depth + toCome)), new Operator(Region));
        var (gain, leak) = (map.Apply(height) - height, inside - map.Apply(inside));
        Scalar[] level = AtTheWall(leak).Vanishes ? [] : [Fraction.Reduce(AtTheWall(gain) / AtTheWall(leak))];
        return level.Concat([0, Headroom]).Distinct().Select(lift => height + (lift * inside));
    }

    private Scalar DepthAfter(int rounds) =>
        Enumerable.Range(0, rounds).Aggregate(Depth, (x, _) => FarOut(map.Apply(new(Representation.Canonical(x)))));

    private Scalar? DriftToCome()
    {
        var series = Series.Trial(map, Drift(1) ?? Operator.Identity, x => new(FarOut(map.Apply(x))));
        return Recurrences.Find(series, LongestMemory) is { } relation
            && GeneratingFunction.Check(series, [.. relation.Weights]) is { Numerator: var numerator, Denominator: var denominator }
            && !denominator.At(1).Vanishes
            ? Fraction.Reduce(numerator.At(1) / denominator.At(1))
            : null;
    }

    // The mean on the last site inside, with the coins fully mixed.
    private Scalar AtTheWall(Operator x) => guard.Form.AsSymbol is not { } label ? Scalar.Zero : x.Symbol
        .Where(term => term.Symbols.All(symbol => symbol is not Coordinate || symbol.Equals(label)))
        .Substitute(label, guard.Extent.Low ?? guard.Extent.High!.Value);

    private Scalar FarOut(Operator x) => Representation.Unify(x.Symbol, map.Facts).Map(monomial =>
    {
        bool IsOnSlope(Atom atom) => atom is Indicator other && other.Form == guard.Form;
        bool ReachesFar(Indicator other) => (guard.Extent.High is null ? other.Extent.High : other.Extent.Low) is null;
        return monomial.Indicators.Where(IsOnSlope).All(ReachesFar) ? monomial.Without(IsOnSlope) : Scalar.Zero;
    });
}
