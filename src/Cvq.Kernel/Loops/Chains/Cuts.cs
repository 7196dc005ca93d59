using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>The labels from one to another, both included. A missing end is infinite; one end at least is there.</summary>
internal sealed record Stretch(Scalar? Low, Scalar? High)
{
    public Scalar Anchor => Low ?? High!;

    public Scalar? Length => Low is null || High is null ? null : High - Low + 1;
}

/// <summary>Cuts a label's range wherever a comparison with it changes its answer.</summary>
internal sealed class Cuts(Coordinate label, Regime regime)
{
    /// <summary>From left to right, none of them empty.</summary>
    public IEnumerable<Stretch> Stretches(IEnumerable<Scalar> functions)
    {
        var (first, last) = ((Scalar?)label.Bounds.Low, (Scalar?)label.Bounds.High);
        var cuts = new List<Scalar>();
        foreach (var cut in functions.SelectMany(function => function.Atoms).OfType<Indicator>().Distinct().SelectMany(Of).Distinct())
        {
            int place = cuts.TakeWhile(other => regime.IsPositive(cut - other)).Count();
            Effort.Spend(1 + place);
            if ((first is null || regime.IsPositive(cut - first)) && (last is null || !regime.IsPositive(cut - last))
                && (place == cuts.Count || regime.IsPositive(cuts[place] - cut)))
            {
                cuts.Insert(place, cut);
            }
        }

        cuts = cuts.Count == 0 && first is null ? [Scalar.Zero] : cuts;
        return cuts.Prepend(first).Zip(cuts.Select(cut => (Scalar?)(cut - 1)).Append(last), (low, high) => new Stretch(low, high));
    }

    /// <summary>A function that was cut for, on the stretch that holds a site. Only conditions not linear in k are left.</summary>
    public Scalar Around(Scalar site, Scalar function) => function.Map(monomial =>
    {
        bool IsSettled(Atom atom) =>
            atom is Indicator guard && !guard.Mentions(Lane.Index) && (!guard.Mentions(label) || Slope(guard) is not null);
        return monomial.Indicators.Where(IsSettled).All(guard => regime.Holds(((Scalar)guard).Substitute(label, site)))
            ? monomial.Without(IsSettled)
            : Scalar.Zero;
    });

    /// <summary>Its value at one site.</summary>
    public Scalar At(Scalar site, Scalar function) => Around(site, Around(site, function).Substitute(label, site));

    private Rational? Slope(Indicator guard) =>
        guard.Form.CoefficientOf(label, 1).AsRational is { IsZero: false } slope && !(guard.Form - (slope * (Scalar)label)).Mentions(label)
            ? slope
            : default(Rational?);

    // Each cut is the first label of a stretch: k ≥ x starts at ⌈x⌉, and k > x at ⌊x⌋ + 1.
    private IEnumerable<Scalar> Of(Indicator guard)
    {
        if (Slope(guard) is not { } slope)
        {
            yield break;
        }

        var (extent, offset) = (guard.Extent.Normalise(0, slope), (guard.Form / slope) - label);
        foreach (var (end, startsThere) in new[] { (extent.Low, extent.HasLow), (extent.High, !extent.HasHigh) })
        {
            if (end is { } at)
            {
                yield return startsThere ? -Floor.Of(offset - at) : Floor.Of(at - offset) + 1;
            }
        }
    }
}
