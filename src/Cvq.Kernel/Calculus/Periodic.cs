using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Calculus;

/// <summary>Functions of an integer that depend on its remainders.</summary>
internal static class Periodic
{
    private const int LongestPeriod = 256;

    /// <summary>An m such that n = m·j + r takes n out of the floors in a function.</summary>
    public static int Period(Scalar function, Symbol n) => AnyPeriod(function, n) is var period && period <= LongestPeriod
        ? (int)period
        : throw new UnsupportedException($"a period is longer than {LongestPeriod}");

    /// <summary>The same function in one normal form, if it depends on a remainder of n and on no more of it.</summary>
    public static Scalar ByClasses(Scalar function, Symbol n)
    {
        var period = AnyPeriod(function, n);
        if (period.IsOne || period > LongestPeriod)
        {
            return function;
        }

        int m = (int)period;
        var values = Enumerable.Range(0, m).Select(r => Piecewise.Coalesce(function.Substitute(n, (m * (Scalar)n) + r)))
            .TakeWhile(value => !value.Mentions(n)).ToList();
        var remainder = n - (m * Floor.Of((Scalar)n / m));
        return values.Count < m ? function
            : values[0] + Scalar.Sum(values.Select((value, r) => Condition.Zero(remainder - r) * (value - values[0])));
    }

    /// <summary>[n is a multiple of m].</summary>
    public static Scalar Divides(int m, Scalar n) => m == 1 ? Scalar.One : Condition.Zero(n - (m * Floor.Of(n / m)));

    /// <summary>The same function with waves for its floors, by [m divides n] = Σⱼ e^(2πi·j·n/m)/m.</summary>
    public static Scalar AsWaves(Scalar function, Symbol n) => Period(function, n) is var m && m == 1
        ? function
        : Scalar.Sum(
            from r in Enumerable.Range(0, m)
            let onClass = function.Substitute(n, (m * (Scalar)n) + r).Substitute(n, ((Scalar)n - r) / m)
            from j in Enumerable.Range(0, m)
            select onClass * Exponential.Phase(2 * Scalar.Pi * j * ((Scalar)n - r) / m) / m);

    private static BigInteger AnyPeriod(Scalar function, Symbol n) => function.Atoms
        .SelectMany(atom => atom is Indicator guard ? guard.Form.Atoms : [atom]).OfType<Floor>()
        .Select(floor => floor.Argument.CoefficientOf(n, 1).AsRational ?? Rational.One)
        .Aggregate(BigInteger.One, (multiple, slope) => multiple * (slope * multiple).Denominator);
}
