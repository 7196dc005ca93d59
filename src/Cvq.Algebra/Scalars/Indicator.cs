using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>
/// 1 where a real form lies in an extent and 0 elsewhere. A term need be defined only where its indicators are 1, so
/// [x &gt; 0]·log x is a scalar. A monomial has at most one indicator of each form, and no atom has one inside it.
/// </summary>
public sealed class Indicator : Atom
{
    private Indicator(Scalar form, Extent extent)
        : base($"in{extent}", form) => Extent = extent;

    /// <summary>Has no rational constant term and coprime integer coefficients, so that x &gt; 1 and 2 − 2x &gt; 0 share it.</summary>
    public Scalar Form => Arguments[0];

    /// <summary>Neither empty nor all that the form can reach. It is closed when the form is an integer.</summary>
    public Extent Extent { get; }

    public override bool IsInteger => true;

    /// <summary>[x ∈ extent] for a real x.</summary>
    public static Scalar Of(Scalar x, Extent extent)
    {
        if (x.HasIndicator)
        {
            return Piecewise.Lift(x, value => Of(value, extent));
        }

        var offset = x.CoefficientOf(Monomial.One).Re;
        var form = x - offset;
        if (form.IsZero)
        {
            return extent.Contains(offset) ? 1 : 0;
        }

        if (form.IsConstant && Decide(x, extent) is { } holds)
        {
            return holds ? 1 : 0;
        }

        var scale = form.SignedContent();
        (form, extent) = (form * (Rational.One / scale), extent.Normalise(offset, scale));
        if (form.Terms is [{ Monomial: { Factors: [(Floor floor, 1)], Exponent.IsZero: true } }])
        {
            // j ≤ ⌊y⌋ ≤ k says that j ≤ y < k + 1.
            var whole = extent.Integers();
            return whole.IsEmpty ? Scalar.Zero : Of(floor.Argument, new(whole.Low, whole.Low is not null, whole.High + 1, false));
        }

        var reach = form.AsSymbol is null ? PlainSigns.Of(form).ToExtent() : default;
        return extent.Intersect(reach).IsEmpty ? Scalar.Zero : extent.Intersect(reach) == reach ? Scalar.One : OfForm(form, extent);
    }

    public override Scalar With(ImmutableArray<Scalar> arguments) => Of(arguments[0], Extent);

    internal override ComplexInterval Enclose(Enclosure within)
    {
        var form = within.Of(Form).Re;
        Interval Beyond(Rational? end, int direction) => end is { } at ? direction * (form - Interval.Of(at, form.Precision)) : 1;
        Interval aboveLow = Beyond(Extent.Low, 1), belowHigh = Beyond(Extent.High, -1);
        int Truth(Dyadic above, Dyadic below) => Admits(Extent, above.Sign, below.Sign) ? 1 : 0;
        return new Interval(Truth(aboveLow.Lower, belowHigh.Lower), Truth(aboveLow.Upper, belowHigh.Upper), form.Precision);
    }

    /// <summary>The same for a form that is already normal.</summary>
    internal static Scalar OfForm(Scalar form, Extent extent)
    {
        var reach = form.AsSymbol?.Bounds ?? default;
        extent = form.IsInteger ? extent.Intersect(reach).Integers() : extent.Intersect(reach);
        return extent.IsEmpty ? Scalar.Zero : extent == reach ? Scalar.One : new Indicator(form, extent);
    }

    private static bool? Decide(Scalar constant, Extent extent)
    {
        int? aboveLow = extent.Low is { } low ? Sign.OfConstant(constant - low) : 1;
        int? belowHigh = extent.High is { } high ? Sign.OfConstant(high - constant) : 1;
        return aboveLow is { } above && belowHigh is { } below ? Admits(extent, above, below) : null;
    }

    private static bool Admits(Extent extent, int signAboveLow, int signBelowHigh) =>
        signAboveLow >= (extent.HasLow ? 0 : 1) && signBelowHigh >= (extent.HasHigh ? 0 : 1);
}
