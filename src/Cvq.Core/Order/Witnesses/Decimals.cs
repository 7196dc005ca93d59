using System.Globalization;
using System.Numerics;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Search;

namespace Cvq.Core.Order.Witnesses;

/// <summary>Between doubles and short exact decimals.</summary>
internal static class Decimals
{
    /// <summary>The accuracies that a proposal is tried at. The coarse ones hide how machines differ in the last bit.</summary>
    public static ImmutableArray<int> Lengths { get; } = [0, 1, 2, 3, 4, 6, 9, 12, 16];

    public static Rational PowerOfTen(int exponent) => ((Rational)10).Pow(exponent);

    /// <summary>The exponent of the leading digit of a number that is not 0, give or take rounding.</summary>
    public static int Magnitude(Rational x) =>
        (int)Math.Floor(BigInteger.Log10(BigInteger.Abs(x.Numerator)) - BigInteger.Log10(x.Denominator) + 1e-9);

    /// <summary>To so many places after the point. A tie, even one that is off by rounding, goes away from 0.</summary>
    public static Rational ToPlaces(double x, int places) => Estimate.IsFinite(x)
        ? ToPlaces(Rational.ParseDecimal(x.ToString(places < 12 && Math.Abs(x) < 10 ? "E12" : "E16", CultureInfo.InvariantCulture)), places)
        : throw new UnsupportedException("a number is out of range");

    public static Rational ToPlaces(Rational x, int places) =>
        x.Sign * (Rational)((x.Abs() * PowerOfTen(places)) + Rational.Half).Floor() * PowerOfTen(-places);

    public static ComplexRational ToPlaces(Complex z, int places) => new(ToPlaces(z.Real, places), ToPlaces(z.Imaginary, places));

    /// <summary>To so many significant digits; for none, to an integer.</summary>
    public static Rational ToDigits(Rational x, int digits) => x.IsZero ? x : ToPlaces(x, digits == 0 ? 0 : digits - 1 - Magnitude(x));

    /// <summary>The exponents of its smallest and largest coefficients.</summary>
    public static (int Least, int Most) Span(Scalar x) =>
        x.Terms.Select(term => Magnitude(Rational.Max(term.Coefficient.Re.Abs(), term.Coefficient.Im.Abs()))).DefaultIfEmpty().ToList() is var all
            ? (all.Min(), all.Max())
            : default;

    /// <summary>A power of ten that brings the largest coefficient near 1, and so into the range of doubles.</summary>
    public static Rational Normaliser(Scalar x) => PowerOfTen(-Span(x).Most);
}
