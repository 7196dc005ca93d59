using System.Numerics;
using Cvq.Kernel.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Syntax.Numbers;

public class RationalTests
{
    // Crowded about the powers of two at which a fraction stops fitting machine words.
    private static readonly BigInteger[] Integers =
    [
        .. from bits in new[] { 2, 15, 16, 30, 31, 32, 62, 63, 64, 200 }
           from offset in Enumerable.Range(-3, 7)
           from sign in new[] { -1, 1 }
           select ((BigInteger.One << bits) + offset) * sign,
    ];

    [Fact]
    public void Arithmetic_is_exact_and_in_lowest_terms_at_every_size()
    {
        var random = new Random(1);
        BigInteger Draw() => Integers[random.Next(Integers.Length)];
        for (int round = 0; round < 20_000; round++)
        {
            var (a, b, c, d) = (Draw(), Draw(), Draw(), Draw());
            Rational x = new(a, b), y = new(c, d);
            AssertIs(x + y, (a * d) + (c * b), b * d);
            AssertIs(x - y, (a * d) - (c * b), b * d);
            AssertIs(x * y, a * c, b * d);
            AssertIs(x / y, a * d, b * c);
            AssertIs(x.Pow(3), a * a * a, b * b * b);
            Assert.Equal((((a * d) - (c * b)) * b * d).Sign, Math.Sign(x.CompareTo(y)));
            Assert.True(x.Floor() <= x && x < x.Floor() + 1);
        }
    }

    private static void AssertIs(Rational actual, BigInteger top, BigInteger bottom)
    {
        var common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        Assert.Equal((top / common, bottom / common), (actual.Numerator, actual.Denominator));
        Assert.Equal(new Rational(top, bottom), actual);
        Assert.Equal(new Rational(top, bottom).GetHashCode(), actual.GetHashCode());
    }
}
