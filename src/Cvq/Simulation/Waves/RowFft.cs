using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.IntegralTransforms;

namespace Cvq.Simulation.Waves;

/// <summary>
/// X_k = Σ x_j·e^(−2πijk/N) down every column of a table whose number of rows N is a power of two. MathNet transforms one
/// line at a time; here a butterfly takes whole rows, so each lane of a vector holds another column.
/// </summary>
internal static class RowFft
{
    /// <summary>From this length on MathNet starts threads of its own, which parallel shots have no use for.</summary>
    private const int LongLine = 1024;

    private static readonly Complex[]?[] Twiddles = new Complex[32][];

    public static void Transform(Amplitudes table, int rows)
    {
        if (table.Length == rows && rows < LongLine)
        {
            TransformLine(table);
            return;
        }

        int width = table.Length / rows;
        for (int j = 1, reversed = 0; j < rows; j++)
        {
            int bit = rows >> 1;
            for (; (reversed & bit) != 0; bit >>= 1)
            {
                reversed ^= bit;
            }

            if (j < (reversed |= bit))
            {
                Exchange(table.Row(j, width).Re, table.Row(reversed, width).Re);
                Exchange(table.Row(j, width).Im, table.Row(reversed, width).Im);
            }
        }

        Merge(table, rows, width);
    }

    private static void TransformLine(Amplitudes line)
    {
        var samples = new Complex[line.Length];
        for (int j = 0; j < samples.Length; j++)
        {
            samples[j] = line[j];
        }

        Fourier.Forward(samples, FourierOptions.NoScaling);
        for (int j = 0; j < samples.Length; j++)
        {
            line[j] = samples[j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Exchange(Span<double> x, Span<double> y)
    {
        Span<Vector<double>> u = Amplitudes.Lanes(x), v = Amplitudes.Lanes(y);
        for (int j = 0; j < u.Length; j++)
        {
            (u[j], v[j]) = (v[j], u[j]);
        }

        for (int j = u.Length * Vector<double>.Count; j < x.Length; j++)
        {
            (x[j], y[j]) = (y[j], x[j]);
        }
    }

    // Depth first, so that each half is finished while it is still in the cache.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Merge(Amplitudes table, int rows, int width)
    {
        int half = rows / 2;
        Amplitudes even = table.Row(0, half * width), odd = table.Row(1, half * width);
        if (half > 1)
        {
            Merge(even, half, width);
            Merge(odd, half, width);
        }

        var twiddles = Twiddles[BitOperations.Log2((uint)rows)] ??= TwiddlesOf(rows);
        Span<double> xRe = even.Re, xIm = even.Im, yRe = odd.Re, yIm = odd.Im;
        for (int k = 0, at = 0; k < half; k++)
        {
            var (cos, sin, end) = (twiddles[k].Real, twiddles[k].Imaginary, at + width);
            if (width >= Vector<double>.Count)
            {
                Span<Vector<double>> a = Amplitudes.Lanes(xRe[at..end]), b = Amplitudes.Lanes(xIm[at..end]);
                Span<Vector<double>> c = Amplitudes.Lanes(yRe[at..end]), d = Amplitudes.Lanes(yIm[at..end]);
                for (int j = 0; j < a.Length; j++)
                {
                    Vector<double> re = (cos * c[j]) - (sin * d[j]), im = (cos * d[j]) + (sin * c[j]), u = a[j], v = b[j];
                    (a[j], b[j], c[j], d[j]) = (u + re, v + im, u - re, v - im);
                }

                at += a.Length * Vector<double>.Count;
            }

            for (; at < end; at++)
            {
                double re = (cos * yRe[at]) - (sin * yIm[at]), im = (cos * yIm[at]) + (sin * yRe[at]), u = xRe[at], v = xIm[at];
                (xRe[at], xIm[at], yRe[at], yIm[at]) = (u + re, v + im, u - re, v - im);
            }
        }
    }

    private static Complex[] TwiddlesOf(int rows) =>
        [.. Enumerable.Range(0, rows / 2).Select(k => Complex.FromPolarCoordinates(1, -Math.Tau * k / rows))];
}
