using System.Numerics;
using Cvq.Syntax.Predicates;
using MathNet.Numerics;

namespace Cvq.Simulation.Formulas;

/// <summary>The functions of the predicate language, on numbers. Outside its domain each gives NaN.</summary>
internal static class Rules
{
    /// <summary>The language's numbers are exact, so 0.1·30 must equal 3: numbers this close, relatively, are the same.</summary>
    private const double Slack = 1e-13;

    public static IReadOnlyDictionary<string, Func<Complex, Complex>> Smooth { get; } = new Dictionary<string, Func<Complex, Complex>>
    {
        ["exp"] = z => z.Imaginary == 0 ? Math.Exp(z.Real) : Complex.Exp(z),
        ["sin"] = z => z.Imaginary == 0 ? Math.Sin(z.Real) : Complex.Sin(z),
        ["cos"] = z => z.Imaginary == 0 ? Math.Cos(z.Real) : Complex.Cos(z),
        ["sinh"] = Complex.Sinh,
        ["cosh"] = Complex.Cosh,
        ["sqrt"] = z => Real(z) is var x && x is < 0 and > -Slack ? 0 : Math.Sqrt(x),
        ["log"] = z => Math.Log(Real(z)),
        ["tan"] = z => Math.Tan(Real(z)),
        ["tanh"] = z => Math.Tanh(Real(z)),
        ["erf"] = z => SpecialFunctions.Erf(Real(z)),
    };

    public static IReadOnlyDictionary<string, Func<Complex, Complex, Complex>> Piecewise { get; } =
        new Dictionary<string, Func<Complex, Complex, Complex>>
        {
            ["abs"] = (z, _) => z.Imaginary == 0 ? Math.Abs(z.Real) : z.Magnitude,
            ["floor"] = (z, _) => Math.Floor(Snapped(Real(z))),
            ["round"] = (z, _) => Math.Round(Snapped(2 * Real(z)) / 2),
            ["min"] = (x, y) => Math.Min(Real(x), Real(y)),
            ["max"] = (x, y) => Math.Max(Real(x), Real(y)),
            ["mod"] = (x, period) => Real(x) - (Real(period) * Math.Floor(Snapped((Real(x) / Real(period)) + 0.5))),
        };

    public static double Real(Complex z) => Math.Abs(z.Imaginary) <= Slack * (1 + Math.Abs(z.Real)) ? z.Real : double.NaN;

    /// <summary>The product in which 0 is a guard: it excuses the other factor.</summary>
    public static Complex Times(Complex x, Complex y) => x == 0 || y == 0 ? 0 : x * y;

    public static Complex Power(Complex x, Complex y) => x.Imaginary == 0 && y.Imaginary == 0
        ? (y.Real == 2 ? x.Real * x.Real : Math.Pow(x.Real, y.Real))
        : (y == 0 ? 1 : Complex.Pow(x, y));

    /// <summary>1 or 0, and NaN when either side is not a real number.</summary>
    public static double Holds(Complex x, Relation relation, Complex y)
    {
        double gap = Real(x) - Real(y);
        bool areEqual = Math.Abs(gap) <= (Slack * Math.Min(Math.Abs(x.Real), Math.Abs(y.Real))) + (Slack / 100);
        bool holds = relation switch
        {
            Relation.Less => gap < 0 && !areEqual,
            Relation.LessOrEqual => gap < 0 || areEqual,
            Relation.Greater => gap > 0 && !areEqual,
            Relation.GreaterOrEqual => gap > 0 || areEqual,
            Relation.Equal => areEqual,
            Relation.NotEqual => !areEqual,
            _ => throw new ArgumentOutOfRangeException(nameof(relation)),
        };
        return double.IsNaN(gap) ? double.NaN : holds ? 1 : 0;
    }

    /// <summary>The nearest integer, if the number is one but for rounding.</summary>
    public static double Snapped(double x) => Math.Abs(x - Math.Round(x)) <= Slack * Math.Abs(x) ? Math.Round(x) : x;
}
