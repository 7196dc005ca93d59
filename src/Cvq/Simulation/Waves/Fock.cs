using System.Runtime.CompilerServices;

namespace Cvq.Simulation.Waves;

/// <summary>Moves a mode between photon numbers and a grid, by ⟨x, φ|n⟩ = e^(−iφn)·h_n(x) for the Hermite functions h_n.</summary>
internal static class Fock
{
    /// <summary>How far a state of at most n photons reaches in phase space: the turning point, and the tail beyond it.</summary>
    public static double Radius(double n, Budget budget) => Math.Sqrt((2 * n) + 1) + (0.62 * budget.Deviations / Math.Pow(n + 1, 0.1));

    /// <summary>Leads with a register in its basis of labels, which for a mode are photon numbers.</summary>
    public static Wave ToLabels(Site site)
    {
        var wave = site.Wave.Lead(site);
        if (!wave.Head.IsGrid)
        {
            return wave;
        }

        // The sum Σ h_n(x)ψ(x) is the integral once no frequency of the product reaches 2π/Step. Refining also tightens the box.
        double Need() => wave.Head.Conjugate.Reach + Radius(Numbers(wave).Last, wave.Budget);
        while (Need() > Math.Tau / wave.Head.Step)
        {
            Grid.Fourier(wave, 1);
            Grid.Fourier(wave, -1, wave.Head.Range.Reach + Radius(Numbers(wave).Last + 4, wave.Budget) - wave.Head.Range.Length + 1);
        }

        var (grid, numbers, before) = (wave.Head, Numbers(wave), wave.Values.Weight());
        wave.Map(numbers, Hermite(numbers, grid, (grid.Count, 1), wave.Budget));
        wave.Budget.Lose(Math.Abs(before - wave.Values.Weight()) / Math.Max(before, 1));
        wave.Trim(site);
        wave.Tilt(grid.Angle);
        return wave;
    }

    public static void ToGrid(Wave wave, double phi, double room)
    {
        var numbers = wave.Head;
        double radius = Radius(numbers.Last, wave.Budget), step = Math.Tau / ((2 * radius) + Math.Max(room, 0));
        int half = wave.Budget.Reserve(Math.Ceiling(radius / step));
        var grid = Axis.Centred(numbers.Site, half, step, radius) with { Angle = phi };
        wave.Tilt(-phi);
        wave.Map(grid, Hermite(numbers, grid, (1, numbers.Count), wave.Budget));
        wave.Trim(grid.Site);
    }

    /// <summary>Contracts the leading photon numbers with ⟨x, φ|.</summary>
    public static void Evaluate(Wave wave, double phi, double x)
    {
        var point = new Axis(wave.Head.Site, x, 1) { IsGrid = true };
        wave.Tilt(-phi);
        wave.Map(point, Hermite(wave.Head, point, (1, 0), wave.Budget));
    }

    /// <summary>The photon numbers that the leading grid's box allows, by 2n + 1 = x² + p², and the tails of their rings.</summary>
    private static Axis Numbers(Wave wave)
    {
        var (x, p) = (wave.Head.Range, wave.Head.Conjugate);
        double side = Math.Max(x.Reach, p.Reach), far = Math.Max(double.Hypot(x.Reach, p.Reach), side + (5 / Math.Cbrt(2 * side)));
        double near = Math.Max(0, double.Hypot(x.Gap, p.Gap) - Radius(0, wave.Budget));
        int most = wave.Budget.Reserve(Math.Ceiling(far * far / 2) + 4), least = (int)(near * near / 2);
        return new(wave.Head.Site, least, most - least + 1);
    }

    /// <summary>
    /// h_n(x)·√Step, by h_(n+1) = √(2/(n + 1))·x·h_n − √(n/(n + 1))·h_(n−1). Since h_0 underflows past x = 38, each point
    /// carries its own power of e.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Hermite(Axis numbers, Axis grid, (int Number, int Point) stride, Budget budget)
    {
        const double Fold = 200;
        double large = Math.Exp(Fold);
        budget.Reserve(numbers.Last * grid.Count / 16);
        var table = new double[budget.Reserve((double)numbers.Count * grid.Count)];
        budget.MakeRoom(5.0 * grid.Count);
        var points = new (double X, double Before, double Now, double Exponent, double Scale)[grid.Count];
        for (int j = 0; j < points.Length; j++)
        {
            double exponent = (Math.Log(grid.Step / Math.Sqrt(Math.PI)) - (grid[j] * grid[j])) / 2;
            points[j] = (grid[j], 0, 1, exponent, Math.Exp(exponent));
        }

        for (int n = 0, row = -(int)numbers.Start; row < numbers.Count; n++, row++)
        {
            double up = Math.Sqrt(2.0 / (n + 1)), down = Math.Sqrt(n / (n + 1.0));
            for (int j = 0; j < points.Length; j++)
            {
                ref var h = ref points[j];
                if (row >= 0 && h.Exponent > -1.5 * Fold)
                {
                    table[(row * stride.Number) + (j * stride.Point)] = h.Now * h.Scale;
                }

                (h.Before, h.Now) = (h.Now, (up * h.X * h.Now) - (down * h.Before));
                if (Math.Abs(h.Now) > large)
                {
                    h = (h.X, h.Before / large, h.Now / large, h.Exponent + Fold, Math.Exp(h.Exponent + Fold));
                }
            }
        }

        return table;
    }
}
