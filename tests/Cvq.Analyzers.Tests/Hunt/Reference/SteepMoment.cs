using Cvq.Algebra.Numbers;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Cvq.Analyzers.Tests.Hunt.Reference;

/// <summary>
/// The mean of zⁿ or of exp(g·q²), times a slow factor, in a Gaussian state of the mode a. It is summed from the
/// state's distribution, since a simulator that cuts off the tail cannot tell whether it converges.
/// </summary>
/// <param name="State">As a predicate writes it.</param>
/// <param name="Steep">The steep factor; its value is only its sign, for its size is in the weight.</param>
/// <param name="LogWeight">The logarithm of the density times the size of the steep factor.</param>
/// <param name="Points">Evenly spaced, and far enough out to show whether the terms fall.</param>
internal sealed record SteepMoment(
    Command.Init Preparation,
    string State,
    SteepMoment.Factor Slow,
    SteepMoment.Factor Steep,
    Func<double, double> LogWeight,
    double[] Points)
{
    private static readonly double[] Counts = [.. Enumerable.Range(0, 4001).Select(n => (double)n)];
    private static readonly double[] Positions = [.. Enumerable.Range(-2000, 4001).Select(j => j / 20.0)];

    public string Operator => $"{Slow.Text}*{Steep.Text}";

    public bool IsPositive => Slow.IsPositive && Steep.IsPositive;

    public static SteepMoment Draw(Random random)
    {
        string name = random.Pick("Thermal", "Thermal", "Squeezed", "Coherent");
        var size = new Rational(name == "Squeezed" ? random.Pick(-2, -1, 1) : random.Pick(1, 2, 6), 2);
        Rational[] arguments = name == "Thermal" ? [size] : [size, 0];
        var preparation = new Command.Init(
            Specimens.Syntax.A,
            Enum.Parse<StateKind>(name),
            [.. arguments.Select(each => new Expression.Number(each))]);
        string state = $"{name}({string.Join(", ", arguments)})";
        if (random.OneIn(2))
        {
            var z = new Rational(random.Pick(2, 5, 6, 8, 12) * random.Pick(-1, 1), 4);
            var power = new Factor($"({z})^n(a)", z.Sign > 0, n => Math.Pow(z.Sign, n));
            double AtCount(double n) => LogCounts(name, size.ToDouble(), (int)n) + (n * Math.Log(z.Abs().ToDouble()));
            return new(preparation, state, SlowFactor(random, "n(a)"), power, AtCount, Counts);
        }

        var g = new Rational(random.Pick(-2, 1, 2, 4, 8), 4);
        var gaussian = new Factor($"exp({g}*q(a)^2)", IsPositive: true, _ => 1);
        double AtPosition(double q) => LogPositions(name, size.ToDouble(), q) + (g.ToDouble() * q * q);
        return new(preparation, state, SlowFactor(random, "q(a)"), gaussian, AtPosition, Positions);
    }

    /// <summary>The sum of the terms, and that of their sizes, which is infinite if they do not fall.</summary>
    public (double Sum, double Size) Sum()
    {
        if (LogWeight(Points[^1]) > -20)
        {
            return (double.NaN, double.PositiveInfinity);
        }

        double step = Points[1] - Points[0];
        double[] terms = [.. Points.Select(x => Math.Exp(LogWeight(x)) * Slow.Value(x) * Steep.Value(x) * step)];
        return (terms.Sum(), terms.Sum(Math.Abs));
    }

    private static Factor SlowFactor(Random random, string x) => random.Pick<Factor>(
        new("1", IsPositive: true, _ => 1),
        new($"{x}^2", IsPositive: true, y => y * y),
        new($"cos({x})", IsPositive: false, Math.Cos),
        new($"(1 - {x})", IsPositive: false, y => 1 - y));

    private static double LogCounts(string state, double s, int n) => state switch
    {
        "Thermal" => (n * Math.Log(s / (1 + s))) - Math.Log(1 + s),
        "Coherent" => Poisson.PMFLn(s * s, n),
        _ when n % 2 == 1 => double.NegativeInfinity,
        _ =>
            SpecialFunctions.BinomialLn(n, n / 2) + (n * Math.Log(Math.Abs(Math.Tanh(s)) / 2)) - Math.Log(Math.Cosh(s)),
    };

    private static double LogPositions(string state, double s, double q) => state switch
    {
        "Thermal" => Normal.PDFLn(0, Math.Sqrt(s + 0.5), q),
        "Coherent" => Normal.PDFLn(Math.Sqrt(2) * s, Math.Sqrt(0.5), q),
        _ => Normal.PDFLn(0, Math.Exp(-s) / Math.Sqrt(2), q),
    };

    internal sealed record Factor(string Text, bool IsPositive, Func<double, double> Value);
}
