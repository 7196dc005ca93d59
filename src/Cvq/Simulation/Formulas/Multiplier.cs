using System.Numerics;
using Cvq.Simulation.Waves;

namespace Cvq.Simulation.Formulas;

/// <summary>Multiplies a wave by a function of its axes, on grids fine enough for the product.</summary>
internal sealed partial class Multiplier(Eigenbasis basis)
{
    private readonly List<Site> sites = [.. basis.Axes.Select(axis => axis.Site)];
    private readonly List<int> grids = [.. Enumerable.Range(0, basis.Axes.Count).Where(k => basis.Axes[k].Angle is not null)];

    private Budget Budget => sites[0].Wave.Budget;

    /// <summary>Applies the function, and leaves a wave that any gate may follow.</summary>
    public void Apply(Branch? branch)
    {
        List<(int Axis, double Width)> blurs = [];
        List<Interval> kicks = [];
        foreach (int k in grids)
        {
            if (basis.IsPiecewise)
            {
                double width = FitEdges(k);
                blurs.Add((k, width));
                kicks.Add(Interval.Around(0, width > 0 ? BandOfBlur(k, width) : 0));
            }
            else
            {
                kicks.Add(FitSlopes(k));
            }
        }

        var table = Tabulate();
        blurs.ForEach(blur => Blur(table, blur.Axis, blur.Width));
        Multiply(table, branch);
        for (int j = 0; j < grids.Count; j++)
        {
            Grid.Kick(sites[grids[j]], branch is null ? kicks[j] : new(Math.Min(0, kicks[j].Low), Math.Max(0, kicks[j].High)));
        }

        basis.Undo();
    }

    /// <summary>
    /// Applies it for the sake of one overlap, with a state that the same wave holds. The sum over the grid is then the
    /// integral, even across a jump, but the function's own registers are fit for nothing else.
    /// </summary>
    public void Weigh(Branch? branch)
    {
        foreach (int k in grids)
        {
            Refine(k, (basis.IsPiecewise ? 3 : 0.5) * sites[k].Axis.Conjugate.Length);
            if (!basis.IsPiecewise)
            {
                FitSlopes(k);
            }
        }

        Multiply(basis.IsPiecewise ? Integrate(grids) : Tabulate(), branch);
    }

    private void Refine(int k, double room) => Grid.Turn(sites[k], basis.Axes[k].Angle!.Value, room);

    private int StrideOf(int k) => sites.Skip(k + 1).Aggregate(1, (size, site) => size * site.Axis.Count);

    private Amplitudes BlankTable() => Amplitudes.Zeros(sites.Aggregate(1.0, (size, site) => size * site.Axis.Count), Budget);

    /// <summary>Visits the points of the table, in order. Along axis <paramref name="skipped"/> only the first is visited.</summary>
    private void Visit(int skipped, Action<double[], int> visit, int mostPerGrid = int.MaxValue)
    {
        Axis[] axes = [.. sites.Select(site => site.Axis)];
        var point = new double[axes.Length];
        void Walk(int k, int place)
        {
            if (k == axes.Length)
            {
                visit(point, place);
                return;
            }

            int count = k == skipped ? 1 : axes[k].IsGrid ? Math.Min(axes[k].Count, mostPerGrid) : axes[k].Count;
            for (int j = 0; j < count; j++)
            {
                int index = count == 1 ? 0 : (int)((long)j * (axes[k].Count - 1) / (count - 1));
                point[k] = axes[k][index];
                Walk(k + 1, (place * axes[k].Count) + index);
            }
        }

        Walk(0, 0);
    }

    private Amplitudes Tabulate()
    {
        var table = BlankTable();
        Visit(-1, (point, place) => table[place] = basis.At(point));
        return table;
    }

    private void Multiply(Amplitudes table, Branch? branch)
    {
        List<Site> order = branch is null ? sites : [branch.Switch, .. sites];
        order.ForEach(site => Wave.Join(order[0], site));
        var wave = order[0].Wave;
        if (!wave.Axes.Take(order.Count).Select(axis => axis.Site).SequenceEqual(order))
        {
            Enumerable.Reverse(order).ToList().ForEach(site => wave.Lead(site));
        }

        if (branch is not null && (branch.Label < wave.Head.Start || branch.Label > wave.Head.Last))
        {
            return;
        }

        var part = branch is null ? wave.Values : wave.Row(branch.Label - (int)wave.Head.Start);
        int width = part.Length / table.Length;
        for (int j = 0; j < table.Length; j++)
        {
            if (!Complex.IsFinite(table[j]))
            {
                table[j] = part.Row(j, width).Weight() <= Budget.Tail ? 0 : throw Reader.Undefined();
            }

            if (width > 1)
            {
                part.Row(j, width).Scale(table[j]);
            }
        }

        if (width == 1)
        {
            part.Multiply(table);
        }

        table.Release();
    }

    /// <summary>Refines a grid until it has room for the frequencies of a smooth function, and gives their range.</summary>
    private Interval FitSlopes(int k)
    {
        for (int round = 0; ; round++)
        {
            var (kick, band) = (Frequencies(k), Math.Tau / sites[k].Axis.Step);
            if (kick?.Length <= sites[k].Axis.Room + 1e-6 || (kick is null && round == 3))
            {
                return kick ?? default;
            }

            // In stages, since a peak that falls between the points is misjudged.
            Refine(k, Math.Min(1.1 * kick?.Length ?? double.MaxValue, 4 * band));
        }
    }

    /// <summary>
    /// A phase e^(iφ) has the frequencies φ′, with Airy tails of scale ∛φ‴. Any other function is taken to have none beyond ten
    /// times max|f′|/max|f|, which holds a Gaussian to 1e-16. Null if the function is 0 at every point.
    /// </summary>
    private Interval? Frequencies(int k)
    {
        var axis = sites[k].Axis;
        double h = axis.Step / 256, least = double.MaxValue, most = 0, steepest = 0;
        double low = double.MaxValue, high = double.MinValue, bend = 0;
        Visit(k, mostPerGrid: 5, visit: (point, _) =>
        {
            for (int j = 0; j < axis.Count; j++)
            {
                Complex At(int offset)
                {
                    point[k] = axis[j] + (offset * h);
                    return basis.At(point);
                }

                Complex here = At(0), next = At(1);
                if (!Complex.IsFinite(here + next))
                {
                    continue;
                }

                (least, most) = (Math.Min(least, here.Magnitude), Math.Max(most, here.Magnitude));
                steepest = Math.Max(steepest, (next - here).Magnitude / h);
                if (least > most * (1 - 1e-9))
                {
                    var third = At(2);
                    double first = (next / here).Phase, second = (third / next).Phase, last = (At(3) / third).Phase;
                    (low, high) = (Math.Min(low, first / h), Math.Max(high, first / h));
                    bend = Math.Max(bend, Math.Abs(first - (2 * second) + last) / (h * h * h));
                }
            }
        });
        return most == 0 ? null
            : least > most * (1 - 1e-9) ? new Interval(low, high) + Interval.Around(0, (0.05 * (high - low)) + (10 * Math.Cbrt(bend)))
            : Interval.Around(0, 10 * steepest / Math.Max(most, 1e-9));
    }
}
