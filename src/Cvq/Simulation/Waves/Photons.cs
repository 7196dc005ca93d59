using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Cvq.Simulation.Waves;

/// <summary>Passive optics on photon numbers, where it needs no cutoff.</summary>
internal static class Photons
{
    /// <summary>
    /// The beamsplitter a† → A = a† cos θ + b† sin θ, b† → B = b† cos θ − a† sin θ, one total number N at a time. The image
    /// of |m, n⟩ is (√m·A·image of |m − 1, n⟩ + √n·B·image of |m, n − 1⟩)/N; either half alone would amplify rounding errors.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Split(Site a, Site b, double theta)
    {
        var (sin, cos) = Math.SinCos(theta);
        var wave = Wave.Join(a, b).Lead(b).Lead(a);
        var (x, y) = (a.Axis, b.Axis);
        int size = (int)(x.Last + y.Last) + 1, width = wave.Width / y.Count, pitch = size + 1;
        var (result, block) = (Amplitudes.Zeros((double)size * size * width, wave.Budget), Amplitudes.Zeros(size * width, wave.Budget));
        double[] roots = [.. Enumerable.Range(0, size + 1).Select(n => Math.Sqrt(n))];

        // images[(k + 1)·pitch + m + 1] = ⟨k, N − k|U|m, N − m⟩, inside a border of zeros.
        wave.Budget.MakeRoom(2.0 * pitch * pitch);
        double[] images = new double[pitch * pitch], before = new double[pitch * pitch];
        images[pitch + 1] = 1;
        for (int total = 0; total < size; total++)
        {
            int low = Math.Max(0, total - (int)y.Last), high = Math.Min(total, (int)x.Last);
            if (total > 0)
            {
                (images, before) = (before, images);
                for (int k = 0; k <= total; k++)
                {
                    double toA = roots[k] / total, toB = roots[total - k] / total;
                    Span<double> raised = before.AsSpan(k * pitch, pitch), kept = before.AsSpan((k + 1) * pitch, pitch);
                    var image = images.AsSpan((k + 1) * pitch, pitch);
                    for (int m = low; m <= high; m++)
                    {
                        image[m + 1] = (roots[m] * ((cos * toA * raised[m]) + (sin * toB * kept[m])))
                            + (roots[total - m] * ((cos * toB * kept[m + 1]) - (sin * toA * raised[m + 1])));
                    }
                }
            }

            int first = Math.Max(low, (int)x.Start), count = Math.Min(high, total - (int)y.Start) - first + 1;
            for (int m = first; m < first + count; m++)
            {
                wave.Values.Row(((m - (int)x.Start) * y.Count) + total - m - (int)y.Start, width).CopyTo(block.Row(m - first, width));
            }

            for (int k = 0; k <= total && count > 0; k++)
            {
                result.Row((k * size) + total - k, width).Combine(images.AsSpan(((k + 1) * pitch) + first + 1, count), block);
            }
        }

        block.Release();
        wave[b] = new(b, 0, size);
        wave.Replace(new(a, 0, size), result);
        wave.Trim(a);
        wave.Trim(b);
    }

    /// <summary>Pure loss, by counting the photons lost: K_l|n⟩ = √(C(n, l)·t^(n − l)·(1 − t)^l)·|n − l⟩, for 0 &lt; t &lt; 1.</summary>
    public static void Lose(Site mode, double t, Chance chance)
    {
        var wave = mode.Wave.Lead(mode);
        var (axis, weights) = (wave.Head, wave.Marginal(mode));
        double kept = Math.Log(t), gone = Math.Log(1 - t);
        double Binomial(int n, int l) => l > n ? 0 : Math.Exp(SpecialFunctions.BinomialLn(n, l) + ((n - l) * kept) + (l * gone));
        var chances = new double[wave.Budget.Reserve(axis.Last + 1)];
        for (int j = 0; j < axis.Count; j++)
        {
            // From the most likely count outwards, so that nothing underflows before it is negligible.
            int n = (int)axis[j], likeliest = (int)(n * (1 - t));
            double peak = weights[j] * Binomial(n, likeliest), odds = (1 - t) / t, term = peak;
            for (int l = likeliest; l <= n && term > 1e-20; term *= odds * (n - l) / (l + 1), l++)
            {
                chances[l] += term;
            }

            term = peak;
            for (int l = likeliest; l > 0 && term > 1e-20; l--)
            {
                chances[l - 1] += term *= l / (odds * (n - l + 1));
            }
        }

        int lost = chance.Pick(chances);
        wave.Multiply(n => Math.Sqrt(Binomial((int)n, lost)));
        wave.Head = axis with { Start = axis.Start - lost };
        wave.Normalise();
        wave.Settle();
    }
}
