using System.Numerics;
using Cvq.Simulation.Waves;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Simulation.Gaussians;

/// <summary>
/// Some modes of a Gaussian state as a wave function exp(−zᵀZz/2 + bᵀz), where z holds their positions, less the means, and
/// then one hidden position y for each direction in which they are mixed.
/// </summary>
/// <remarks>
/// With A = V_qq, G = V_pq·A⁻¹ and S = V_pp − G·V_qp, the Fourier transform of the Wigner function is
/// ρ(x, x′) = f(x)·f*(x′)·exp(xᵀCx′), for f = exp(−xᵀ(A⁻¹/4 + S − i·sym G)x/2) and C = S − A⁻¹/4 + i(G − Gᵀ)/2. The uncertainty
/// relation makes C = LL†, and ψ(x, y) = f(x)·exp(−xᵀLLᵀx/2 + √2·xᵀLy − y²/2) traces out to ρ.
/// </remarks>
internal sealed class Purification
{
    private readonly Complex[] means;
    private readonly Matrix<Complex> form;

    public Purification(GaussianState state, IReadOnlyList<Site> modes)
    {
        int n = modes.Count;
        Matrix<double> Block(int first, int second) =>
            Matrix<double>.Build.Dense(n, n, (j, k) => state.Covariance(modes[j], first, modes[k], second));
        Matrix<double> inverse = Block(0, 0).Inverse(), g = Block(1, 0) * inverse, s = Block(1, 1) - (g * Block(0, 1));
        var mixing = Matrix<Complex>.Build.Dense(n, n, (j, k) =>
            new(((s[j, k] + s[k, j]) / 2) - ((inverse[j, k] + inverse[k, j]) / 8), (g[j, k] - g[k, j]) / 2));
        var l = Factor(mixing, j => (1e-11 * s[j, j]) + (1e-14 * state.Covariance(modes[j], 1, modes[j], 1)));
        means = [.. modes.Select(state.Mean)];
        form = Matrix<Complex>.Build.Dense(n + l.Count, n + l.Count, (j, k) => (j < n, k < n) switch
        {
            (true, true) => l.Aggregate(
                new Complex((inverse[j, k] / 4) + s[j, k], -(g[j, k] + g[k, j]) / 2), (sum, column) => sum + (column[j] * column[k])),
            (false, false) => j == k ? 1 : 0,
            _ => -Math.Sqrt(2) * l[Math.Max(j, k) - n][Math.Min(j, k)],
        });
    }

    /// <summary>Puts these sites in the state, with the hidden positions as further axes. Every mean over it is exact.</summary>
    public Wave Whole(IEnumerable<Site> sites, Budget budget)
    {
        var hidden = Enumerable.Range(0, form.RowCount - means.Length).Select(_ => new Site(new(Kind.Mode)));
        return Tabulate([.. sites, .. hidden], new Complex[form.RowCount], budget);
    }

    /// <summary>Puts these sites in the pure state that reading the hidden positions leaves. On average that is the state.</summary>
    public Wave Drawn(IReadOnlyList<Site> sites, Chance chance, Budget budget)
    {
        int n = means.Length, hidden = form.RowCount - n;
        var linear = new Complex[n];
        if (hidden > 0)
        {
            var covariance = (2 * form.Real()).Inverse().SubMatrix(n, hidden, n, hidden);
            var y = covariance.Cholesky().Factor * CreateVector.Dense(hidden, _ => chance.Normal());
            linear = [.. -form.SubMatrix(0, n, n, hidden) * y.ToComplex()];
        }

        return Tabulate(sites, linear, budget);
    }

    /// <summary>The columns of L in C = LL†, by Cholesky's method with pivots, which stops at the rank of C.</summary>
    private static List<Complex[]> Factor(Matrix<Complex> c, Func<int, double> roundingError)
    {
        List<Complex[]> columns = [];
        while (Enumerable.Range(0, c.RowCount).MaxBy(j => c[j, j].Real / roundingError(j)) is var j && c[j, j].Real > roundingError(j))
        {
            var column = c.Column(j) / Math.Sqrt(c[j, j].Real);
            c -= column.OuterProduct(column.Conjugate());
            columns.Add([.. column]);
        }

        return columns;
    }

    // For Z = U + iW: V_qq = U⁻¹/2, V_pp = (U + WU⁻¹W)/2, ⟨z⟩ = U⁻¹·Re b and ⟨p⟩ = Im b − W⟨z⟩.
    private Wave Tabulate(IReadOnlyList<Site> sites, Complex[] linear, Budget budget)
    {
        int n = sites.Count;
        var z = form.SubMatrix(0, n, 0, n);
        Matrix<double> u = z.Real(), w = z.Imaginary(), inverse = u.Inverse(), momenta = u + (w * inverse * w);
        var centre = inverse * CreateVector.Dense(n, j => linear[j].Real);
        var drift = CreateVector.Dense(n, j => linear[j].Imaginary) - (w * centre);
        var (axes, slopes, size) = (new List<Axis>(), new Complex[n], 1.0);
        for (int j = 0; j < n; j++)
        {
            var mean = (j < means.Length ? means[j] : 0) + new Complex(centre[j], drift[j]);
            double reach = budget.Deviations * Math.Sqrt(inverse[j, j] / 2), band = budget.Deviations * Math.Sqrt(momenta[j, j] / 2);
            int half = budget.Reserve(Math.Ceiling(reach * band / Math.PI));
            axes.Add(new(sites[j], mean.Real - (half * Math.PI / band), (2 * half) + 1)
            {
                IsGrid = true,
                Step = Math.PI / band,
                Conjugate = Interval.Around(mean.Imaginary, band),
            });
            (slopes[j], size) = (new(0, mean.Imaginary), size * axes[j].Count);
        }

        var values = Amplitudes.Zeros(size, budget);
        Fill(values, axes, z.ToArray(), 0, 0, slopes);
        var wave = new Wave(axes, values, budget);
        wave.Normalise();
        budget.Lose(n * budget.Tail);
        return wave;
    }

    /// <summary>
    /// Writes exp(exponent + slopesᵀd − dᵀZd/2) over the axes from <paramref name="depth"/> on, for d the offset from their
    /// middle.
    /// </summary>
    private static void Fill(Amplitudes values, List<Axis> axes, Complex[,] z, int depth, Complex exponent, Complex[] slopes)
    {
        var (axis, later) = (axes[depth], new Complex[axes.Count]);
        for (int j = 0; j < axis.Count; j++)
        {
            double d = (j - (axis.Count / 2)) * axis.Step;
            var here = exponent + (d * (slopes[depth] - (d / 2 * z[depth, depth])));
            if (depth + 1 == axes.Count)
            {
                values[j] = here.Real > -36 ? Math.Exp(here.Real) * Wave.Cis(here.Imaginary) : 0;
                continue;
            }

            for (int k = depth + 1; k < axes.Count; k++)
            {
                later[k] = slopes[k] - (d * z[depth, k]);
            }

            Fill(values.Row(j, values.Length / axis.Count), axes, z, depth + 1, here, later);
        }
    }
}
