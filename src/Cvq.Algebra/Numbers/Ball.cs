using System.Runtime.CompilerServices;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Numbers;

/// <summary>
/// The reals within a radius of a double. Only the operations that IEEE 754 rounds correctly are used, and each adds its
/// rounding to the radius. An overflow leaves ∞ or NaN, which stands for any real, so every test is written to fail on NaN.
/// </summary>
internal readonly record struct Ball(double Middle, double Radius)
{
    /// <summary>u = 2⁻⁵³: one operation errs by at most u times its result.</summary>
    public const double Roundoff = 1.0 / (1L << 53);

    /// <summary>More than underflow can lose in any one computation here, even under a square root.</summary>
    public const double Underflow = 1e-150;

    private static readonly Ball Log2 = Of(Interval.Point(2, 80).Log());

    public static Ball Pi { get; } = Of(Elementary.Pi(80));

    public static Ball Whole { get; } = new(0, double.PositiveInfinity);

    /// <summary>An exact 0 stays exact in sums and products, so that a sparse matrix stays sparse.</summary>
    public bool IsZero => Middle == 0 && Radius == 0;

    public bool IsFinite => Magnitude < double.MaxValue;

    public double Lower => Middle - Up(Radius + (Math.Abs(Middle) * 2 * Roundoff));

    public double Upper => -(-this).Lower;

    /// <summary>An upper bound on the absolute value.</summary>
    public double Magnitude => Up(Math.Abs(Middle) + Radius);

    public static implicit operator Ball(double exact) => new(exact, 0);

    public static Ball operator -(Ball x) => new(-x.Middle, x.Radius);

    [MethodImpl(Jit.AtOnce)]
    public static Ball operator +(Ball x, Ball y) =>
        x.IsZero ? y : y.IsZero ? x : Rounded(x.Middle + y.Middle, x.Radius + y.Radius);

    public static Ball operator -(Ball x, Ball y) => x + -y;

    [MethodImpl(Jit.AtOnce)]
    public static Ball operator *(Ball x, Ball y) => x.IsZero || y.IsZero
        ? default
        : Rounded(x.Middle * y.Middle, (Math.Abs(x.Middle) * y.Radius) + (x.Radius * (Math.Abs(y.Middle) + y.Radius)));

    [MethodImpl(Jit.AtOnce)]
    public static Ball operator /(Ball x, Ball y) => y.Least() is > 0 and var least
        ? Rounded(x.Middle / y.Middle, (x.Radius + (Math.Abs(x.Middle / y.Middle) * y.Radius)) / least)
        : Whole;

    /// <summary>An upper bound on the exact value of a sum of products of positive doubles, computed in up to 60 operations.</summary>
    public static double Up(double computed) => (computed * (1 + (64 * Roundoff))) + Underflow;

    public static Ball Between(double lower, double upper) => Rounded((lower + upper) / 2, Math.Abs(upper - lower) / 2);

    public static Ball Of(Rational x)
    {
        // Integers of 53 bits are doubles, so their quotient is rounded once.
        var (top, bottom) = ((double)x.Numerator, (double)x.Denominator);
        if (!(Math.Abs(top) < 1L << 53 && bottom < 1L << 53))
        {
            return Of(Interval.Of(x, 80));
        }

        return x.IsInteger ? top : Rounded(top / bottom, 0);
    }

    public static Ball Of(Interval x)
    {
        if (x.IsZero)
        {
            return default;
        }

        if (!x.IsBounded || x.Abs().Upper.Magnitude > 400)
        {
            return Whole;
        }

        // The conversions to double are not trusted: the radius is seen to be enough.
        double middle = x.Middle.ToDouble();
        var reach = (x - Interval.Point(Exactly(middle), 80)).Abs().Upper;
        double radius = Up(reach.ToDouble());
        return Exactly(radius) >= reach ? new(middle, radius) : Whole;
    }

    public Interval ToInterval(int precision) => IsFinite
        ? Interval.Point(Exactly(Middle), precision) + new Interval(-Exactly(Radius), Exactly(Radius), precision)
        : Interval.Whole.At(precision);

    /// <summary>A lower bound on the absolute value.</summary>
    public double Least() => Math.Max(0, (Middle < 0 ? -this : this).Lower);

    [MethodImpl(Jit.AtOnce)]
    public Ball Hull(Ball other) => Between(Math.Min(Lower, other.Lower), Math.Max(Upper, other.Upper));

    public Ball Pow(int exponent) => exponent == 0 ? 1 : exponent % 2 == 1 ? this * Pow(exponent - 1) : (this * this).Pow(exponent / 2);

    /// <summary>The roots of the members that are not negative.</summary>
    public Ball Sqrt() =>
        Between(Math.Sqrt(Math.Max(0, Lower)) * (1 - (4 * Roundoff)), Math.Sqrt(Math.Max(0, Upper)) * (1 + (4 * Roundoff)));

    /// <summary>2^n·e^r with |r| ≤ 1/2, where the series is cut after r^16 at a cost below 10^−19.</summary>
    [MethodImpl(Jit.AtOnce)]
    public Ball Exp()
    {
        if (!(Upper < 700) || Upper < -340)
        {
            return Upper < 0 ? new(0, 1e-147) : Whole;
        }

        if (Radius > 0.125)
        {
            return ((Ball)Lower).Exp().Hull(((Ball)Upper).Exp());
        }

        double n = Math.Round(Middle / Log2.Middle);
        Ball rest = this - (n * Log2), sum = 1;
        for (int k = 16; k > 0; k--)
        {
            sum = 1 + (sum * rest * Rounded(1.0 / k, 0));
        }

        return (sum + new Ball(0, 1e-19)) * BitConverter.Int64BitsToDouble(((long)n + 1023) << 52);
    }

    /// <summary>cos(x + quarterTurns·π/2). The angle is reduced to |r| ≤ 1, where the series is cut after r^20.</summary>
    public Ball Cos(int quarterTurns)
    {
        double n = Math.Round(2 * Middle / Pi.Middle);
        var rest = this - (n / 2 * Pi);
        if (!(rest.Magnitude <= 1))
        {
            return new(0, 1);
        }

        int quadrant = (int)(((long)n + quarterTurns) & 3), odd = quadrant % 2;
        double square = rest.Middle * rest.Middle, sum = 1;
        for (int k = 20 + odd; k > 1; k -= 2)
        {
            sum = 1 - (sum * square / (k * (k - 1)));
        }

        // The sum is taken at the middle. It stays in [0, 1], and each round at least halves its error and adds under 3u, so that
        // stays under 6u. Over the ball, the slope of the sine is at most 1, and that of the cosine at most |r|.
        var series = new Ball(sum, 8 * Roundoff);
        var value = odd == 1 ? (series * rest.Middle) + new Ball(0, rest.Radius) : series + new Ball(0, Up(rest.Radius * rest.Magnitude));
        value += new Ball(0, 1e-19);
        return quadrant is 1 or 2 ? -value : value;
    }

    /// <summary>erf x = 2x/√π·e^(−x²)·Σ (2x²)^k/(2k + 1)!!. Once k &gt; 2x², each term is at most half of the one before.</summary>
    [MethodImpl(Jit.AtOnce)]
    public Ball Erf()
    {
        if (!(Magnitude < 6.5))
        {
            return Least() > 6.4 ? new(Math.Sign(Middle), 1e-18) : new(0, 1);
        }

        Ball square = this * this, sum = 0, term = 1;
        for (int k = 1; k <= 2 * square.Magnitude || term.Magnitude > 2 * Roundoff * sum.Magnitude; k++)
        {
            (sum, term) = (sum + term, term * square / (k + 0.5));
        }

        return (sum + new Ball(0, 2 * term.Magnitude)) * (-square).Exp() * this * 2 / Pi.Sqrt();
    }

    private static Ball Rounded(double middle, double radius) => new(middle, Up(radius + (Math.Abs(middle) * Roundoff)));

    private static Dyadic Exactly(double x)
    {
        long bits = BitConverter.DoubleToInt64Bits(x), exponent = (bits >> 52) & 0x7FF, fraction = bits & ((1L << 52) - 1);
        return new(Math.Sign(x) * (exponent == 0 ? fraction << 1 : fraction | (1L << 52)), exponent - 1075);
    }
}
