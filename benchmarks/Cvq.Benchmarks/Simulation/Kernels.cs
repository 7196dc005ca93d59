using System.Numerics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Cvq.Simulation.Gaussians;
using Cvq.Simulation.Waves;
using MathNet.Numerics.IntegralTransforms;

namespace Cvq.Benchmarks.Simulation;

/// <summary>Each vectorised kernel against the plain loop that does the same, on a grid of the size of a GKP round's.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[CategoriesColumn]
public class Kernels
{
    private const int Rows = 256;
    private const int Width = 128;

    private static readonly double[] Splitter = [0.6, 0, -0.8, 0, 0, 0.6, 0, -0.8, 0.8, 0, 0.6, 0, 0, 0.8, 0, 0.6];

    private readonly double[][] covariances = [.. Enumerable.Range(1, 4).Select(j => Enumerable.Repeat(1.0 / j, 512).ToArray())];
    private readonly double[] weights = [.. Enumerable.Range(1, Rows).Select(j => 1.0 / j)];
    private readonly Complex[] plain = [.. Enumerable.Range(0, Rows * Width).Select(j => Wave.Cis(j))];
    private readonly Complex[] plainResult = [.. Enumerable.Repeat(Complex.One, Rows * Width)];
    private readonly Complex[] line = new Complex[Rows];
    private readonly Amplitudes split = Amplitudes.Zeros(Rows * Width, new(new()));
    private readonly Amplitudes splitResult = Amplitudes.Zeros(Rows * Width, new(new()));

    [GlobalSetup]
    public void Fill()
    {
        for (int j = 0; j < plain.Length; j++)
        {
            (split[j], splitResult[j]) = (plain[j], 1);
        }
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Gaussian rows")]
    public void MixScalar()
    {
        var (w, x, y, z, s) = (covariances[0], covariances[1], covariances[2], covariances[3], Splitter);
        for (int j = 0; j < w.Length; j++)
        {
            var (a, b, c, d) = (w[j], x[j], y[j], z[j]);
            double Row(int k) => (s[k] * a) + (s[k + 1] * b) + (s[k + 2] * c) + (s[k + 3] * d);
            (w[j], x[j], y[j], z[j]) = (Row(0), Row(4), Row(8), Row(12));
        }
    }

    [Benchmark, BenchmarkCategory("Gaussian rows")]
    public void MixVector() => RowMixing.Mix(covariances[0], covariances[1], covariances[2], covariances[3], Splitter, 512);

    [Benchmark(Baseline = true), BenchmarkCategory("Phases")]
    public void MultiplyScalar()
    {
        for (int j = 0; j < plain.Length; j++)
        {
            plainResult[j] *= plain[j];
        }
    }

    [Benchmark, BenchmarkCategory("Phases")]
    public void MultiplyVector() => splitResult.Multiply(split);

    [Benchmark(Baseline = true), BenchmarkCategory("Change of basis")]
    public void CombineScalar()
    {
        Array.Clear(plainResult, 0, Width);
        for (int j = 0; j < Rows; j++)
        {
            for (int k = 0; k < Width; k++)
            {
                plainResult[k] += weights[j] * plain[(j * Width) + k];
            }
        }
    }

    [Benchmark, BenchmarkCategory("Change of basis")]
    public void CombineVector() => splitResult.Row(0, Width).Combine(weights, split);

    [Benchmark(Baseline = true), BenchmarkCategory("Fourier transform")]
    public void FourierByLines()
    {
        for (int k = 0; k < Width; k++)
        {
            plain.AsSpan(k * Rows, Rows).CopyTo(line);
            Fourier.Forward(line, FourierOptions.NoScaling);
        }
    }

    [Benchmark, BenchmarkCategory("Fourier transform")]
    public void FourierByRows()
    {
        split.CopyTo(splitResult);
        RowFft.Transform(splitResult, Rows);
    }
}
