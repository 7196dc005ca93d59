using System.Numerics;
using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Numbers;

// Each side of a short fraction is below 2³¹, so a sum of two products of them fits a long.
public readonly partial struct Rational
{
    private static readonly BigInteger VeryLong = BigInteger.One << 1024;

    public static Rational operator -(Rational x) =>
        x.whenLong is null ? InLowestTerms(-x.top, x.Bottom) : InLowestTerms(-x.Numerator, x.Denominator);

    public static Rational operator +(Rational x, Rational y) =>
        x.IsZero ? y
        : y.IsZero ? x
        : AreShort(x, y) ? Reduced((x.top * y.Bottom) + (y.top * x.Bottom), x.Bottom * y.Bottom)
        : LongSum(x, y);

    public static Rational operator -(Rational x, Rational y) => x + -y;

    public static Rational operator *(Rational x, Rational y) =>
        x.IsZero || y.IsOne ? x
        : y.IsZero || x.IsOne ? y
        : AreShort(x, y) ? Reduced((long)x.top * y.top, x.Bottom * y.Bottom)
        : LongProduct(x, y);

    public static Rational operator /(Rational x, Rational y) => x * y.Inverse();

    public Rational Abs() => Sign < 0 ? -this : this;

    public Rational Pow(int exponent) => exponent >= 0
        ? InLowestTerms(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent))
        : Inverse().Pow(-exponent);

    public BigInteger Floor() => IsInteger ? Numerator : (Numerator / Denominator) - (Sign < 0 ? 1 : 0);

    public BigInteger Ceiling() => -(-this).Floor();

    // A few of Euclid's steps settle numbers that nearly divide each other. What is left is charged as the quadratic work it is.
    public static BigInteger Gcd(BigInteger x, BigInteger y)
    {
        if (BigInteger.Abs(x) > VeryLong && BigInteger.Abs(y) > VeryLong)
        {
            for (int step = 0; step < 4 && !y.IsZero; step++)
            {
                (x, y) = (y, x % y);
            }

            Effort.Spend((long)SizeOf(x) * SizeOf(y) / 16_384);
        }

        return BigInteger.GreatestCommonDivisor(x, y);
    }

    private static Rational Reduced(long numerator, long denominator)
    {
        if (denominator == 1)
        {
            return numerator;
        }

        long common = denominator;
        for (long rest = Math.Abs(numerator); rest != 0;)
        {
            (common, rest) = (rest, common % rest);
        }

        return InLowestTerms(numerator / common, denominator / common);
    }

    // A greatest common divisor takes quadratic time unless one side is short, so the product and the sum look for one early.
    private static Rational LongProduct(Rational x, Rational y)
    {
        Charge(x, y);
        if (x.IsInteger && y.IsInteger)
        {
            return x.Numerator * y.Numerator;
        }

        var (first, second) = (Gcd(x.Numerator, y.Denominator), Gcd(y.Numerator, x.Denominator));
        return InLowestTerms(x.Numerator / first * (y.Numerator / second), x.Denominator / second * (y.Denominator / first));
    }

    private static Rational LongSum(Rational x, Rational y)
    {
        Charge(x, y);
        if (x.IsInteger || y.IsInteger)
        {
            return InLowestTerms((x.Numerator * y.Denominator) + (y.Numerator * x.Denominator), x.Denominator * y.Denominator);
        }

        if (x.Denominator == y.Denominator)
        {
            return new(x.Numerator + y.Numerator, x.Denominator);
        }

        var shared = Gcd(x.Denominator, y.Denominator);
        var (left, right) = (x.Denominator / shared, y.Denominator / shared);
        var numerator = (x.Numerator * right) + (y.Numerator * left);
        var common = Gcd(numerator, shared);
        return InLowestTerms(numerator / common, left * (y.Denominator / common));
    }

    private static void Charge(Rational x, Rational y) => Effort.Spend(x.IsInteger && y.IsInteger ? 0 : (x.Size + y.Size) / 32);

    private Rational Inverse() =>
        IsZero ? throw new DivideByZeroException()
        : whenLong is null ? InLowestTerms(Sign * Bottom, Math.Abs(top))
        : InLowestTerms(Sign * Denominator, BigInteger.Abs(Numerator));
}
