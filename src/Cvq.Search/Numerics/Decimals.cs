using System.Globalization;
using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Numerics;

/// <summary>Between doubles and short exact decimals.</summary>
internal static class Decimals
{
    private const int MostSpan = 200_000;

    /// <summary>The accuracies that a proposal is tried at. The coarse ones hide how machines differ in the last bit.</summary>
    public static ImmutableArray<int> Lengths { get; } = [0, 1, 2, 3, 4, 6, 9, 12, 16];

    public static Rational PowerOfTen(int exponent) => ((Rational)10).Pow(exponent);

    /// <summary>The exponent of the leading digit of a number that is not 0, give or take rounding.</summary>
    public static int Magnitude(Rational x) =>
        (int)Math.Floor(BigInteger.Log10(BigInteger.Abs(x.Numerator)) - BigInteger.Log10(x.Denominator) + 1e-9);

    /// <summary>To so many places after the point. A tie, even one that is off by rounding, goes away from 0.</summary>
    public static Rational ToPlaces(double x, int places)
    {
        if (!Approximation.IsFinite(x))
        {
            throw new UnsupportedException("a number is out of range");
        }

        string format = places < 12 && Math.Abs(x) < 10 ? "E12" : "E16";
        return ToPlaces(Rational.ParseDecimal(x.ToString(format, CultureInfo.InvariantCulture)), places);
    }

    public static Rational ToPlaces(Rational x, int places) =>
        x.Sign * (Rational)((x.Abs() * PowerOfTen(places)) + Rational.Half).Floor() * PowerOfTen(-places);

    public static ComplexRational ToPlaces(Complex z, int places) => new(ToPlaces(z.Real, places), ToPlaces(z.Imaginary, places));

    /// <summary>To so many significant digits; for none, to an integer.</summary>
    public static Rational ToDigits(Rational x, int digits) => x.IsZero ? x : ToPlaces(x, digits == 0 ? 0 : digits - 1 - Magnitude(x));

    /// <summary>How many powers of ten lie between its smallest and largest coefficients.</summary>
    public static int Span(Scalar x) => x.IsZero ? 0 : (int)Math.Min(MostSpan, x.Terms.Max(Magnitude) - x.Terms.Min(Magnitude));

    /// <summary>A positive constant that brings the largest coefficient near 1, and so into the range of doubles.</summary>
    public static Scalar Normaliser(Scalar x)
    {
        if (x.IsZero)
        {
            return Scalar.One;
        }

        var largest = x.Terms.OrderByDescending(Magnitude).First();
        return PowerOfTen(-Magnitude(largest.Coefficient)) * Exponential.Of(-Growth(largest));
    }

    private static int Magnitude(ComplexRational z) => Magnitude(Rational.Max(z.Re.Abs(), z.Im.Abs()));

    private static double Magnitude(Term term) => Magnitude(term.Coefficient) + (Growth(term).ToDouble() / Math.Log(10));

    // The x of a constant factor e^x that is too large or too small to ignore.
    private static Rational Growth(Term term) => term.Monomial.Exponent.CoefficientOf(Monomial.One).Re is var x && x.Abs() > 20 ? x : 0;
}
