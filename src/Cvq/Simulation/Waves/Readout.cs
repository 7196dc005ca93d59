namespace Cvq.Simulation.Waves;

/// <summary>Measurements of a quadrature on a grid. Their outcomes follow the continuous density, not just its samples.</summary>
internal static class Readout
{
    /// <summary>Up to this many points, interpolating each is cheaper than two Fourier transforms.</summary>
    private const int FewPoints = 64;

    /// <summary>Reads the quadrature exactly, and takes the mode out of its wave.</summary>
    public static double Exact(Site mode, double phi, Chance chance)
    {
        var wave = mode.Axis.IsGrid ? Grid.Turn(mode, phi) : mode.Wave.Lead(mode);
        double x = Draw(wave, phi, chance);
        if (wave.Head.IsGrid)
        {
            Grid.Resample(wave, wave.Head with { Start = x, Count = 1 });
        }
        else
        {
            Fock.Evaluate(wave, phi, x);
        }

        wave.Collapse(0);
        return x;
    }

    /// <summary>Reads it with noise σ, and applies the Kraus operator exp(−(x − outcome)²/(4σ²)).</summary>
    public static double Noisy(Site mode, double phi, double sigma, Chance chance)
    {
        var wave = Grid.Turn(mode, phi);
        var (axis, deviations) = (wave.Head, wave.Budget.Deviations);
        double outcome = Draw(wave, phi, chance) + (sigma * chance.Normal());
        var kick = Interval.Around(0, deviations / (2 * sigma));
        double low = Math.Max(axis.Range.Low, outcome - (deviations * sigma));
        double high = Math.Min(axis.Range.High, outcome + (deviations * sigma));
        double step = Math.Tau / (axis.Conjugate.Length + kick.Length), count = Math.Ceiling((high - low) / step) + 1;
        if (axis.Room < kick.Length && count is > 1 and <= FewPoints)
        {
            Grid.Resample(wave, axis with { Start = low, Step = step, Count = (int)count });
            wave.Budget.Lose(2 * wave.Budget.Tail);
        }
        else
        {
            Grid.Turn(mode, phi, kick.Length);
        }

        wave.Multiply(x => Math.Exp(-Math.Pow((x - outcome) / (2 * sigma), 2)));
        Grid.Kick(mode, kick);
        wave.Normalise();
        wave.Settle();
        return outcome;
    }

    /// <summary>
    /// Pure loss, for 0 &lt; t &lt; 1. Reading the lost beam's quadrature is a noisy reading u of the mode's own, with
    /// σ² = t/(2(1 − t)), and leaves x → (x − (1 − t)u)/√t.
    /// </summary>
    public static void Lose(Site mode, double t, Chance chance)
    {
        double phi = mode.Axis.Angle, u = Noisy(mode, phi, Math.Sqrt(t / (2 * (1 - t))), chance);
        Grid.Shift(mode, -(1 - t) * u * Wave.Cis(phi));
        Grid.Stretch(mode, 1 / Math.Sqrt(t));
    }

    /// <summary>
    /// Draws a quadrature of the leading mode. The other registers are drawn first, which leaves one line. A band-limited line has
    /// weight 1 on every translate of its grid, so a point of a uniformly moved grid has exactly the density |ψ(x)|².
    /// </summary>
    private static double Draw(Wave wave, double phi, Chance chance)
    {
        var (axis, width, values) = (wave.Head, wave.Width, wave.Values);
        var weights = new double[width];
        for (int j = 0; j < axis.Count; j++)
        {
            Span<double> re = wave.Row(j).Re, im = wave.Row(j).Im;
            for (int k = 0; k < weights.Length; k++)
            {
                weights[k] += (re[k] * re[k]) + (im[k] * im[k]);
            }
        }

        var line = Amplitudes.Zeros(axis.Count, wave.Budget);
        for (int j = 0, column = width == 1 ? 0 : chance.PickPoint(weights); j < axis.Count; j++)
        {
            line[j] = values[(j * width) + column];
        }

        var probe = new Wave([axis with { Site = new(axis.Site.Space) }], line, wave.Budget);
        Grid.Turn(probe.Head.Site, phi + (Math.PI / 2));
        Grid.Fourier(probe, -1, offset: chance.Uniform());
        return probe.Head[chance.PickPoint(probe.Marginal(probe.Head.Site))];
    }
}
