using System.Numerics;
using Cvq.Simulation.Waves;

namespace Cvq.Simulation.Formulas;

/// <summary>
/// Weights w with Σ w_j·ρ(x_j)·Step = ∫ f·ρ, for a smooth ρ and an f with jumps. In each cell ρ is replaced by its polynomial
/// through the eight nearest points, and the moments of f are taken by bisection.
/// </summary>
internal static class ProductRule
{
    private const int Order = 8;
    private const int FewestCells = 256;

    /// <summary>Lagrange[i][n] is the coefficient of uⁿ in the polynomial that is 1 at u = i − 3.5 and 0 at the other points.</summary>
    private static readonly double[][] Lagrange = [.. Enumerable.Range(0, Order).Select(Cardinal)];

    public static Complex[] Weights(Axis axis, Func<double, Complex> f)
    {
        var weights = new Complex[axis.Count];
        var moments = new Complex[Order];
        int pieces = (FewestCells + axis.Count - 1) / axis.Count;
        var left = f(axis.Start);
        for (int cell = 0; cell + 1 < axis.Count; cell++)
        {
            double middle = axis[cell] + (axis.Step / 2);
            Complex Local(double u) => f(middle + (u * axis.Step));
            for (int piece = 0; piece < pieces; piece++)
            {
                double from = ((double)piece / pieces) - 0.5, to = from + (1.0 / pieces);
                var right = Local(to);
                Bisect(Local, from, to, left, right, moments);
                left = right;
            }

            for (int i = Math.Max(0, 3 - cell); i < Order && cell + i - 3 < weights.Length; i++)
            {
                for (int n = 0; n < Order; n++)
                {
                    weights[cell + i - 3] += Lagrange[i][n] * moments[n];
                }
            }

            Array.Clear(moments);
        }

        return weights;
    }

    /// <summary>Lobatto's five-point rule, on pieces small enough that Simpson's rule agrees with it.</summary>
    private static void Bisect(Func<double, Complex> f, double from, double to, Complex first, Complex last, Complex[] moments)
    {
        double length = to - from, middle = (from + to) / 2, offset = Math.Sqrt(3.0 / 7) * length / 2;
        Complex centre = f(middle), inner = f(middle - offset), outer = f(middle + offset);
        var gap = ((first + last) * ((1.0 / 20) - (1.0 / 6))) + ((inner + outer) * (49.0 / 180)) + (centre * ((16.0 / 45) - (2.0 / 3)));
        if (Complex.IsFinite(gap) && Size(gap) * length > 1e-9 * (Size(first) + Size(centre) + Size(last) + Size(inner) + Size(outer)))
        {
            Bisect(f, from, middle, first, centre, moments);
            Bisect(f, middle, to, centre, last, moments);
            return;
        }

        Add(moments, from, first * (length / 20));
        Add(moments, middle - offset, inner * (length * 49 / 180));
        Add(moments, middle, centre * (length * 16 / 45));
        Add(moments, middle + offset, outer * (length * 49 / 180));
        Add(moments, to, last * (length / 20));
    }

    private static double Size(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary);

    private static void Add(Complex[] moments, double u, Complex value)
    {
        for (int n = 0; n < moments.Length && value != 0; n++, value = new(value.Real * u, value.Imaginary * u))
        {
            moments[n] += value;
        }
    }

    private static double[] Cardinal(int i) => Enumerable.Range(0, Order).Where(j => j != i)
        .Aggregate(new MathNet.Numerics.Polynomial(1.0), (product, j) => product * new MathNet.Numerics.Polynomial(3.5 - j, 1) / (i - j))
        .Coefficients;
}
