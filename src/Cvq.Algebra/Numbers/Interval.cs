using Cvq.Syntax.Numbers;
using static Cvq.Algebra.Numbers.Rounding;

namespace Cvq.Algebra.Numbers;

/// <summary>
/// The reals between two ends, either of which may be infinite. The result of an operation contains its value at all members of
/// the operands at which it is defined, and is rounded outward to the greater of their precisions.
/// </summary>
/// <param name="Lower">The lower end; never +∞.</param>
/// <param name="Upper">The upper end; never −∞.</param>
/// <param name="Precision">The bits that the ends of results keep.</param>
public readonly record struct Interval(Dyadic Lower, Dyadic Upper, int Precision)
{
    /// <summary>The precision of integer literals, and the least that is worth asking for.</summary>
    public const int LeastPrecision = 30;

    public static Interval Whole { get; } = new(-Dyadic.Infinity, Dyadic.Infinity, LeastPrecision);

    public bool IsBounded => !Lower.IsInfinite && !Upper.IsInfinite;

    public bool IsZero => Lower.Sign == 0 && Upper.Sign == 0;

    /// <summary>The sign that all members share, if they do.</summary>
    public int? Sign => Lower.Sign == Upper.Sign ? Lower.Sign : null;

    /// <summary>An upper bound on the distance between the ends.</summary>
    public Dyadic Width => Dyadic.Add(Upper, -Lower, LeastPrecision, Up);

    /// <summary>A point near the middle of a bounded interval.</summary>
    public Dyadic Middle => Dyadic.Max(Lower, Dyadic.Add(Lower, Upper, Precision + 1, Down).Scale(-1));

    public static implicit operator Interval(long value) => Point(value, LeastPrecision);

    public static Interval operator -(Interval x) => new(-x.Upper, -x.Lower, x.Precision);

    public static Interval operator +(Interval x, Interval y)
    {
        int bits = Math.Max(x.Precision, y.Precision);
        return new(Dyadic.Add(x.Lower, y.Lower, bits, Down), Dyadic.Add(x.Upper, y.Upper, bits, Up), bits);
    }

    public static Interval operator -(Interval x, Interval y) => x + -y;

    public static Interval operator *(Interval x, Interval y)
    {
        int bits = Math.Max(x.Precision, y.Precision);
        if (x.Lower.Sign >= 0)
        {
            var lower = Dyadic.Multiply(y.Lower.Sign >= 0 ? x.Lower : x.Upper, y.Lower, bits, Down);
            return new(lower, Dyadic.Multiply(y.Upper.Sign >= 0 ? x.Upper : x.Lower, y.Upper, bits, Up), bits);
        }

        return x.Upper.Sign <= 0 ? -(-x * y) : ((x with { Lower = 0 }) * y).Hull((x with { Upper = 0 }) * y);
    }

    public static Interval operator /(Interval x, Interval y) => x * y.At(Math.Max(x.Precision, y.Precision)).Reciprocal();

    public static Interval Point(Dyadic value, int precision) => new(value, value, precision);

    public static Interval Of(Rational value, int precision)
    {
        Dyadic top = new(value.Numerator), bottom = new(value.Denominator);
        return value.IsInteger
            ? new(top.Round(precision, Down), top.Round(precision, Up), precision)
            : new(Dyadic.Divide(top, bottom, precision, Down), Dyadic.Divide(top, bottom, precision, Up), precision);
    }

    /// <summary>The reals between two fractions; a missing end is infinite.</summary>
    public static Interval Between(Rational? lower, Rational? upper, int precision) => new(
        lower is { } low ? Of(low, precision).Lower : -Dyadic.Infinity,
        upper is { } high ? Of(high, precision).Upper : Dyadic.Infinity,
        precision);

    /// <summary>The same set, with another precision for what is computed from it.</summary>
    public Interval At(int precision) => this with { Precision = precision };

    /// <summary>A closed extent that contains it. An end that would take too many digits to write is moved outward.</summary>
    public Extent ToExtent()
    {
        static Rational? Below(Dyadic end) => end.Magnitude switch
        {
            > 128 => end.Sign > 0 ? (Rational)long.MaxValue : default(Rational?),
            < -128 => end.Sign < 0 ? (Rational)(-1) / long.MaxValue : 0,
            _ => end.ToRational(),
        };
        return Extent.Closed(Below(Lower), -Below(-Upper));
    }

    public bool Contains(Dyadic value) => Lower <= value && value <= Upper;

    public Interval Hull(Interval other) =>
        new(Dyadic.Min(Lower, other.Lower), Dyadic.Max(Upper, other.Upper), Math.Max(Precision, other.Precision));

    /// <summary>The common part; null when there is none.</summary>
    public Interval? Meet(Interval other) => Lower > other.Upper || other.Lower > Upper
        ? null
        : new Interval(Dyadic.Max(Lower, other.Lower), Dyadic.Min(Upper, other.Upper), Math.Max(Precision, other.Precision));

    /// <summary>Each member moved to the nearest point of <paramref name="range"/>.</summary>
    public Interval Clamp(Interval range) => new(
        Dyadic.Min(Dyadic.Max(Lower, range.Lower), range.Upper),
        Dyadic.Max(Dyadic.Min(Upper, range.Upper), range.Lower),
        Precision);

    public Interval Abs() => Lower.Sign >= 0 ? this : Upper.Sign <= 0 ? -this : new(0, Dyadic.Max(-Lower, Upper), Precision);

    /// <summary>x·2^power.</summary>
    public Interval Scale(long power) => new(Lower.Scale(power).Round(Precision, Down), Upper.Scale(power).Round(Precision, Up), Precision);

    public Interval Floor() => new(Lower.Floor(), Upper.Floor(), Precision);

    public Interval Reciprocal() =>
        Lower.Sign >= 0 && Upper.Sign > 0
            ? new(
                Dyadic.Divide(1, Upper, Precision, Down),
                Lower.Sign == 0 ? Dyadic.Infinity : Dyadic.Divide(1, Lower, Precision, Up),
                Precision)
        : Lower.Sign < 0 && Upper.Sign <= 0 ? -(-this).Reciprocal()
        : Whole.At(Precision);

    /// <summary>The roots of the members that are not negative.</summary>
    public Interval Sqrt() => new(Dyadic.Max(Lower, 0).Sqrt(Precision, Down), Dyadic.Max(Upper, 0).Sqrt(Precision, Up), Precision);

    public Interval Pow(int exponent) => exponent switch
    {
        < 0 => Pow(checked(-exponent)).Reciprocal(),
        0 => Point(1, Precision),
        1 => this,
        2 => Abs() * Abs(),
        _ when exponent % 2 == 0 => Pow(exponent / 2).Pow(2),
        _ when Lower.Sign < 0 && Upper.Sign > 0 => (this with { Lower = 0 }).Pow(exponent).Hull((this with { Upper = 0 }).Pow(exponent)),
        _ => this * Pow(exponent - 1),
    };

    public override string ToString() => $"[{Lower}, {Upper}]";
}
