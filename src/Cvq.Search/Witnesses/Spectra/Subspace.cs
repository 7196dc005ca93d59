using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Search.Witnesses.Families;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>A growing set of basis states, chosen for how much they matter to the lowest eigenvector so far.</summary>
internal sealed class Subspace
{
    private const int MostSeeds = 64;
    private const long FarthestLabel = 1L << 50;

    private readonly BasisAction action;
    private readonly Func<ValueList<long>, bool> isAllowed;
    private readonly List<ValueList<long>> kets = [];
    private readonly Dictionary<ValueList<long>, int> places = [];
    private readonly List<List<(ValueList<long> Ket, Complex Amplitude)>> images = [];

    public Subspace(Cluster cluster)
    {
        // A diagonal wall rules basis states out. Any other is a penalty, which leaves the eigenvector close to its kernel.
        var wall = new BasisAction(cluster.Wall, cluster.Registers);
        action = new BasisAction(wall.IsDiagonal ? cluster.Gap : cluster.Penalised, cluster.Registers);
        isAllowed = ket => action.Covers(ket) && !(wall.IsDiagonal && wall.Apply(ket).Any(term => term.Amplitude.Real > Landscape.Noise));
        IsInKernel = wall.IsDiagonal;
        var guards = action.Symbol.Atoms.Concat(wall.Symbol.Atoms).OfType<Indicator>().ToList();
        Add(Seeds([.. cluster.Registers.Select(register => Labels(register, guards))]).Take(16 * MostSeeds), MostSeeds);
        var hints = cluster.Hints.Where(ket => ket.All(label => label.Abs() < FarthestLabel));
        Add(hints.Select(ket => ket.Select(label => (long)label.Numerator).ToValueList()), 2 * MostSeeds);
    }

    public IReadOnlyList<ValueList<long>> Kets => kets;

    /// <summary>Whether every state in it keeps the wall at 0.</summary>
    public bool IsInKernel { get; }

    public (double Value, Complex[] Vector) Lowest() => Lanczos.Lowest(
        [.. Terms().Where(term => places.ContainsKey(term.Ket)).Select(term => (places[term.Ket], term.Column, term.Amplitude))],
        kets.Count);

    /// <summary>Doubles it, first with the states that the vector couples to most. False if it is closed under the operator.</summary>
    public bool Grow(Complex[] vector)
    {
        int before = kets.Count;
        var coupled = Terms()
            .Where(term => !places.ContainsKey(term.Ket))
            .GroupBy(term => term.Ket, term => term.Amplitude * vector[term.Column])
            .OrderByDescending(pulls => (float)Math.Round(pulls.Aggregate(Complex.Add).Magnitude, 12))
            .Select(pulls => pulls.Key);
        Add([.. coupled], 2 * before);
        for (int index = before; index < kets.Count; index++)
        {
            Add(images[index].Select(term => term.Ket), 2 * before);
        }

        return kets.Count > before;
    }

    // The low labels, and those at which a condition switches.
    private static List<long> Labels(Register register, List<Indicator> guards)
    {
        var switches = guards.Where(guard => guard.Form.AsSymbol is { } label && register.Owns(label)).SelectMany(Breakpoints.Targets);
        return [.. new Rational[] { 0, 1 }
            .Concat(switches.OrderBy(label => label.Abs()))
            .Concat(Enumerable.Range(2, register.IsFinite ? Math.Min(register.Dimension, MostSeeds) : 2).Select(label => (Rational)label))
            .Where(label => register.Labels.Contains(label) && label.Abs() < FarthestLabel)
            .Select(label => (long)label.Numerator)
            .Distinct()];
    }

    // Every combination of the labels, by the sum of their ranks.
    private static IEnumerable<ValueList<long>> Seeds(List<long>[] labels)
    {
        var pending = new Queue<(ImmutableArray<int> Ranks, int Last)>([([.. labels.Select(_ => 0)], 0)]);
        while (pending.Count > 0)
        {
            var (ranks, last) = pending.Dequeue();
            yield return [.. ranks.Select((rank, i) => labels[i][rank])];
            foreach (int i in Enumerable.Range(last, labels.Length - last).Where(i => ranks[i] + 1 < labels[i].Count))
            {
                Effort.Spend(1 + (labels.Length / 64));
                pending.Enqueue((ranks.SetItem(i, ranks[i] + 1), i));
            }
        }
    }

    private IEnumerable<(ValueList<long> Ket, int Column, Complex Amplitude)> Terms() =>
        images.SelectMany((image, column) => image.Select(term => (term.Ket, column, term.Amplitude)));

    private void Add(IEnumerable<ValueList<long>> candidates, int limit)
    {
        foreach (var ket in candidates.TakeWhile(_ => kets.Count < limit).Where(ket => !places.ContainsKey(ket) && isAllowed(ket)))
        {
            List<(ValueList<long> Ket, Complex Amplitude)> image = [.. action.Apply(ket)];
            places[ket] = kets.Count;
            kets.Add(ket);
            images.Add(image);
        }
    }
}
