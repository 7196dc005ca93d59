using System.Runtime.CompilerServices;

namespace Cvq.Simulation.Waves;

internal sealed partial class Wave
{
    /// <summary>A qubit, a qudit or a walker gives up only what is a rounding error of its amplitudes.</summary>
    private const double Dust = 1e-28;

    /// <summary>The probability of each value of an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Marginal(Site site)
    {
        var (outer, axis, inner) = Around(PlaceOf(site));
        Budget.MakeRoom(axis.Count);
        var weights = new double[axis.Count];
        Span<double> re = Values.Re, im = Values.Im;
        for (int o = 0, at = 0; o < outer; o++)
        {
            for (int j = 0; j < weights.Length; j++, at += inner)
            {
                weights[j] += inner == 1 ? (re[at] * re[at]) + (im[at] * im[at]) : Values.Slice(at, inner).Weight();
            }
        }

        return weights;
    }

    /// <summary>
    /// Drops the negligible ends of an axis, and all that lies outside <paramref name="bound"/>, where theory says there is
    /// nothing. What was there is charged to the budget, so a wrong bound does not pass unseen.
    /// </summary>
    public void Trim(Site site, Interval? bound = null)
    {
        int place = PlaceOf(site);
        var (outer, axis, inner) = Around(place);
        if (axis.Count == 1)
        {
            return;
        }

        var weights = Marginal(site);
        double total = weights.Sum(), tail = total * (site.IsMode ? Budget.Tail : Dust), below = 0, above = 0;
        int first = 0, last = axis.Count - 1;
        while (first < last && (below + weights[first] <= tail || axis[first + 1] < bound?.Low))
        {
            below += weights[first++];
        }

        while (first < last && (above + weights[last] <= tail || axis[last - 1] > bound?.High))
        {
            above += weights[last--];
        }

        int count = last - first + 1;
        if (count == axis.Count || total == 0)
        {
            return;
        }

        // A wave of weight below 1 is one branch of a measurement, and its losses count in proportion.
        Budget.Lose((below + above) / Math.Max(total, 1));
        var kept = Amplitudes.Zeros(outer * count * inner, Budget);
        double scale = Math.Sqrt(total / (total - below - above));
        for (int o = 0; o < outer; o++)
        {
            kept.Row(o, count * inner).Set(scale, Values.Slice(((o * axis.Count) + first) * inner, count * inner));
        }

        axes[place] = axis with { Start = axis[first], Count = count };
        Replace(kept);
    }

    /// <summary>Trims every axis, and sets apart each register that is left in a basis state.</summary>
    public void Settle()
    {
        for (int place = axes.Count - 1; place >= 0; place--)
        {
            Trim(axes[place].Site);
            if (axes.Count > 1 && axes[place] is { Count: 1, IsGrid: false } single)
            {
                axes.RemoveAt(place);
                Basis(single.Site, single.Start, Budget);
            }
        }
    }

    /// <summary>Takes the leading register away, and leaves the others in the state that one row gives them.</summary>
    public void Collapse(int row)
    {
        if (axes.Count > 1)
        {
            var kept = Blank(1);
            Row(row).CopyTo(kept);
            axes.RemoveAt(0);
            Replace(kept);
            Normalise();
            Settle();
        }
    }

    /// <summary>Takes away the leading axis, which has one value, and keeps the amplitudes as they are.</summary>
    public void DropHead() => axes.RemoveAt(0);

    /// <summary>
    /// Traces the leading register out. Reading it in any basis and forgetting the outcome does that on average, and no draw
    /// is needed when every outcome leaves the same state.
    /// </summary>
    public void Discard(Chance chance)
    {
        if (axes.Count > 1)
        {
            var weights = Marginal(Head.Site);
            int heaviest = Array.IndexOf(weights, weights.Max());
            Collapse(RowsAreParallel(weights, heaviest) ? heaviest : Head.IsGrid ? chance.PickPoint(weights) : chance.Pick(weights));
        }
    }

    private bool RowsAreParallel(double[] weights, int pivot)
    {
        double stray = 0;
        for (int j = 0; j < weights.Length && stray <= Budget.Tail; j++)
        {
            stray += weights[j] - (Math.Pow(Row(pivot).Overlap(Row(j)).Magnitude, 2) / weights[pivot]);
        }

        return stray <= Budget.Tail;
    }
}
