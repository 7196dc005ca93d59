namespace Cvq.Simulation.Waves;

/// <summary>Gates between two registers of a wave. Each is made of phases e^(ig·x·y), in the bases where x and y are diagonal.</summary>
internal static class Couplings
{
    /// <summary>
    /// e^(ig·x·y), where each of x and y is the quadrature at the given angle, or the label where there is none. The bases are
    /// changed before the waves are joined, while they are still small.
    /// </summary>
    public static void Phase(Site a, double? angleA, Site b, double? angleB, double g)
    {
        Diagonalise(a, angleA, Math.Abs(g) * (angleB is { } phi ? Grid.Extent(b, phi) : Fock.ToLabels(b).Head.Range).Length);
        Diagonalise(b, angleB, Math.Abs(g) * a.Axis.Range.Length);
        var wave = Wave.Join(b, a).Lead(b);
        var (x, y, columns) = (a.Axis, b.Axis, wave.Columns(a));
        Amplitudes phases = wave.Blank(1), turns = wave.Blank(1);
        for (int k = 0; k < columns.Length; k++)
        {
            bool repeats = k > 0 && columns[k] == columns[k - 1];
            phases[k] = repeats ? phases[k - 1] : Wave.Cis(g * columns[k] * y.Start);
            turns[k] = repeats ? turns[k - 1] : Wave.Cis(g * columns[k] * y.Step);
        }

        for (int j = 0; j < y.Count; j++)
        {
            wave.Row(j).Multiply(phases);
            phases.Multiply(turns);
        }

        phases.Release();
        turns.Release();
        Grid.Kick(a, g * y.Range);
        Grid.Kick(b, g * x.Range);
    }

    /// <summary>Adds g times the control's quadrature to the target's.</summary>
    public static void Add(Site control, double from, Site target, double to, double g) =>
        Phase(control, from, target, to + (Math.PI / 2), -g);

    /// <summary>
    /// (x_a, x_b) → [[d, u], [l, d]]·(x_a, x_b) at one angle, for d &gt; 0 and d² − ul = 1, as two shears round a stretch.
    /// </summary>
    public static void Mix(Site a, Site b, double phi, double d, double u, double l)
    {
        Add(b, phi, a, phi, u / d);

        // The first shear leaves a on the conjugate grid, where the stretch is the inverse.
        Grid.Stretch(a, 1 / d);
        Grid.Stretch(b, 1 / d);
        Add(a, phi, b, phi, l / d);
    }

    /// <summary>a → a cos θ − b sin θ, b → b cos θ + a sin θ, on grids. Whole quarter turns only exchange the modes.</summary>
    public static void Split(Site a, Site b, double theta)
    {
        double rest = Math.IEEERemainder(theta, Math.PI / 2);
        for (int turns = (int)(Math.Round((theta - rest) / (Math.PI / 2)) % 4) & 3; turns > 0; turns--)
        {
            var wave = Wave.Join(a, b).Lead(a);
            var first = wave.Head;
            wave[b] = wave[b] with { Site = a };
            wave.Head = first with { Site = b };
            Rotate(a, Math.PI);
        }

        if (rest != 0)
        {
            Mix(a, b, b.Axis.Angle, Math.Cos(rest), -Math.Sin(rest), Math.Sin(rest));
        }
    }

    /// <summary>e^(iθn). On a grid that only renames the quadrature.</summary>
    public static void Rotate(Site mode, double theta)
    {
        if (mode.Axis.IsGrid)
        {
            mode.Wave[mode] = mode.Axis with { Angle = Math.IEEERemainder(mode.Axis.Angle + theta, Math.Tau) };
        }
        else if (theta != 0)
        {
            mode.Wave.Lead(mode).Tilt(theta);
        }
    }

    private static Wave Diagonalise(Site site, double? angle, double room) =>
        angle is { } phi ? Grid.Turn(site, phi, room) : Fock.ToLabels(site);
}
