using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Numbers;

/// <summary>
/// A real number that lies within <paramref name="Radius"/> of a double. It rests only on IEEE 754's +, −, ×, ÷ and √ being
/// correctly rounded. What overflows is not <see cref="IsFinite"/>, and bounds nothing.
/// </summary>
public readonly record struct Ball(double Middle, double Radius)
{
    /// <summary>u = 2⁻⁵³: one operation errs by at most u times its result.</summary>
    public const double Roundoff = 1.0 / (1L << 53);

    /// <summary>More than underflow can lose in any one computation here, even under a square root.</summary>
    public const double Underflow = 1e-150;

    // Horner's rule below errs by under 3u on its reduced range, and 17 terms leave a far smaller tail.
    private const double SeriesError = 4 * Roundoff;
    private const int SeriesTerms = 17;

    private static readonly Ball HalfPi = new(1.5707963267948966, 6.2e-17), LogOfTwo = new(0.6931471805599453, 2.4e-17);

    public static Ball Unknown { get; } = new(0, double.PositiveInfinity);

    public bool IsFinite => Size < 1e140;

    /// <summary>At least its absolute value.</summary>
    public double Size => Up(Math.Abs(Middle) + Radius);

    public static Ball operator -(Ball x) => new(-x.Middle, x.Radius);

    public static Ball operator +(Ball x, Ball y) =>
        x == default ? y : y == default ? x : Rounded(x.Middle + y.Middle, x.Radius + y.Radius);

    public static Ball operator -(Ball x, Ball y) => x + -y;

    public static Ball operator *(Ball x, Ball y) => x == default || y == default
        ? default
        : Rounded(x.Middle * y.Middle, (Math.Abs(x.Middle) * y.Radius) + (Math.Abs(y.Middle) * x.Radius) + (x.Radius * y.Radius));

    /// <summary>At least the true value of a bound that was computed from non-negative numbers, in at most 60 operations.</summary>
    public static double Up(double bound) => bound * (1 + (64 * Roundoff));

    public static Ball Of(Rational value)
    {
        // Integers of 53 bits are doubles, so their quotient is rounded once.
        var (top, bottom) = ((double)value.Numerator, (double)value.Denominator);
        return Math.Abs(top) < 1L << 53 && bottom < 1L << 53
            ? value.IsInteger ? new(top, 0) : Rounded(top / bottom, 0)
            : Of(Interval.Of(value, 64));
    }

    public static Ball Of(Interval value)
    {
        if (!value.IsBounded || value.Abs().Upper.Magnitude > 400)
        {
            return Unknown;
        }

        if (value.Abs().Upper.Magnitude < -600)
        {
            return value.IsZero ? default : new(0, Underflow);
        }

        // The conversions to double are not trusted: the radius is raised until it is seen to be enough.
        double middle = value.Middle.ToDouble();
        var reach = (value - Interval.Of(Rational.FromDouble(middle), 128)).Abs().Upper;
        double radius = (1.001 * reach.ToDouble()) + Underflow;
        return Interval.Of(Rational.FromDouble(radius), 128).Lower >= reach ? new(middle, radius) : Unknown;
    }

    public Interval ToInterval() => IsFinite
        ? Interval.Between(
            Rational.FromDouble(Middle) - Rational.FromDouble(Radius), Rational.FromDouble(Middle) + Rational.FromDouble(Radius), 64)
        : Interval.Whole;

    /// <summary>e^x = 2^k·e^(x − k·log 2). On that range its slope is below 1.5.</summary>
    public Ball Exp()
    {
        if (!(Size < 300 && Radius < 0.01))
        {
            return Unknown;
        }

        int k = (int)Math.Round(Middle / LogOfTwo.Middle);
        var (x, radius) = this - (new Ball(k, 0) * LogOfTwo);
        double sum = 1;
        for (int j = SeriesTerms; j > 0; j--)
        {
            sum = 1 + (sum * x / j);
        }

        double scale = BitConverter.Int64BitsToDouble((long)(1023 + k) << 52);
        return new(sum * scale, Up(SeriesError + (1.5 * radius)) * scale);
    }

    /// <summary>From the series at x − k·π/2. Neither function moves faster than its argument.</summary>
    public (Ball Cos, Ball Sin) CosSin()
    {
        if (!(Size < 1e9))
        {
            return (new(0, 1), new(0, 1));
        }

        int k = (int)Math.Round(Middle / HalfPi.Middle);
        var (x, radius) = this - (new Ball(k, 0) * HalfPi);
        double square = x * x, even = 1, odd = 1;
        for (int j = SeriesTerms + 1; j > 0; j -= 2)
        {
            even = 1 - (even * square / (j * (j - 1)));
            odd = 1 - (odd * square / (j * (j + 1)));
        }

        Ball cos = new(even, Up(SeriesError + radius)), sin = new(odd * x, cos.Radius);
        return (k & 3) switch { 0 => (cos, sin), 1 => (-sin, cos), 2 => (-cos, -sin), _ => (sin, -cos) };
    }

    private static Ball Rounded(double middle, double radius) => new(middle, Up(radius + (Math.Abs(middle) * Roundoff) + Underflow));
}
