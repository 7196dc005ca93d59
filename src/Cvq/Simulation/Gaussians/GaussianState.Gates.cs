using System.Runtime.CompilerServices;

namespace Cvq.Simulation.Gaussians;

internal sealed partial class GaussianState
{
    /// <summary>Past this, rounding errors in a covariance are no longer small beside the vacuum's 1/2.</summary>
    private const double LargestSharedVariance = 1e12;

    /// <summary>A matrix up to this size stays in the nearest cache, where columns cost no more than rows.</summary>
    private const int Small = 32;

    /// <summary>Gates that have moved the means, and are yet to move the covariances. A and B are the places of their q.</summary>
    private readonly List<(int A, int B, double[] Matrix)> pending = [];

    /// <summary>x → Sx and V → SVSᵀ, where S is a 2×2 or 4×4 matrix, by rows, on the quadratures of these modes.</summary>
    public void Transform(ReadOnlySpan<Site> modes, ReadOnlySpan<double> s)
    {
        int a = 2 * modes[0].Index, b = 2 * modes[^1].Index;
        RowMixing.MixEntries(means, a, b, s);
        if (Size <= Small && pending.Count == 0)
        {
            Conjugate(a, b, s);
            return;
        }

        pending.Add((a, b, s.ToArray()));
        if (pending.Count >= 8 * Size)
        {
            Flush();
        }
    }

    /// <summary>
    /// Columns are slow to write, so a long run of gates takes SVSᵀ = S(SV)ᵀ: two passes over rows, and one transposition.
    /// </summary>
    private void Flush()
    {
        if (pending.Count == 0)
        {
            return;
        }

        if (8 * pending.Count < Size)
        {
            pending.ForEach(gate => Conjugate(gate.A, gate.B, gate.Matrix));
        }
        else
        {
            pending.ForEach(gate => MixRows(gate.A, gate.B, gate.Matrix));
            Transpose();
            pending.ForEach(gate => MixRows(gate.A, gate.B, gate.Matrix));
            pending.ForEach(gate => CheckRanges(gate.A, gate.B));
        }

        pending.Clear();
    }

    private void MixRows(int a, int b, ReadOnlySpan<double> s)
    {
        if (a == b)
        {
            RowMixing.Mix(rows[a], rows[a + 1], s, Size);
        }
        else
        {
            RowMixing.Mix(rows[a], rows[a + 1], rows[b], rows[b + 1], s, Size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Conjugate(int a, int b, ReadOnlySpan<double> s)
    {
        MixRows(a, b, s);
        for (int k = 0; k < (a == b ? 2 : 4); k++)
        {
            RowMixing.MixEntries(rows[k < 2 ? a + k : b + k - 2], a, b, s);
        }

        var (w, x, y, z) = (rows[a], rows[a + 1], rows[b], rows[b + 1]);
        for (int j = 0, size = Size; j < size; j++)
        {
            var row = rows[j];
            (row[a], row[a + 1], row[b], row[b + 1]) = (w[j], x[j], y[j], z[j]);
        }

        CheckRanges(a, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transpose()
    {
        const int Tile = 16;
        for (int first = 0, size = Size; first < size; first += Tile)
        {
            for (int j = first + 1; j < size; j++)
            {
                for (int k = first, end = Math.Min(j, first + Tile); k < end; k++)
                {
                    (rows[j][k], rows[k][j]) = (rows[k][j], rows[j][k]);
                }
            }
        }
    }

    private void CheckRanges(int a, int b)
    {
        CheckRange(a, a == b ? double.MaxValue : LargestSharedVariance);
        CheckRange(b, a == b ? double.MaxValue : LargestSharedVariance);
    }
}
