using System.Numerics;

namespace Cvq.Simulation.Gaussians;

/// <summary>
/// A Gaussian state, pure or mixed, by its means and symmetrised covariances. Mode j has q in place 2j and p in place 2j + 1.
/// A gate touches only its own rows and columns.
/// </summary>
internal sealed partial class GaussianState : Group
{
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
    public double Covariance(Site a, int first, Site b, int second)
    {
        Flush();
        return rows[(2 * a.Index) + first][(2 * b.Index) + second];
    }

    public void Shift(Site mode, double q, double p)
    {
        means[2 * mode.Index] += q;
        means[(2 * mode.Index) + 1] += p;
        CheckRange(2 * mode.Index, double.MaxValue);
    }

    public void AddNoise(Site mode, double variance)
    {
        Flush();
        int q = 2 * mode.Index;
        rows[q][q] += variance;
        rows[q + 1][q + 1] += variance;
    }

    /// <summary>Reads x = q cos φ + p sin φ with noise of deviation σ ≥ 0, and conditions the state on the outcome.</summary>
    public double Read(Site mode, double phi, double sigma, Chance chance)
    {
        Flush();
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
        CheckRange(2 * mode.Index, double.MaxValue);
        return outcome;
    }

    /// <summary>Traces a mode out. The last mode takes its place.</summary>
    public void Remove(Site mode)
    {
        Flush();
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
        Flush();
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
        other.Flush();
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

    private void CheckRange(int q, double largest)
    {
        if (!(rows[q][q] + rows[q + 1][q + 1] < largest && double.IsFinite(means[q] + means[q + 1])))
        {
            throw budget.OutOfRange();
        }
    }
}
