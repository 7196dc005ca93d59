using System.Numerics;
using System.Runtime.CompilerServices;

namespace Cvq.Simulation.Gaussians;

/// <summary>The vectorised kernels of the Gaussian engine. A matrix s is given by rows.</summary>
internal static class RowMixing
{
    /// <summary>y ← y + a·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(double[] y, double a, double[] x, int length)
    {
        int j = 0;
        for (; j <= length - Vector<double>.Count; j += Vector<double>.Count)
        {
            (new Vector<double>(y, j) + (a * new Vector<double>(x, j))).CopyTo(y, j);
        }

        for (; j < length; j++)
        {
            y[j] += a * x[j];
        }
    }

    /// <summary>(x, y) ← s·(x, y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mix(double[] x, double[] y, ReadOnlySpan<double> s, int length)
    {
        int j = 0;
        for (; j <= length - Vector<double>.Count; j += Vector<double>.Count)
        {
            Vector<double> a = new(x, j), b = new(y, j);
            ((s[0] * a) + (s[1] * b)).CopyTo(x, j);
            ((s[2] * a) + (s[3] * b)).CopyTo(y, j);
        }

        for (; j < length; j++)
        {
            (x[j], y[j]) = ((s[0] * x[j]) + (s[1] * y[j]), (s[2] * x[j]) + (s[3] * y[j]));
        }
    }

    /// <summary>(w, x, y, z) ← s·(w, x, y, z).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mix(double[] w, double[] x, double[] y, double[] z, ReadOnlySpan<double> s, int length)
    {
        int j = 0;
        s = s[..16];
        for (; j <= length - Vector<double>.Count; j += Vector<double>.Count)
        {
            Vector<double> a = new(w, j), b = new(x, j), c = new(y, j), d = new(z, j);
            ((s[0] * a) + (s[1] * b) + (s[2] * c) + (s[3] * d)).CopyTo(w, j);
            ((s[4] * a) + (s[5] * b) + (s[6] * c) + (s[7] * d)).CopyTo(x, j);
            ((s[8] * a) + (s[9] * b) + (s[10] * c) + (s[11] * d)).CopyTo(y, j);
            ((s[12] * a) + (s[13] * b) + (s[14] * c) + (s[15] * d)).CopyTo(z, j);
        }

        for (; j < length; j++)
        {
            var (a, b, c, d) = (w[j], x[j], y[j], z[j]);
            w[j] = (s[0] * a) + (s[1] * b) + (s[2] * c) + (s[3] * d);
            x[j] = (s[4] * a) + (s[5] * b) + (s[6] * c) + (s[7] * d);
            y[j] = (s[8] * a) + (s[9] * b) + (s[10] * c) + (s[11] * d);
            z[j] = (s[12] * a) + (s[13] * b) + (s[14] * c) + (s[15] * d);
        }
    }

    /// <summary>Applies s to the entries of one row at a and a + 1, and at b and b + 1 if b is another place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MixEntries(double[] row, int a, int b, ReadOnlySpan<double> s)
    {
        ReadOnlySpan<int> places = [a, a + 1, b, b + 1];
        places = places[..(a == b ? 2 : 4)];
        Span<double> mixed = [0, 0, 0, 0];
        for (int j = 0; j < places.Length; j++)
        {
            for (int k = 0; k < places.Length; k++)
            {
                mixed[j] += s[(j * places.Length) + k] * row[places[k]];
            }
        }

        for (int j = 0; j < places.Length; j++)
        {
            row[places[j]] = mixed[j];
        }
    }
}
