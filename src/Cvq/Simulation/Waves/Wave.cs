using System.Numerics;
using System.Runtime.CompilerServices;

namespace Cvq.Simulation.Waves;

/// <summary>
/// A state vector, with one axis for each register and the last axis running fastest. A kernel first brings its axis to the
/// lead, and then works on whole rows.
/// </summary>
internal sealed partial class Wave : Group
{
    private readonly List<Axis> axes;

    public Wave(List<Axis> axes, Amplitudes values, Budget budget)
    {
        (this.axes, Values, Budget) = (axes, values, budget);
        foreach (var axis in axes)
        {
            axis.Site.Group = this;
        }
    }

    public Budget Budget { get; }

    public Amplitudes Values { get; private set; }

    public IReadOnlyList<Axis> Axes => axes;

    /// <summary>The leading axis. Setting it relabels the rows and leaves them as they are.</summary>
    public Axis Head
    {
        get => axes[0];
        set => axes[0] = value;
    }

    /// <summary>The length of a row.</summary>
    public int Width => Values.Length / axes[0].Count;

    public Axis this[Site site]
    {
        get => axes[PlaceOf(site)];
        set => axes[PlaceOf(site)] = value;
    }

    /// <summary>Puts a register, alone, in the state with these amplitudes, which need not be normalised.</summary>
    public static Wave Of(Axis axis, Func<double, Complex> amplitude, Budget budget)
    {
        var values = Amplitudes.Zeros(axis.Count, budget);
        for (int j = 0; j < axis.Count; j++)
        {
            values[j] = amplitude(axis[j]);
        }

        return new([axis], values, budget);
    }

    public static Wave Basis(Site site, double label, Budget budget) => Of(new(site, label, 1), _ => 1, budget);

    /// <summary>Makes one wave of those that hold these two registers.</summary>
    public static Wave Join(Site a, Site b)
    {
        var (first, second) = (a.Wave, b.Wave);
        if (first == second)
        {
            return first;
        }

        int width = second.Values.Length;
        var product = Amplitudes.Zeros((double)first.Values.Length * width, first.Budget);
        for (int j = 0; j < first.Values.Length; j++)
        {
            product.Row(j, width).Set(first.Values[j], second.Values);
        }

        first.Values.Release();
        second.Values.Release();
        return new([.. first.axes, .. second.axes], product, first.Budget);
    }

    public Wave Copy(Func<Site, Site> rename, Budget budget)
    {
        var copy = Amplitudes.Zeros(Values.Length, budget);
        Values.CopyTo(copy);
        return new(axes.ConvertAll(axis => axis with { Site = rename(axis.Site) }), copy, budget);
    }

    public Amplitudes Row(int index) => Values.Row(index, Width);

    /// <summary>Room for a wave like this one with another number of rows.</summary>
    public Amplitudes Blank(double rows) => Amplitudes.Zeros(rows * Width, Budget);

    public void Replace(Axis head, Amplitudes values)
    {
        Head = head;
        Replace(values);
    }

    /// <summary>Brings a register's axis to the lead.</summary>
    public Wave Lead(Site site)
    {
        int place = PlaceOf(site);
        var (outer, axis, inner) = Around(place);
        if (outer > 1 && axis.Count > 1)
        {
            var moved = Amplitudes.Zeros(Values.Length, Budget);
            Transpose(Values.Re, moved.Re, outer, axis.Count, inner);
            Transpose(Values.Im, moved.Im, outer, axis.Count, inner);
            Replace(moved);
        }

        axes.RemoveAt(place);
        axes.Insert(0, axis);
        return this;
    }

    /// <summary>The value that an axis other than the leading one has in each column.</summary>
    public double[] Columns(Site site)
    {
        var (_, axis, inner) = Around(PlaceOf(site));
        Budget.MakeRoom(Width);
        var values = new double[Width];
        for (int at = 0, j = 0; at < values.Length; at += inner, j = j + 1 == axis.Count ? 0 : j + 1)
        {
            values.AsSpan(at, inner).Fill(axis[j]);
        }

        return values;
    }

    /// <summary>Multiplies by a function of the leading axis.</summary>
    public void Multiply(Func<double, Complex> factor)
    {
        var (axis, width) = (Head, Width);
        for (int j = 0; j < axis.Count; j++)
        {
            Values.Row(j, width).Scale(factor(axis[j]));
        }
    }

    /// <summary>Multiplies by e^(i·slope·x), for x the value of the leading axis.</summary>
    public void Tilt(double slope)
    {
        if (slope == 0)
        {
            return;
        }

        Complex phase = Cis(slope * Head.Start), turn = Cis(slope * Head.Step);
        for (int j = 0, width = Width, count = Head.Count; j < count; j++, phase *= turn)
        {
            Values.Row(j, width).Scale(phase);
        }
    }

    /// <summary>Applies a real matrix, given by rows, to the leading axis.</summary>
    public void Map(Axis head, double[] matrix)
    {
        var (mapped, width, count) = (Blank(head.Count), Width, Head.Count);
        for (int j = 0; j < head.Count; j++)
        {
            mapped.Row(j, width).Combine(matrix.AsSpan(j * count, count), Values);
        }

        Replace(head, mapped);
    }

    public void Normalise() => Values.Scale(1 / Math.Sqrt(Values.Weight()));

    public static Complex Cis(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return new(cos, sin);
    }

    /// <summary>[outer, count, inner] → [count, outer, inner], in tiles that stay in the cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Transpose(Span<double> from, Span<double> to, int outer, int count, int inner)
    {
        const int Tile = 8;
        for (int first = 0; first < outer; first += Tile)
        {
            int end = Math.Min(outer, first + Tile);
            for (int j = 0; j < count; j++)
            {
                for (int o = first; o < end; o++)
                {
                    if (inner == 1)
                    {
                        to[(j * outer) + o] = from[(o * count) + j];
                    }
                    else
                    {
                        from.Slice(((o * count) + j) * inner, inner).CopyTo(to[(((j * outer) + o) * inner)..]);
                    }
                }
            }
        }
    }

    private void Replace(Amplitudes values)
    {
        Values.Release();
        Values = values;
    }

    private int PlaceOf(Site site)
    {
        int place = 0;
        while (axes[place].Site != site)
        {
            place++;
        }

        return place;
    }

    /// <summary>An axis, with the sizes of all that runs slower and all that runs faster.</summary>
    private (int Outer, Axis Axis, int Inner) Around(int place)
    {
        int outer = 1;
        for (int j = 0; j < place; j++)
        {
            outer *= axes[j].Count;
        }

        return (outer, axes[place], Values.Length / outer / axes[place].Count);
    }
}
