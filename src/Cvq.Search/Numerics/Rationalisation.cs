using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Numerics;

/// <summary>From floating point back to exact numbers.</summary>
internal static class Rationalisation
{
    /// <summary>The first convergent of a continued fraction that is within a tolerance of x.</summary>
    /// <exception cref="UnsupportedException">x is not finite.</exception>
    public static Rational Simplest(double x, double tolerance)
    {
        var rest = Approximation.IsFinite(x) ? Rational.FromDouble(x) : throw Floats.Diverged();
        var (earlier, later) = ((Top: BigInteger.Zero, Bottom: BigInteger.One), (Top: BigInteger.One, Bottom: BigInteger.Zero));
        while (true)
        {
            var whole = (rest + Rational.Half).Floor();
            (earlier, later) = (later, ((whole * later.Top) + earlier.Top, (whole * later.Bottom) + earlier.Bottom));
            var convergent = new Rational(later.Top, later.Bottom);
            if (rest.IsInteger || Math.Abs(convergent.ToDouble() - x) <= tolerance)
            {
                return convergent;
            }

            rest = Rational.One / (rest - whole);
        }
    }

    /// <summary>The nearest multiple of a power of two near the tolerance. Many such numbers have a short common denominator.</summary>
    public static Rational Dyadic(double x, double tolerance)
    {
        double unit = Math.Pow(2, Math.Floor(Math.Log(tolerance, 2)));
        return Simplest(Math.Round(x / unit), 0) * Simplest(unit, 0);
    }
}
