using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>
/// Truth values as scalars. A condition is a sum of products of indicators, no two of which hold at once, so it is 0
/// or 1. It is never written 1 − c: that would leave a term outside the guard that keeps it defined.
/// </summary>
public static class Condition
{
    public static Scalar Positive(Scalar x) => AsRange(x) is null ? Piecewise.Coalesce(Indicator.Of(x, Extent.Open(0, null))) : x;

    public static Scalar NonNegative(Scalar x) => Piecewise.Coalesce(Indicator.Of(x, Extent.Closed(0, null)));

    public static Scalar Zero(Scalar x) => Piecewise.Coalesce(Indicator.Of(x, Extent.Closed(0, 0)));

    public static Scalar NonZero(Scalar x) => Not(Zero(x));

    public static Scalar And(Scalar x, Scalar y) => x * y;

    public static Scalar Or(Scalar x, Scalar y) => Piecewise.Coalesce(x + (Not(x) * y));

    public static Scalar Not(Scalar condition) => AsRange(condition) is { } range
        ? Scalar.Sum(range.Extent.Complement().Select(outside => Indicator.OfForm(range.Form, outside)))
        : Piecewise.Coalesce(Scalar.Sum(Piecewise.Cases(condition).Where(piece => piece.Value.IsZero).Select(piece => piece.Condition)));

    // The commonest condition, that one symbol lies in a range, is defined everywhere and needs no cases.
    private static Indicator? AsRange(Scalar x) =>
        x.Terms is [{ Coefficient.IsOne: true, Monomial: { Factors: [(Indicator range, 1)], Exponent.IsZero: true } }]
        && range.Form.AsSymbol is not null
            ? range
            : null;
}
