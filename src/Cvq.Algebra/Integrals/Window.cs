using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Algebra.Integrals;

/// <summary>The interval to which indicators confine a real variable, up to its ends. A missing end is infinite.</summary>
internal sealed record Window(Scalar? Low, Scalar? High)
{
    /// <summary>1 where the low end is below the high one.</summary>
    public Scalar HasRoom => Low is null || High is null ? Scalar.One : Condition.Positive(High - Low);

    /// <summary>Null unless each indicator is linear in <paramref name="x"/>, with a slope of known sign.</summary>
    public static Window? Of(IEnumerable<Indicator> indicators, Symbol x, Facts facts)
    {
        Scalar? low = null, high = null;
        foreach (var indicator in indicators)
        {
            var slope = indicator.Form.CoefficientOf(x, 1);
            var offset = indicator.Form - (slope * x);
            bool isLinear = !slope.Mentions(x) && !offset.Mentions(x), rises = isLinear && facts.ProvesPositive(slope);
            if (!isLinear || !(rises || facts.ProvesPositive(-slope)))
            {
                return null;
            }

            var (from, to) = rises ? (indicator.Extent.Low, indicator.Extent.High) : (indicator.Extent.High, indicator.Extent.Low);
            low = from is null ? low : Tighten(low, (from.Value - offset) / slope, Functions.Max);
            high = to is null ? high : Tighten(high, (to.Value - offset) / slope, Functions.Min);
        }

        return new(low, high);
    }

    /// <summary>E[Y^m; Y in the window].</summary>
    public Scalar Moment(Normal normal, int power) => Piecewise.Guard(HasRoom, () =>
        (High is null ? normal.Moment(power) : normal.MomentBelow(power, High)) - (Low is null ? 0 : normal.MomentBelow(power, Low)));

    private static Scalar Tighten(Scalar? end, Scalar other, Func<Scalar, Scalar, Scalar> tighter) =>
        end is null ? other : tighter(end, other);
}
