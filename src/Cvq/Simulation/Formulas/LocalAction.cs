using System.Numerics;
using Cvq.Simulation.Waves;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>Confines an operator to the part of a wave where a spare register has this label.</summary>
internal sealed record Branch(Site Switch, int Label);

/// <summary>Applies an operator on the labels of one register.</summary>
internal static class LocalAction
{
    public static void Apply(Local local, Site site, Branch? branch)
    {
        Fock.ToLabels(site);
        var wave = (branch is null ? site.Wave : Wave.Join(site, branch.Switch)).Lead(site);
        var (from, width) = (wave.Head, wave.Width);
        var reached = local is Projector projector
            ? [projector.Start, projector.Start + projector.Ket.Count - 1]
            : Images((Moves)local, from).Select(image => image.To);
        long start = reached.Append((long)from.Start).Min(), last = reached.Append((long)from.Last).Max();
        var (source, result) = (wave.Values, wave.Blank(last - start + 1));
        Amplitudes Row(long label) => result.Row((int)(label - start), width);
        var kept = result.Slice((int)(from.Start - start) * width, source.Length);
        if (local is Projector { Ket: var ket, Start: var first })
        {
            var overlap = wave.Blank(1);
            for (long k = Math.Max(first, (long)from.Start); k < first + ket.Count && k <= from.Last; k++)
            {
                overlap.Add(Complex.Conjugate(ket[(int)(k - first)]), wave.Row((int)(k - from.Start)));
            }

            kept.Set(local.Reflection is null ? 0 : -1, source);
            for (int k = 0; k < ket.Count; k++)
            {
                Row(first + k).Add((local.Reflection is null ? 1 : 2) * ket[k], overlap);
            }
        }
        else
        {
            foreach (var (row, to, amplitude) in Images((Moves)local, from))
            {
                Row(to).Add(amplitude, wave.Row(row));
            }
        }

        if (branch is not null)
        {
            Restore(result, kept, source, Array.ConvertAll(wave.Columns(branch.Switch), label => label != branch.Label));
        }

        wave.Replace(new(site, start, (int)(last - start + 1)), result);
    }

    private static IEnumerable<(int Row, long To, Complex Amplitude)> Images(Moves moves, Axis axis) =>
        from move in moves.Terms
        from row in Enumerable.Range(0, axis.Count)
        let amplitude = move.Amplitude((long)axis[row])
        where amplitude != 0
        select (row, move.To((long)axis[row]), amplitude);

    /// <summary>Puts back the columns outside the branch, whose old rows now lie at <paramref name="kept"/>.</summary>
    private static void Restore(Amplitudes result, Amplitudes kept, Amplitudes source, bool[] isOutside)
    {
        for (int k = 0; k < isOutside.Length; k++)
        {
            for (int at = k; at < result.Length && isOutside[k]; at += isOutside.Length)
            {
                result[at] = 0;
            }

            for (int at = k; at < source.Length && isOutside[k]; at += isOutside.Length)
            {
                kept[at] = source[at];
            }
        }
    }
}
