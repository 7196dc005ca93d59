using System.Collections.Concurrent;
using System.Numerics;
using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Kernel.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using MathNet.Numerics;

namespace Cvq.Search.Sampling;

/// <summary>
/// A scalar's value in floating point, with no error bound, and NaN where it is not defined. It guides searches and decides nothing.
/// </summary>
public static class Approximation
{
    private const int RememberedMoments = 4096;

    /// <summary>The nearest doubles to some values, in the order of the symbols given.</summary>
    public static double[] ToPoint(this Valuation values, IEnumerable<Symbol> symbols) =>
        [.. symbols.Select(symbol => Of(values[symbol]).Real)];

    private static readonly ConcurrentDictionary<(int, int, double, double), double> Moments = new();

    public static Complex Of(Scalar constant) => Of(constant, _ => double.NaN);

    /// <summary>The value where each symbol has the coordinate of <paramref name="point"/> at its own index.</summary>
    public static Complex Of(Scalar x, IReadOnlyList<Symbol> symbols, double[] point) => Of(x, Coordinates(symbols, point));

    public static Complex Of(Scalar x, Func<Symbol, double> valueOf) => WithScale(x, valueOf).Value;

    /// <summary>The value, and a size that its rounding error is proportional to.</summary>
    internal static (Complex Value, double Scale) WithScale(Scalar x, Func<Symbol, double> valueOf)
    {
        Effort.Spend(1 + (x.Terms.Length / 8));
        var (sum, scale) = (Complex.Zero, 0.0);
        foreach (var (coefficient, monomial) in x.Terms)
        {
            if (monomial.HasIndicator && monomial.Indicators.Any(guard => OfAtom(guard, valueOf) == 0))
            {
                continue;
            }

            var exponent = monomial.Exponent.IsZero ? 0 : Of(monomial.Exponent, valueOf);
            var term = coefficient.ToComplex() * (exponent.Imaginary == 0 ? Math.Exp(exponent.Real) : Complex.Exp(exponent));
            foreach (var (atom, power) in monomial.Factors)
            {
                var value = OfAtom(atom, valueOf);
                term *= power == 1 ? value : value.Imaginary == 0 ? Math.Pow(value.Real, power) : Complex.Pow(value, power);
            }

            (sum, scale) = (sum + term, scale + (term.Magnitude * (1 + exponent.Magnitude)));
        }

        return (sum, scale);
    }

    internal static Func<Symbol, double> Coordinates(IReadOnlyList<Symbol> symbols, double[] point) => symbol =>
    {
        for (int i = 0; i < symbols.Count; i++)
        {
            if (symbols[i].Equals(symbol))
            {
                return point[i];
            }
        }

        return double.NaN;
    };

    internal static bool IsFinite(double x) => !double.IsNaN(x) && !double.IsInfinity(x);

    private static Complex OfAtom(Atom atom, Func<Symbol, double> valueOf)
    {
        var argument = atom.Arguments.IsEmpty ? 0 : Of(atom.Arguments[0], valueOf);
        bool isReal = Math.Abs(argument.Imaginary) <= 1e-14 * Math.Abs(argument.Real);
        double x = argument.Real;
        return atom switch
        {
            Symbol symbol => valueOf(symbol),
            Pi => Math.PI,
            RootLog log => log.Enclose(64).Middle.ToDouble(),
            _ when double.IsNaN(x) => double.NaN,
            Root => isReal ? Math.Sqrt(x is < 0 and > -1e-15 ? 0 : x) : Complex.Sqrt(argument),
            Reciprocal => x == 0 ? double.NaN : 1 / x,
            Log => x > 0 ? Math.Log(x) : double.NaN,
            Erf => isReal ? SpecialFunctions.Erf(x) : ComplexErf(argument),
            Floor => Math.Floor(x),
            Indicator { Extent: var extent } =>
                Clears(x - extent.Low?.ToDouble(), extent.HasLow) && Clears(extent.High?.ToDouble() - x, extent.HasHigh) ? 1 : 0,
            GkpMoment moment => Moment(moment.PositionPower, moment.MomentumPower, x, Of(moment.Kappa, valueOf).Real),
            Integral integral => integral.Approximate(integral.Arguments.Select(each => Of(each, valueOf).Real)),
            _ => double.NaN,
        };
    }

    private static bool Clears(double? margin, bool isClosed) => margin is null or > 0 || (isClosed && margin == 0);

    private static Interval Exactly(double x) => Interval.Of(Rational.FromDouble(x), 64);

    private static Complex ComplexErf(Complex z) =>
        IsFinite(z.Magnitude) && new ComplexInterval(Exactly(z.Real), Exactly(z.Imaginary)).Erf() is { Re.IsBounded: true } value
            ? new Complex(value.Re.Middle.ToDouble(), value.Im.Middle.ToDouble())
            : double.NaN;

    private static double Moment(int j, int k, double delta, double kappa)
    {
        if (!(delta > 0 && kappa > 0 && IsFinite(delta + kappa)))
        {
            return double.NaN;
        }

        if (Moments.Count > RememberedMoments)
        {
            Moments.Clear();
        }

        // The charge is the same whether or not the value is remembered, or verdicts would depend on earlier claims.
        Effort.Spend(50 * (2 + j + k));
        using var uncounted = Effort.Begin(long.MaxValue);
        return Moments.GetOrAdd((j, k, delta, kappa), _ => GkpMoments.Of(j, k, Exactly(delta), Exactly(kappa)).Lower.ToDouble());
    }
}
