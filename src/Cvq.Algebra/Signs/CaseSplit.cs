using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Signs;

/// <summary>Splits a region along the indicators of a scalar, without losing the points at which a guarded part has no value.</summary>
public static class CaseSplit
{
    /// <summary>Regions that cover a region, each with the value, free of indicators, that x has there.</summary>
    /// <exception cref="UnsupportedException">No indicator that is left is known to be defined.</exception>
    public static IEnumerable<(Region Region, Scalar Value)> Of(Region region, Scalar x)
    {
        var pending = new Stack<(Region Region, Scalar Value)>([(region, x)]);
        while (pending.Count > 0)
        {
            var (part, value) = pending.Pop();
            if (part.IsEmpty)
            {
                continue;
            }

            if (!value.HasIndicator)
            {
                yield return (part, value);
                continue;
            }

            var form = DefinedForm(part, value);
            foreach (var (extent, piece) in Piecewise.Along(value, form).Reverse())
            {
                pending.Push((part.And(form, extent), piece));
            }
        }
    }

    // A form may be undefined where another guard of its term is 0, and a split on it would then miss those points.
    private static Scalar DefinedForm(Region region, Scalar x) => Domain.OutermostForm(x)
        ?? x.Terms.SelectMany(term => term.Monomial.Indicators).Select(guard => guard.Form).Distinct()
            .FirstOrDefault(form => Domain.NeedsWithin(form).All(need => SignOracle.Proves(new(region, need.Value, need.IsStrict))))
        ?? throw new UnsupportedException("a condition is not shown to be defined");
}
