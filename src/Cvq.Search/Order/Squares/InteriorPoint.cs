using Cvq.Kernel.Circuits;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using MathNet.Numerics.LinearAlgebra;
using Complex = System.Numerics.Complex;

namespace Cvq.Search.Order.Squares;

/// <summary>Tr(A·X) = b, for a sparse Hermitian A.</summary>
internal sealed record TraceEquation(ImmutableArray<(int Row, int Column, Complex Value)> Entries, double Value)
{
    public double At(Matrix<Complex> x) => Entries.Sum(entry => (entry.Value * x[entry.Column, entry.Row]).Real);
}

/// <summary>
/// Finds a positive matrix of the greatest rank that meets linear equations, by primal-dual path following from an
/// infeasible start with no objective. The direction is that of Helmberg, Kojima and Monteiro.
/// </summary>
internal static class InteriorPoint
{
    private const int MostSteps = 60;
    private const double Centring = 0.2;
    private const double Converged = 1e-13;
    private const double Acceptable = 1e-8;
    private const double Stalled = 1e-2;

    /// <summary>An approximate solution, or null when there seems to be none.</summary>
    public static Matrix<Complex>? Solve(int size, IReadOnlyList<TraceEquation> equations)
    {
        double scale = equations.Select(equation => Math.Abs(equation.Value)).DefaultIfEmpty().Max();
        var z = Matrix<Complex>.Build.DenseIdentity(size);
        var (x, slack) = (z * (10 * scale), z);
        double Residual() => equations.Select(equation => Math.Abs(equation.Value - equation.At(x))).DefaultIfEmpty().Max() / scale;
        for (int step = 0, stalls = 0; step < MostSteps && stalls < 3 && Residual() > Converged; step++)
        {
            // X + ΔX = μZ⁻¹ − X·ΔZ·Z⁻¹ meets the equations, with ΔZ = −slack − Σ y·A, where the slack is Z's part outside
            // the span of the A.
            var inverse = Floats.Power(z, -1, 0);
            var target = (inverse * (Centring * (x * z).Trace().Real / size)) + (x * slack * inverse);
            var shortfall = Vector<double>.Build.DenseOfEnumerable(equations.Select(equation => equation.Value - equation.At(target)));
            var y = Schur(equations, x, inverse).Solve(shortfall);
            if (!Approximation.IsFinite(y.L2Norm()))
            {
                break;
            }

            var combined = Combine(equations, y, size);
            var dx = target + (x * combined * inverse) - x;
            dx = (dx + dx.ConjugateTranspose()) / 2;
            var dz = -slack - combined;
            var (primal, dual) = (Reach(x, dx), Reach(z, dz));
            (x, z, slack) = (x + (dx * primal), z + (dz * dual), slack * (1 - dual));
            stalls = primal < Stalled ? stalls + 1 : 0;
        }

        return Residual() < Acceptable ? x : null;
    }

    private static Matrix<Complex> Combine(IReadOnlyList<TraceEquation> equations, Vector<double> weights, int size)
    {
        var sum = Matrix<Complex>.Build.Dense(size, size);
        for (int k = 0; k < equations.Count; k++)
        {
            foreach (var (row, column, value) in equations[k].Entries)
            {
                sum[row, column] += weights[k] * value;
            }
        }

        return sum;
    }

    // Re Tr(A_k·X·A_l·Z⁻¹).
    private static Matrix<double> Schur(IReadOnlyList<TraceEquation> equations, Matrix<Complex> x, Matrix<Complex> inverse)
    {
        long entries = equations.Sum(equation => equation.Entries.Length);
        Effort.Spend(((entries * entries) + ((long)equations.Count * equations.Count * equations.Count / 8)) / 128);
        var (left, right) = (x.ToArray(), inverse.ToArray());
        var schur = Matrix<double>.Build.Dense(equations.Count, equations.Count);
        for (int k = 0; k < equations.Count; k++)
        {
            for (int l = 0; l <= k; l++)
            {
                double sum = 0;
                foreach (var a in equations[k].Entries)
                {
                    foreach (var b in equations[l].Entries)
                    {
                        sum += (a.Value * left[a.Column, b.Row] * b.Value * right[b.Column, a.Row]).Real;
                    }
                }

                schur[k, l] = schur[l, k] = sum;
            }
        }

        return schur;
    }

    // The longest step, up to 1, that stays well inside the cone.
    private static double Reach(Matrix<Complex> point, Matrix<Complex> direction)
    {
        var whitening = Floats.Power(point, -0.5, 0);
        return 1 / Math.Max(1, -Floats.Eigen(whitening * direction * whitening).Values[0] / 0.9);
    }
}
