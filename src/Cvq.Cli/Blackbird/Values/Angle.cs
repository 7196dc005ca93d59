using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Cli.Blackbird.Values;

/// <summary>An angle. Cvq has no inverse of the sine, so some are known only by their cosine and sine.</summary>
internal abstract record Angle : Value
{
    private const int PartsOfPi = 120;
    private const long PartsOfRadian = 1_000_000_000_000;
    private const int StepsForOneGuess = 100_000;

    /// <summary>The most by which <see cref="Near"/> misses.</summary>
    public const double Rounding = 1e-11;

    public static Angle operator -(Angle angle) => angle switch
    {
        Direction direction => direction with { Sin = -direction.Sin },
        _ => new Radians(-((Radians)angle).Size),
    };

    /// <summary>The angle in (−π, π] of a point on the unit circle; in radians if it is shown to equal a guess.</summary>
    public static Angle Of(Real cos, Real sin)
    {
        if (cos.Exact is not { } x || sin.Exact is not { } y)
        {
            return new Direction(cos, sin);
        }

        var point = x + (Scalar.I * y);
        var guess = Near(Approximate(point));
        bool isRight = Effort.Attempt(Share.Fixed(StepsForOneGuess), () => (Exponential.Phase(guess.Size.Exact!) - point).Vanishes).Value;
        return isRight ? guess : new Direction(cos, sin);
    }

    /// <summary>A simple multiple of π, or else a decimal, close to the argument of a number of modulus 1.</summary>
    public static Radians Near(Complex unit)
    {
        double angle = Argument(unit);
        var turns = new Rational((long)Math.Round(angle / Math.PI * PartsOfPi), PartsOfPi);
        return new(Math.Abs(angle - (turns.ToDouble() * Math.PI)) < Rounding / 2
            ? Real.Of(turns.Numerator) * Real.Pi / Real.Of(turns.Denominator)
            : Real.Of(new Rational((long)Math.Round(angle * PartsOfRadian), PartsOfRadian)));
    }

    public static Complex Approximate(Scalar constant) => Enclosure.Of(constant, 128) is { Re.IsBounded: true, Im.IsBounded: true } box
        ? new(box.Re.Middle.ToDouble(), box.Im.Middle.ToDouble())
        : throw new UnsupportedException("a constant that cannot be bounded");

    /// <summary>
    /// Halves the angle four times, then sums the series of the arctangent. Unlike Math.Atan2, these steps round the same way on
    /// every machine, so the imported program is the same too.
    /// </summary>
    private static double Argument(Complex unit)
    {
        double tan = Math.Abs(unit.Imaginary) / (1 + Math.Abs(unit.Real));
        for (int halvings = 1; halvings < 4; halvings++)
        {
            tan /= 1 + Math.Sqrt(1 + (tan * tan));
        }

        double acute = 16 * tan * Enumerable.Range(0, 10).Reverse().Aggregate(0.0, (sum, k) => (1.0 / ((2 * k) + 1)) - (tan * tan * sum));
        return (unit.Real < 0 ? Math.PI - acute : acute) * (unit.Imaginary < 0 ? -1 : 1);
    }

    public sealed record Radians(Real Size) : Angle;

    public sealed record Direction(Real Cos, Real Sin) : Angle;
}
