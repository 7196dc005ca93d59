using System.Numerics;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Numbers;

/// <summary>The direction in which an inexact result is moved.</summary>
public enum Rounding
{
    Down,
    Up,
}

/// <summary>
/// A binary floating-point number m·2^e of any length, or ±∞: the end of an <see cref="Interval"/>. The default value is 0.
/// </summary>
public readonly record struct Dyadic : IComparable<Dyadic>
{
    /// <summary>Beyond 2^±this a rounded result gives way to 0, ∞ or the limit itself, so that exponents never overflow.</summary>
    internal const long MaxMagnitude = 1L << 50;

    private const long InfiniteExponent = 1L << 60;

    private readonly BigInteger mantissa;
    private readonly long exponent;
    private readonly int length;

    public Dyadic(BigInteger mantissa, long exponent = 0) =>
        (this.mantissa, this.exponent, length) = (mantissa, mantissa.IsZero ? 0 : exponent, LengthOf(mantissa));

    private Dyadic(BigInteger mantissa, long exponent, int length) =>
        (this.mantissa, this.exponent, this.length) = (mantissa, exponent, length);

    public static Dyadic Infinity { get; } = new(1, InfiniteExponent);

    public int Sign => mantissa.Sign;

    public bool IsInfinite => exponent == InfiniteExponent;

    /// <summary>The least e with |x| &lt; 2^e; for 0, less than that of any other number.</summary>
    public long Magnitude => Sign == 0 ? -InfiniteExponent : exponent + length;

    public static implicit operator Dyadic(long value) => new(value);

    public static Dyadic operator -(Dyadic x) => new(-x.mantissa, x.exponent, x.length);

    public static bool operator <(Dyadic x, Dyadic y) => x.CompareTo(y) < 0;

    public static bool operator >(Dyadic x, Dyadic y) => x.CompareTo(y) > 0;

    public static bool operator <=(Dyadic x, Dyadic y) => x.CompareTo(y) <= 0;

    public static bool operator >=(Dyadic x, Dyadic y) => x.CompareTo(y) >= 0;

    public static Dyadic Min(Dyadic x, Dyadic y) => x <= y ? x : y;

    public static Dyadic Max(Dyadic x, Dyadic y) => x >= y ? x : y;

    /// <summary>x + y to <paramref name="bits"/> bits. Opposite infinities must not meet.</summary>
    public static Dyadic Add(Dyadic x, Dyadic y, int bits, Rounding rounding)
    {
        (x, y) = x.Magnitude >= y.Magnitude ? (x, y) : (y, x);
        if (x.IsInfinite || y.Sign == 0)
        {
            return x.Round(bits, rounding);
        }

        // A y far below the last bit is moved outward, to 0 or to a power of two, rather than written out in full.
        long negligible = x.Magnitude - bits - 2;
        if (y.Magnitude < negligible)
        {
            y = new(IsAwayFromZero(y.Sign, rounding) ? y.Sign : 0, negligible);
        }

        long common = y.Sign == 0 ? x.exponent : Math.Min(x.exponent, y.exponent);
        return new Dyadic(x.Aligned(common) + y.Aligned(common), common).Round(bits, rounding);
    }

    /// <summary>x·y, with 0·∞ = 0: an infinite end is not a member of its interval.</summary>
    public static Dyadic Multiply(Dyadic x, Dyadic y, int bits, Rounding rounding) => x.IsInfinite || y.IsInfinite
        ? new(x.Sign * y.Sign, InfiniteExponent)
        : new Dyadic(x.mantissa * y.mantissa, x.exponent + y.exponent).Round(bits, rounding);

    /// <summary>x/y for a finite x and y ≠ 0.</summary>
    public static Dyadic Divide(Dyadic x, Dyadic y, int bits, Rounding rounding)
    {
        if (y.IsInfinite)
        {
            return default;
        }

        int shift = Math.Max(0, bits + y.length - x.length + 1);
        var quotient = BigInteger.DivRem(x.mantissa << shift, y.mantissa, out var remainder);
        int sign = x.Sign * y.Sign;
        quotient += !remainder.IsZero && IsAwayFromZero(sign, rounding) ? sign : 0;
        return new Dyadic(quotient, x.exponent - y.exponent - shift).Round(bits, rounding);
    }

    /// <summary>√x for x ≥ 0.</summary>
    public Dyadic Sqrt(int bits, Rounding rounding)
    {
        if (IsInfinite || Sign == 0)
        {
            return this;
        }

        long even = (exponent - Math.Max(0, (2 * bits) - length)) & ~1L;
        var square = Aligned(even);
        var root = FloorSqrt(square);
        return new Dyadic(rounding == Rounding.Up && root * root != square ? root + 1 : root, even / 2).Round(bits, rounding);
    }

    /// <summary>The greatest integer whose square is at most <paramref name="square"/> ≥ 0, by Newton's descent from above.</summary>
    public static BigInteger FloorSqrt(BigInteger square)
    {
        var root = BigInteger.One << ((LengthOf(square) + 1) / 2);
        while (root * root > square)
        {
            root = (root + (square / root)) >> 1;
        }

        return root;
    }

    public Dyadic Round(int bits, Rounding rounding)
    {
        if (IsInfinite || Sign == 0)
        {
            return this;
        }

        if (Math.Abs(Magnitude) > MaxMagnitude)
        {
            bool away = IsAwayFromZero(Sign, rounding);
            return Magnitude > 0 ? new(Sign, away ? InfiniteExponent : MaxMagnitude - 1) : new(away ? Sign : 0, -MaxMagnitude);
        }

        int excess = length - bits;
        return excess <= 0 ? this : new(rounding == Rounding.Down ? mantissa >> excess : -(-mantissa >> excess), exponent + excess);
    }

    /// <summary>x·2^power, exactly.</summary>
    public Dyadic Scale(long power) => IsInfinite || Sign == 0 ? this : new(mantissa, exponent + power, length);

    public Dyadic Abs() => Sign < 0 ? -this : this;

    public Dyadic Floor() => exponent >= 0 ? this : Magnitude <= 0 ? (Sign < 0 ? -1 : 0) : new Dyadic(mantissa >> (int)-exponent);

    public Dyadic Ceiling() => -(-this).Floor();

    /// <summary>The floor, written out. The caller bounds the magnitude.</summary>
    public BigInteger ToInteger() => Floor().Aligned(0);

    /// <summary>The exact value. The caller bounds the magnitude, above and below.</summary>
    public Rational ToRational() => exponent >= 0 ? Aligned(0) : new Rational(mantissa, BigInteger.One << checked((int)-exponent));

    /// <summary>A nearby double, for searches and for display. It carries no error bound.</summary>
    public double ToDouble()
    {
        int excess = Math.Max(0, length - 62);
        long power = exponent + excess;
        return (long)(mantissa >> excess) * Math.Pow(2, power / 2) * Math.Pow(2, power - (power / 2));
    }

    public int CompareTo(Dyadic other)
    {
        if (Sign != other.Sign || Magnitude != other.Magnitude)
        {
            return Sign != other.Sign ? Sign.CompareTo(other.Sign) : Sign * Magnitude.CompareTo(other.Magnitude);
        }

        long common = Math.Min(exponent, other.exponent);
        return Aligned(common).CompareTo(other.Aligned(common));
    }

    public bool Equals(Dyadic other) => CompareTo(other) == 0;

    public override int GetHashCode() => Magnitude.GetHashCode() * Sign;

    public override string ToString() => ToDouble().ToString("R", System.Globalization.CultureInfo.InvariantCulture);

    private static bool IsAwayFromZero(int sign, Rounding rounding) => sign > 0 == (rounding == Rounding.Up);

    private static int LengthOf(BigInteger value)
    {
        value = BigInteger.Abs(value);
        int bits = 0;
        ulong top;
        if (value <= ulong.MaxValue)
        {
            top = (ulong)value;
        }
        else
        {
            byte[] bytes = value.ToByteArray();
            (bits, top) = (8 * (bytes.Length - 2), ((ulong)bytes[bytes.Length - 1] << 8) | bytes[bytes.Length - 2]);
        }

        for (int step = 32; step > 0; step /= 2)
        {
            (bits, top) = top >> step == 0 ? (bits, top) : (bits + step, top >> step);
        }

        return bits + (int)top;
    }

    private BigInteger Aligned(long lowerExponent) => Sign == 0 ? mantissa : mantissa << checked((int)(exponent - lowerExponent));
}
