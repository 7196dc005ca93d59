using System.Numerics;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Numbers;

internal static class Factorisation
{
    private const int LargestTrial = 1000;

    /// <summary>
    /// A positive fraction as a product of powers of integers. These are primes, except that what trial division leaves
    /// is kept whole unless it is a square.
    /// </summary>
    public static IEnumerable<(BigInteger Base, int Power)> Of(Rational value) =>
        OfInteger(value.Numerator).Concat(OfInteger(value.Denominator).Select(factor => (factor.Base, -factor.Power)));

    private static IEnumerable<(BigInteger Base, int Power)> OfInteger(BigInteger rest)
    {
        int cost = 1 + (((Rational)rest).Size / 64);
        for (int trial = 2; trial <= LargestTrial && trial * trial <= rest; trial += trial == 2 ? 1 : 2)
        {
            int power = 0;
            for (; (rest % trial).IsZero; rest /= trial)
            {
                Effort.Spend(cost);
                power++;
            }

            if (power > 0)
            {
                yield return (trial, power);
            }
        }

        if (!rest.IsOne)
        {
            var root = FloorOfRoot(rest, cost);
            yield return root * root == rest ? (root, 2) : (rest, 1);
        }
    }

    // Newton's iteration, from above.
    private static BigInteger FloorOfRoot(BigInteger square, int cost)
    {
        var root = BigInteger.One << (4 * square.ToByteArray().Length);
        for (var next = (root + (square / root)) >> 1; next < root; next = (root + (square / root)) >> 1)
        {
            Effort.Spend((long)cost * cost);
            root = next;
        }

        return root;
    }
}
