using System.Numerics;

namespace Cvq.Simulation.Waves;

/// <summary>Gates on qubits, qudits and walkers.</summary>
internal static class Labels
{
    /// <summary>Applies [[a, b], [c, d]] to a qubit.</summary>
    public static void Apply(Site qubit, Complex a, Complex b, Complex c, Complex d)
    {
        var wave = qubit.Wave.Lead(qubit);
        var (axis, width, result) = (wave.Head, wave.Width, wave.Blank(2));
        for (int j = 0; j < axis.Count; j++)
        {
            result.Row(0, width).Add(axis[j] == 0 ? a : b, wave.Row(j));
            result.Row(1, width).Add(axis[j] == 0 ? c : d, wave.Row(j));
        }

        wave.Replace(new(qubit, 0, 2), result);
        wave.Trim(qubit);
    }

    public static void Hadamard(Site qubit) => Apply(qubit, Math.Sqrt(0.5), Math.Sqrt(0.5), Math.Sqrt(0.5), -Math.Sqrt(0.5));

    /// <summary>Moves a label by <paramref name="on"/> where every control is 1, and by <paramref name="off"/> elsewhere.</summary>
    public static void Shift(Site target, ReadOnlySpan<Site> controls, long on, long off = 0)
    {
        List<Site> undecided = [];
        foreach (var control in controls)
        {
            on = control.Axis.Last == 0 ? off : on;
            if (control.Axis.Count > 1)
            {
                undecided.Add(control);
            }
        }

        if (on == off || undecided.Count == 0)
        {
            (off, undecided) = (on, []);
            if (Window(target.Axis, on, on) is var moved && moved.Count == target.Axis.Count
                && moved.Start == target.Space.Shifted((long)target.Axis.Start, on))
            {
                target.Wave[target] = target.Axis with { Start = moved.Start };
                return;
            }
        }

        undecided.ForEach(control => Wave.Join(target, control));
        var wave = target.Wave.Lead(target);
        var (from, width, conditions) = (wave.Head, wave.Width, undecided.ConvertAll(wave.Columns));
        var (start, count) = Window(from, Math.Min(on, off), Math.Max(on, off));
        var isOn = new bool[width];
        for (int k = 0; k < width; k++)
        {
            isOn[k] = true;
            foreach (var condition in conditions)
            {
                isOn[k] &= condition[k] == 1;
            }
        }

        var (source, result) = (wave.Values, wave.Blank(count));
        for (int j = 0; j < from.Count; j++)
        {
            int onRow = (int)(target.Space.Shifted((long)from[j], on) - start);
            int offRow = (int)(target.Space.Shifted((long)from[j], off) - start);
            for (int k = 0; k < width; k++)
            {
                result[((isOn[k] ? onRow : offRow) * width) + k] = source[(j * width) + k];
            }
        }

        wave.Replace(new(target, start, (int)count), result);
        wave.Trim(target);
    }

    /// <summary>The labels that shifts between these two can reach: the whole ring, if they cross its seam.</summary>
    private static (long Start, long Count) Window(Axis axis, long least, long most)
    {
        var space = axis.Site.Space;
        long start = space.Shifted((long)axis.Start, least), count = axis.Count + most - least;
        return space.Dimension > 0 && start + count > space.Dimension ? (0, space.Dimension) : (start, count);
    }
}
