using System.Numerics;

namespace Cvq.Simulation.Gaussians;

/// <summary>
/// A Gaussian state, pure or mixed, by its means and symmetrised covariances. Mode j has q in place 2j and p in place 2j + 1.
/// A gate touches only its own rows and columns.
/// </summary>
internal sealed class GaussianState : Group
{
    /// <summary>Past this, rounding errors in a covariance are no longer small beside the vacuum's 1/2.</summary>
    private const double LargestSharedVariance = 1e12;

    private readonly List<Site> sites;
    private readonly Budget budget;
    private double[] means = new double[2];
    private double[][] rows;

    /// <summary>Puts a mode, alone, in the thermal state of <paramref name="nbar"/> photons.</summary>
    public GaussianState(Site mode, double nbar, Budget budget)
    {
        (sites, this.budget, rows) = ([mode], budget, [[nbar + 0.5, 0], [0, nbar + 0.5]]);
        (mode.Group, mode.Index) = (this, 0);
    }

    private int Size => 2 * sites.Count;

    public static GaussianState Join(GaussianState x, GaussianState y) => x == y ? x : x.Size >= y.Size ? x.Absorb(y) : y.Absorb(x);

    /// <summary>⟨q⟩ + i⟨p⟩.</summary>
    public Complex Mean(Site mode) => new(means[2 * mode.Index], means[(2 * mode.Index) + 1]);

    /// <summary>The covariance of two quadratures, where 0 is q and 1 is p.</summary>
    public double Covariance(Site a, int first, Site b, int second) => rows[(2 * a.Index) + first][(2 * b.Index) + second];

    public void Shift(Site mode, double q, double p)
    {
        means[2 * mode.Index] += q;
        means[(2 * mode.Index) + 1] += p;
        CheckRange(mode, double.MaxValue);
    }

    public void AddNoise(Site mode, double variance)
    {
        int q = 2 * mode.Index;
        rows[q][q] += variance;
        rows[q + 1][q + 1] += variance;
    }

    /// <summary>x → Sx and V → SVSᵀ, where S is a 2×2 or 4×4 matrix, by rows, on the quadratures of these modes.</summary>
    public void Transform(ReadOnlySpan<Site> modes, ReadOnlySpan<double> s)
    {
        int n = 2 * modes.Length, a = 2 * modes[0].Index, b = 2 * modes[^1].Index;
        ReadOnlySpan<int> places = [a, a + 1, b, b + 1];
        places = places[..n];
        if (n == 2)
        {
            RowMixing.Mix(rows[a], rows[a + 1], s, Size);
        }
        else
        {
            RowMixing.Mix(rows[a], rows[a + 1], rows[b], rows[b + 1], s, Size);
        }

        RowMixing.MixEntries(means, places, s);
        foreach (int place in places)
        {
            RowMixing.MixEntries(rows[place], places, s);
        }

        foreach (var mode in modes)
        {
            Mirror(2 * mode.Index);
            CheckRange(mode, n == 2 ? double.MaxValue : LargestSharedVariance);
        }
    }

    /// <summary>Reads x = q cos φ + p sin φ with noise of deviation σ ≥ 0, and conditions the state on the outcome.</summary>
    public double Read(Site mode, double phi, double sigma, Chance chance)
    {
        var (sin, cos) = Math.SinCos(phi);
        int q = 2 * mode.Index, p = q + 1;
        var cross = new double[Size];
        RowMixing.Add(cross, cos, rows[q], Size);
        RowMixing.Add(cross, sin, rows[p], Size);
        double variance = (cos * cross[q]) + (sin * cross[p]) + (sigma * sigma);
        if (!(variance > 0))
        {
            throw budget.OutOfRange();
        }

        double surprise = Math.Sqrt(variance) * chance.Normal(), outcome = (cos * means[q]) + (sin * means[p]) + surprise;
        RowMixing.Add(means, surprise / variance, cross, Size);
        for (int j = 0; j < Size; j++)
        {
            if (cross[j] != 0)
            {
                RowMixing.Add(rows[j], -cross[j] / variance, cross, Size);
            }
        }

        // The back-action adds 1/(4σ²) to the conjugate quadrature p cos φ − q sin φ. After an exact reading the mode is dropped.
        double kick = sigma > 0 ? 1 / (4 * sigma * sigma) : 0;
        rows[q][q] += kick * sin * sin;
        rows[p][p] += kick * cos * cos;
        rows[p][q] = rows[q][p] -= kick * sin * cos;
        CheckRange(mode, double.MaxValue);
        return outcome;
    }

    /// <summary>Traces a mode out. The last mode takes its place.</summary>
    public void Remove(Site mode)
    {
        int gap = 2 * mode.Index, last = Size - 2;
        for (int k = 0; k < 2; k++)
        {
            (rows[gap + k], rows[last + k], means[gap + k]) = (rows[last + k], rows[gap + k], means[last + k]);
        }

        for (int j = 0; j < last; j++)
        {
            (rows[j][gap], rows[j][gap + 1]) = (rows[j][last], rows[j][last + 1]);
        }

        sites[mode.Index] = sites[^1];
        sites[^1].Index = mode.Index;
        sites.RemoveAt(sites.Count - 1);
    }

    /// <summary>This mode and all that a chain of correlations links to it. The state is a product of theirs and the rest's.</summary>
    public List<Site> CorrelatedWith(Site mode)
    {
        List<Site> found = [mode];
        var seen = new bool[sites.Count];
        seen[mode.Index] = true;
        for (int next = 0; next < found.Count; next++)
        {
            int q = 2 * found[next].Index;
            for (int j = 0; j < Size; j++)
            {
                if (!seen[j / 2] && Math.Abs(rows[q][j]) + Math.Abs(rows[q + 1][j]) > 1e-13 * Math.Sqrt(rows[j][j]))
                {
                    seen[j / 2] = true;
                    found.Add(sites[j / 2]);
                }
            }
        }

        return found;
    }

    private GaussianState Absorb(GaussianState other)
    {
        int start = Size, size = start + other.Size;
        if (size > means.Length)
        {
            // Growing by half keeps the cost of adding a mode at O(N) on average.
            int capacity = Math.Max(size, means.Length / 4 * 6);
            budget.Reserve((double)capacity * capacity);
            Array.Resize(ref means, capacity);
            Array.Resize(ref rows, capacity);
            for (int j = 0; j < capacity; j++)
            {
                Array.Resize(ref rows[j], capacity);
            }
        }

        foreach (var site in other.sites)
        {
            (site.Group, site.Index) = (this, sites.Count);
            sites.Add(site);
        }

        Array.Copy(other.means, 0, means, start, other.Size);
        for (int j = start; j < size; j++)
        {
            Array.Clear(rows[j], 0, start);
            Array.Copy(other.rows[j - start], 0, rows[j], start, other.Size);
        }

        for (int j = 0; j < start; j++)
        {
            Array.Clear(rows[j], start, other.Size);
        }

        return this;
    }

    /// <summary>Copies a mode's two rows into its columns.</summary>
    private void Mirror(int q)
    {
        var (first, second, all) = (rows[q], rows[q + 1], rows);
        for (int j = 0, size = Size; j < size; j++)
        {
            var row = all[j];
            row[q + 1] = second[j];
            row[q] = first[j];
        }
    }

    private void CheckRange(Site mode, double largest)
    {
        int q = 2 * mode.Index;
        if (!(rows[q][q] + rows[q + 1][q + 1] < largest && double.IsFinite(means[q] + means[q + 1])))
        {
            throw budget.OutOfRange();
        }
    }
}
