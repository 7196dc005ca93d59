using System.Collections.Concurrent;
using System.Numerics;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Numbers;

/// <summary>Enclosures of π and of the transcendental functions, from power series with proved remainders.</summary>
public static class Elementary
{
    private const int GuardBits = 12;

    /// <summary>Past 2^this an angle is not reduced, and its sine is only known to lie in [−1, 1].</summary>
    private const int MaxAngleMagnitude = 1 << 13;

    private static readonly ConcurrentDictionary<int, (Interval Pi, Interval Log2)> Constants = new();
    private static readonly Interval Unit = new(-1, 1, Interval.LeastPrecision);

    public static Interval Pi(int precision) => ConstantsAt(precision).Pi.At(precision);

    public static Interval Exp(this Interval x) => Increasing(x, ExpAt);

    /// <summary>The logarithms of the positive members.</summary>
    public static Interval Log(this Interval x) => Increasing(x, LogAt);

    public static Interval Erf(this Interval x) => Increasing(x, ErfAt).Clamp(Unit);

    public static Interval Cos(this Interval x) => Wave(x, quarterTurns: 0);

    public static Interval Sin(this Interval x) => Wave(x, quarterTurns: 3);

    private static Interval Increasing(Interval x, Func<Dyadic, int, Interval> function)
    {
        var low = function(x.Lower, x.Precision + GuardBits);
        var high = x.Lower == x.Upper ? low : function(x.Upper, x.Precision + GuardBits);
        return new Interval(low.Lower, high.Upper, x.Precision).Scale(0);
    }

    // e^x = 2^n·e^r with r = x − n·log 2.
    private static Interval ExpAt(Dyadic x, int bits)
    {
        const int Huge = 48;
        if (x.Magnitude > Huge)
        {
            return x.Sign > 0
                ? new(new(1, 1L << Huge), Dyadic.Infinity, bits)
                : new(0, x.IsInfinite ? 0 : new Dyadic(1, -(1L << Huge)), bits);
        }

        var (n, rest) = Reduce(x, bits, precision => ConstantsAt(precision).Log2);
        return Series(rest, k => (1, k)).Scale((long)n);
    }

    // log x = n·log 2 + 2·artanh((m − 1)/(m + 1)) with m = x/2^n in [3/4, 3/2).
    private static Interval LogAt(Dyadic x, int bits)
    {
        if (x.Sign <= 0 || x.IsInfinite)
        {
            return x.Sign <= 0 ? new(-Dyadic.Infinity, -Dyadic.MaxMagnitude / 2, bits) : new(0, x, bits);
        }

        long n = x.Scale(2 - x.Magnitude) < 3 ? x.Magnitude - 1 : x.Magnitude;
        var m = Interval.Point(x.Scale(-n), bits);
        return (n * ConstantsAt(bits).Log2.At(bits)) + OddSeries((m - 1) / (m + 1), sign: 1).Scale(1);
    }

    // erf x = 2x/√π·e^(−x²)·Σ (2x²)^k/(2k + 1)!!, and 0 < 1 − erf x < e^(−x²) for x > 0.
    private static Interval ErfAt(Dyadic x, int bits)
    {
        if (x.Sign <= 0)
        {
            return x.Sign == 0 ? 0 : -ErfAt(-x, bits);
        }

        var point = Interval.Point(x, bits + GuardBits);
        if (x.IsInfinite || point.Pow(2).Lower > bits)
        {
            return 1 - new Interval(0, new(1, -bits), bits);
        }

        var square = point.Pow(2);
        Interval sum = 0, term = 1;
        for (int k = 1; k <= square.Upper.Scale(1) || term.Upper.Magnitude > sum.Upper.Magnitude - bits; k++)
        {
            Effort.Spend(1 + (bits / 256));
            (sum, term) = (sum + term, term * square.Scale(1) / ((2 * k) + 1));
        }

        // From here on each term is at most half of the one before.
        return (sum + term.Scale(1).Hull(0)) * (-square).Exp() * point.Scale(1) / Pi(bits).Sqrt();
    }

    // cos(x + quarterTurns·π/2). Its extremes are at the ends and where the angle is a multiple of π.
    private static Interval Wave(Interval x, int quarterTurns)
    {
        long magnitude = x.Abs().Upper.Magnitude;
        if (magnitude > MaxAngleMagnitude || x.Width > 7)
        {
            return Unit.At(x.Precision);
        }

        int bits = x.Precision + GuardBits;
        var range = WaveAt(x.Lower, bits, quarterTurns);
        if (x.Lower != x.Upper)
        {
            range = range.Hull(WaveAt(x.Upper, bits, quarterTurns));
            var halfTurns = (x / Pi(bits + (int)Math.Max(0, magnitude))) + ((Interval)quarterTurns).Scale(-1);
            for (var n = halfTurns.Lower.Ceiling().ToInteger(); new Dyadic(n) <= halfTurns.Upper; n++)
            {
                range = range.Hull(n.IsEven ? 1 : -1);
            }
        }

        return range.At(x.Precision).Scale(0).Clamp(Unit);
    }

    private static Interval WaveAt(Dyadic x, int bits, int quarterTurns)
    {
        var (n, rest) = Reduce(x, bits, precision => Pi(precision).Scale(-1));
        int quadrant = (int)((n + quarterTurns) & 3);
        var argument = -rest.Pow(2).Scale(-1);
        var value = quadrant % 2 == 0
            ? Series(argument, k => (1, k * ((2 * k) - 1)))
            : rest * Series(argument, k => (1, k * ((2 * k) + 1)));
        return quadrant is 1 or 2 ? -value : value;
    }

    /// <summary>x = n·period + rest, with |rest| barely more than half the period, which is at least 1/2.</summary>
    private static (BigInteger Count, Interval Remainder) Reduce(Dyadic x, int bits, Func<int, Interval> periodAt)
    {
        if (x.Magnitude < -1)
        {
            return (0, Interval.Point(x, bits));
        }

        int wide = bits + (int)x.Magnitude + 2;
        var period = periodAt(wide).At(wide);
        var count = (Dyadic.Divide(x, period.Lower, wide, Rounding.Down).Scale(1).ToInteger() + 1) >> 1;
        return (count, (Interval.Point(x, wide) - (Interval.Point(new(count), wide) * period)).At(bits));
    }

    /// <summary>Σ sign^k·z^(2k+1)/(2k + 1): artanh z or arctan z.</summary>
    private static Interval OddSeries(Interval z, int sign) => z * Series(sign * z.Pow(2), k => ((2 * k) - 1, (2 * k) + 1));

    /// <summary>
    /// Σ t_k with t_0 = 1 and t_k = t_(k−1)·x·ratio(k), for |x| ≤ 1/2 and ratios in (0, 1], summed in fixed point at the lower end.
    /// A step halves the error that it inherits and adds under two units, so each term is within four, and the terms left out
    /// after one that is at most a unit add up to ten at most. The sum's slope in x is at most Σ k/2^(k−1) = 4.
    /// </summary>
    private static Interval Series(Interval x, Func<long, (long Top, long Bottom)> ratio)
    {
        if (x.IsZero)
        {
            return Interval.Point(1, x.Precision);
        }

        int bits = x.Precision + 4;
        BigInteger point = x.Lower.Scale(bits).ToInteger(), term = BigInteger.One << bits, sum = 0;
        long k = 1;
        for (; BigInteger.Abs(term) > 1; k++)
        {
            var (top, bottom) = ratio(k);
            (sum, term) = (sum + term, ((term * point) >> bits) * top / bottom);
        }

        var error = (4 * k) + 10 + (4 * (x.Width.Scale(bits).ToInteger() + 2));
        return new(new(sum - error, -bits), new(sum + error, -bits), x.Precision);
    }

    // π = 16·arctan(1/5) − 4·arctan(1/239) and log 2 = 2·artanh(1/3). What is returned does not depend on earlier calls.
    private static (Interval Pi, Interval Log2) ConstantsAt(int precision) => Constants.GetOrAdd((precision | 63) + 1 + GuardBits, bits =>
    {
        Interval Inverse(int n) => Interval.Point(n, bits).Reciprocal();
        return ((16 * OddSeries(Inverse(5), sign: -1)) - (4 * OddSeries(Inverse(239), sign: -1)), 2 * OddSeries(Inverse(3), sign: 1));
    });
}
