using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Lowering.Values;

/// <summary>
/// The doubles that a compiled method may hold for a constant. IEEE 754 fixes the result of arithmetic and of <c>Sqrt</c>, so
/// there is just one. The other functions come from the platform's library, and leave a few to choose from.
/// </summary>
internal readonly record struct Doubles(double Low, double High)
{
    /// <summary>At least 16 units in the last place, where the libraries that .NET runs on err by 1 or 2.</summary>
    private const double LibraryError = 1.0 / (1L << 48);

    /// <summary>A sine that is flatter than this lies within 2⁻⁸⁰ of ±1, and every library gives ±1.</summary>
    private const double Flat = 1.0 / (1L << 40);

    public bool IsCertain => Low == High;

    public bool IsFinite => Low >= double.MinValue && High <= double.MaxValue;

    public double Magnitude => Math.Max(Math.Abs(Low), Math.Abs(High));

    private bool HasZero => Low <= 0 && High >= 0;

    public static Doubles Just(double value) => new(value, value);

    /// <summary>What a literal of this value compiles to.</summary>
    public static Doubles Nearest(Rational exact)
    {
        // Both sides of a short fraction are doubles, so the division rounds once. A long one is a few steps off.
        double nearest = exact.ToDouble();
        if (exact.Size > 0)
        {
            while (Nearer(exact.Abs(), Math.Abs(nearest)) is { } better)
            {
                nearest = exact.Sign * better;
            }
        }

        return Just(nearest);
    }

    /// <summary>Whether C# gives a function a value here. Null when that depends on the platform.</summary>
    public static bool? IsDefined(Function function, Doubles x, Doubles y) => function switch
    {
        Function.Divide or Function.Remainder or Function.IEEERemainder when y.HasZero => y.IsCertain ? false : null,
        Function.Sqrt when x.Low < 0 => x.High < 0 ? false : null,
        Function.Log when x.Low <= 0 => x.High <= 0 ? false : null,
        Function.Tan when x.High - x.Low > 1 || Math.Tan(x.Low) > Math.Tan(x.High) => null,
        Function.Pow when x.Low < 0 && !(y.IsCertain && y.Low % 1 == 0) => x.High < 0 && y.IsCertain ? false : null,
        Function.Pow when x.HasZero && y.Low < 0 => x.IsCertain && y.High < 0 ? false : null,
        _ => true,
    };

    /// <summary>
    /// A function where it is defined; one of a single argument ignores <paramref name="y"/>. Rounding keeps the order of
    /// numbers, so the results of a monotone function lie between those at the ends.
    /// </summary>
    public static Doubles Apply(Function function, Doubles x, Doubles y) => function switch
    {
        Function.Negate => new(-x.High, -x.Low),
        Function.Abs => x.Abs(),
        Function.Sqrt => x.Map(Math.Sqrt),
        Function.Truncate => x.Map(Math.Truncate),
        Function.Floor => x.Map(Math.Floor),
        Function.Round => x.Map(Math.Round),
        Function.Add => Corners(x, y, (a, b) => a + b),
        Function.Subtract => Corners(x, y, (a, b) => a - b),
        Function.Multiply => Corners(x, y, (a, b) => a * b),
        Function.Divide => Corners(x, y, (a, b) => a / b),
        Function.Min => Corners(x, y, Math.Min),
        Function.Max => Corners(x, y, Math.Max),

        // These two are monotone while the quotient stays the same, which the caller checks.
        Function.Remainder => Corners(x, y, (a, b) => a % b),
        Function.IEEERemainder => Corners(x, y, Math.IEEERemainder),
        Function.Less => Corners(x, y, (a, b) => a < b ? 1 : 0),
        Function.LessOrEqual => Corners(x, y, (a, b) => a <= b ? 1 : 0),
        Function.Greater => Corners(x, y, (a, b) => a > b ? 1 : 0),
        Function.GreaterOrEqual => Corners(x, y, (a, b) => a >= b ? 1 : 0),
        Function.Equal => Equal(x, y),
        Function.NotEqual => Equal(x, y).Map(truth => 1 - truth),
        Function.Exp or Function.Cosh when x == Just(0) => Just(1),
        Function.Exp => x.Map(Math.Exp).Blur().Clamp(0, x.High <= 0 ? 1 : double.PositiveInfinity),
        Function.Cosh => x.Abs().Map(Math.Cosh).Blur().Clamp(1, double.PositiveInfinity),
        Function.Log => x.Map(Math.Log).Blur(),
        Function.Sinh => x.Map(Math.Sinh).Blur(),
        Function.Tan => x.Map(Math.Tan).Blur(),
        Function.Tanh => x.Map(Math.Tanh).Blur().Clamp(-1, 1),
        Function.Sin => x.Wave(Math.Sin(x.Low), slope: Math.Cos(x.Low)),
        Function.Cos => x.Wave(Math.Cos(x.Low), slope: Math.Sin(x.Low)),
        Function.Pow => Power(x, y),
        _ => throw new ArgumentOutOfRangeException(nameof(function)),
    };

    public Doubles Hull(Doubles other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    /// <summary>A neighbour of a double that is nearer to a positive number, or as near and even.</summary>
    private static double? Nearer(Rational exact, double guess)
    {
        long bits = BitConverter.DoubleToInt64Bits(guess);
        if (!Just(guess).IsFinite)
        {
            return null;
        }

        var gap = exact - Rational.FromDouble(guess);
        double next = BitConverter.Int64BitsToDouble(bits + gap.Sign);
        int order = Just(next).IsFinite && !gap.IsZero ? (exact - Rational.FromDouble(next)).Abs().CompareTo(gap.Abs()) : 1;
        return order < 0 || (order == 0 && bits % 2 == 1) ? next : null;
    }

    private static Doubles Corners(Doubles x, Doubles y, Func<double, double, double> operate) =>
        Just(operate(x.Low, y.Low)).Hull(Just(operate(x.Low, y.High)))
            .Hull(Just(operate(x.High, y.Low))).Hull(Just(operate(x.High, y.High)));

    private static Doubles Equal(Doubles x, Doubles y) =>
        x.High < y.Low || y.High < x.Low ? Just(0) : new(x.IsCertain && y.IsCertain ? 1 : 0, 1);

    private static Doubles Power(Doubles x, Doubles y)
    {
        var power = Corners(x, y, Math.Pow);
        if (y == Just(0) || y == Just(1) || x == Just(1) || (x.IsCertain && y.IsCertain && IsExactPower(x.Low, y.Low, power)))
        {
            return power;
        }

        power = (x.HasZero ? power.Hull(Just(0)) : power).Blur();
        return x.Magnitude <= 1 && y.Low >= 0 ? power.Clamp(-1, 1) : power;
    }

    /// <summary>A power that is itself a double, such as 2³ or 4^½, is what every library gives.</summary>
    private static bool IsExactPower(double x, double y, Doubles power) =>
        x == 0 || Math.Abs(x) == 1
        || (power.IsFinite && Math.Abs(y) <= 64 && 2 * y % 1 == 0
            && Rational.FromDouble(x).Pow((int)(2 * y)) == Rational.FromDouble(power.Low).Pow(2));

    private Doubles Map(Func<double, double> monotone) => Just(monotone(Low)).Hull(Just(monotone(High)));

    private Doubles Abs() => new(HasZero ? 0 : Math.Min(Math.Abs(Low), Math.Abs(High)), Magnitude);

    private Doubles Blur() => new(Low - (Math.Abs(Low) * LibraryError), High + (Math.Abs(High) * LibraryError));

    private Doubles Clamp(double least, double most) => new(Math.Max(Low, least), Math.Min(High, most));

    /// <summary>A sine or a cosine, from its value and slope at the low end. Neither moves faster than its argument.</summary>
    private Doubles Wave(double value, double slope) => IsCertain && Math.Abs(slope) < Flat
        ? Just(Math.Sign(value))
        : new Doubles(value - (High - Low), value + (High - Low)).Blur().Clamp(-1, 1);
}
