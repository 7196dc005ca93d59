using System.Globalization;
using System.Numerics;

namespace Cvq.Core.Scalars.Numbers;

/// <summary>An exact fraction in lowest terms. The default value is 0.</summary>
public readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    private static readonly BigInteger LongNumber = BigInteger.One << 1024;

    // Zero stands for one, so that the default value is valid and integers are quick to recognise.
    private readonly BigInteger denominator;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        var common = Gcd(numerator, denominator) * denominator.Sign;
        (Numerator, denominator) = common.IsOne ? (numerator, denominator) : (numerator / common, denominator / common);
        this.denominator = denominator.IsOne ? default : denominator;
    }

    private Rational(BigInteger integer) => Numerator = integer;

    private Rational((BigInteger Numerator, BigInteger Denominator) lowest) =>
        (Numerator, denominator) = (lowest.Numerator, lowest.Denominator.IsOne ? default : lowest.Denominator);

    public static Rational Zero => default;

    public static Rational One { get; } = 1;

    public static Rational Half { get; } = new(1, (BigInteger)2);

    public BigInteger Numerator { get; }

    public BigInteger Denominator => IsInteger ? BigInteger.One : denominator;

    public bool IsInteger => denominator.IsZero;

    public bool IsZero => Numerator.IsZero;

    public bool IsOne => Numerator.IsOne && IsInteger;

    public int Sign => Numerator.Sign;

    /// <summary>The bytes that the numerator and denominator take beyond a machine word; what arithmetic on them costs.</summary>
    public int Size => SizeOf(Numerator) + SizeOf(denominator);

    public static implicit operator Rational(long value) => new(value);

    public static implicit operator Rational(BigInteger value) => new(value);

    public static Rational operator -(Rational x) => InLowestTerms(-x.Numerator, x.Denominator);

    public static Rational operator +(Rational x, Rational y) =>
        x.IsZero ? y
        : y.IsZero ? x
        : x.IsInteger ? InLowestTerms((x.Numerator * y.Denominator) + y.Numerator, y.Denominator)
        : y.IsInteger ? InLowestTerms(x.Numerator + (y.Numerator * x.denominator), x.Denominator)
        : x.denominator == y.denominator ? new(x.Numerator + y.Numerator, x.denominator)
        : SumOfUnlike(x, y);

    public static Rational operator -(Rational x, Rational y) => x + -y;

    public static Rational operator *(Rational x, Rational y) =>
        x.IsZero || y.IsOne ? x
        : y.IsZero || x.IsOne ? y
        : x.IsInteger && y.IsInteger ? new(x.Numerator * y.Numerator)
        : CrossProduct(x, y);

    public static Rational operator /(Rational x, Rational y) => new(x.Numerator * y.Denominator, x.Denominator * y.Numerator);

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

    public Rational Abs() => Sign < 0 ? -this : this;

    public Rational Pow(int exponent) => exponent >= 0
        ? InLowestTerms(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent))
        : new Rational(Denominator, Numerator).Pow(-exponent);

    public BigInteger Floor() => IsInteger ? Numerator : (Numerator / denominator) - (Sign < 0 ? 1 : 0);

    public BigInteger Ceiling() => -(-this).Floor();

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

    public int CompareTo(Rational other) => denominator == other.denominator
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public bool Equals(Rational other) => Numerator == other.Numerator && denominator == other.denominator;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <summary>The same in every process, unlike <see cref="BigInteger"/>'s: the order of terms depends on it.</summary>
    public override int GetHashCode() => unchecked((HashOf(Numerator) * 1_000_003) + HashOf(denominator));

    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : $"{Numerator.ToString(CultureInfo.InvariantCulture)}/{denominator.ToString(CultureInfo.InvariantCulture)}";

    // A few of Euclid's steps settle numbers that nearly divide each other. What is left is charged as the quadratic work it is.
    internal static BigInteger Gcd(BigInteger x, BigInteger y)
    {
        if (BigInteger.Abs(x) > LongNumber && BigInteger.Abs(y) > LongNumber)
        {
            for (int step = 0; step < 4 && !y.IsZero; step++)
            {
                (x, y) = (y, x % y);
            }

            Effort.Spend((long)SizeOf(x) * SizeOf(y) / 16_384);
        }

        return BigInteger.GreatestCommonDivisor(x, y);
    }

    private static Rational InLowestTerms(BigInteger numerator, BigInteger denominator) => new((numerator, denominator));

    // A greatest common divisor takes quadratic time unless one side is short, so both of these look for one early.
    private static Rational CrossProduct(Rational x, Rational y)
    {
        var (first, second) = (Gcd(x.Numerator, y.Denominator), Gcd(y.Numerator, x.Denominator));
        return InLowestTerms(x.Numerator / first * (y.Numerator / second), x.Denominator / second * (y.Denominator / first));
    }

    private static Rational SumOfUnlike(Rational x, Rational y)
    {
        var shared = Gcd(x.denominator, y.denominator);
        var (left, right) = (x.denominator / shared, y.denominator / shared);
        var numerator = (x.Numerator * right) + (y.Numerator * left);
        var common = Gcd(numerator, shared);
        return InLowestTerms(numerator / common, left * (y.denominator / common));
    }

    private static bool IsSmall(BigInteger value) => value <= int.MaxValue && value >= int.MinValue;

    private static int HashOf(BigInteger value) => (int)(IsSmall(value) ? value : value % int.MaxValue);

    private static int SizeOf(BigInteger value) => IsSmall(value) ? 0 : value.ToByteArray().Length;
}
