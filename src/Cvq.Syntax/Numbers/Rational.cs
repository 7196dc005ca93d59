using System.Globalization;
using System.Numerics;

namespace Cvq.Syntax.Numbers;

/// <summary>An exact fraction in lowest terms. The default value is 0.</summary>
/// <remarks>
/// A fraction whose two sides are at most <see cref="int.MaxValue"/> in size is always kept in ints, and any other in
/// <see cref="LongFraction"/>. So each value has one form, and nearly all arithmetic is that of machine words.
/// </remarks>
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    private readonly int top;
    private readonly int bottomLessOne;
    private readonly LongFraction? whenLong;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        var common = Gcd(numerator, denominator) * denominator.Sign;
        this = common.IsOne ? InLowestTerms(numerator, denominator) : InLowestTerms(numerator / common, denominator / common);
    }

    private Rational(int top, int bottom, LongFraction? whenLong) => (this.top, bottomLessOne, this.whenLong) = (top, bottom - 1, whenLong);

    public static Rational Zero => default;

    public static Rational One => new(1, 1, null);

    public static Rational Half => new(1, 2, null);

    public BigInteger Numerator => whenLong?.Numerator ?? top;

    public BigInteger Denominator => whenLong?.Denominator ?? Bottom;

    public bool IsInteger => whenLong?.Denominator.IsOne ?? bottomLessOne == 0;

    public bool IsZero => top == 0 && whenLong is null;

    public bool IsOne => top == 1 && bottomLessOne == 0;

    public int Sign => whenLong?.Numerator.Sign ?? Math.Sign(top);

    /// <summary>The bytes that the numerator and denominator take beyond a machine word; what arithmetic on them costs.</summary>
    public int Size => whenLong?.Size ?? 0;

    private long Bottom => bottomLessOne + 1L;

    public static implicit operator Rational(long value) => InLowestTerms(value, 1);

    public static implicit operator Rational(BigInteger value) => InLowestTerms(value, BigInteger.One);

    public static bool operator ==(Rational x, Rational y) => x.Equals(y);

    public static bool operator !=(Rational x, Rational y) => !x.Equals(y);

    public static bool operator <(Rational x, Rational y) => x.CompareTo(y) < 0;

    public static bool operator >(Rational x, Rational y) => x.CompareTo(y) > 0;

    public static bool operator <=(Rational x, Rational y) => x.CompareTo(y) <= 0;

    public static bool operator >=(Rational x, Rational y) => x.CompareTo(y) >= 0;

    public static Rational Min(Rational x, Rational y) => x <= y ? x : y;

    public static Rational Max(Rational x, Rational y) => x >= y ? x : y;

    /// <summary>Reads a decimal such as <c>-0.25</c> or <c>1e-3</c>, exactly. The caller bounds the exponent.</summary>
    public static Rational ParseDecimal(string text)
    {
        string[] parts = text.Split('e', 'E');
        int point = parts[0].IndexOf('.');
        int decimals = point < 0 ? 0 : parts[0].Length - point - 1;
        int scale = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - decimals;
        return BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture) * ((Rational)10).Pow(scale);
    }

    /// <summary>The exact value of a finite double: 0.1 gives a fraction over 2^55, not 1/10.</summary>
    public static Rational FromDouble(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        int exponent = (int)((bits >> 52) & 0x7FF);
        if (exponent == 0x7FF)
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "Only a finite number is a fraction.");
        }

        long mantissa = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
        return (bits < 0 ? -mantissa : mantissa) * ((Rational)2).Pow(Math.Max(exponent, 1) - 1075);
    }

    /// <summary>A nearby double, for searches and for display. It carries no error bound.</summary>
    public double ToDouble()
    {
        if (Size < 100)
        {
            return (double)Numerator / (double)Denominator;
        }

        int shift = (8 * (SizeOf(Denominator) - SizeOf(Numerator))) + 128;
        var scaled = shift >= 0 ? (Numerator << shift) / Denominator : Numerator / (Denominator << -shift);
        return (double)scaled * Math.Pow(2, -(shift / 2)) * Math.Pow(2, (shift / 2) - shift);
    }

    public int CompareTo(Rational other) =>
        AreShort(this, other) ? (top * other.Bottom).CompareTo(other.top * Bottom)
        : Denominator == other.Denominator ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public bool Equals(Rational other) => AreShort(this, other)
        ? top == other.top && bottomLessOne == other.bottomLessOne
        : Numerator == other.Numerator && Denominator == other.Denominator;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <summary>The same in every process, unlike <see cref="BigInteger"/>'s: the order of terms depends on it.</summary>
    public override int GetHashCode() => unchecked((HashOf(Numerator) * 1_000_003) + (IsInteger ? 0 : HashOf(Denominator)));

    public override string ToString() => IsInteger ? Digits(Numerator) : Digits(Numerator) + "/" + Digits(Denominator);

    private static string Digits(BigInteger value) =>
        IsShort(value) ? ((int)value).ToString(CultureInfo.InvariantCulture) : value.ToString(CultureInfo.InvariantCulture);

    private static Rational InLowestTerms(long numerator, long denominator) =>
        numerator is >= -int.MaxValue and <= int.MaxValue && denominator <= int.MaxValue
            ? new((int)numerator, (int)denominator, null)
            : new(0, 1, new LongFraction(numerator, denominator));

    private static Rational InLowestTerms(BigInteger numerator, BigInteger denominator) => IsShort(numerator) && IsShort(denominator)
        ? new((int)numerator, (int)denominator, null)
        : new(0, 1, new LongFraction(numerator, denominator));

    private static bool AreShort(Rational x, Rational y) => x.whenLong is null && y.whenLong is null;

    private static bool IsShort(BigInteger value) => value <= int.MaxValue && value >= -int.MaxValue;

    private static int HashOf(BigInteger value) => (int)(IsShort(value) ? value : value % int.MaxValue);

    private static int SizeOf(BigInteger value) => IsShort(value) ? 0 : value.ToByteArray().Length;

    private sealed class LongFraction(BigInteger numerator, BigInteger denominator)
    {
        private int size;

        public BigInteger Numerator => numerator;

        public BigInteger Denominator => denominator;

        public int Size => size != 0 ? size : size = SizeOf(numerator) + SizeOf(denominator);
    }
}
