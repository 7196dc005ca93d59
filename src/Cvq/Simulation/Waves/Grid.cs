using System.Numerics;

namespace Cvq.Simulation.Waves;

/// <summary>
/// Moves a mode between quadratures. Each grid keeps a box in phase space that holds the state, and is made fine enough for
/// whatever the next gate adds to the conjugate side of that box.
/// </summary>
internal static class Grid
{
    private const double Quarter = Math.PI / 2;

    /// <summary>Where q cos φ + p sin φ can lie.</summary>
    public static Interval Extent(Site mode, double phi)
    {
        var axis = mode.Axis;
        var (sin, cos) = Math.SinCos(phi - axis.Angle);
        return axis.IsGrid ? (cos * axis.Range) + (sin * axis.Conjugate) : Interval.Around(0, Fock.Radius(axis.Last, mode.Wave.Budget));
    }

    /// <summary>Leads with the mode on a grid of q cos φ + p sin φ whose conjugate side may grow by <paramref name="room"/>.</summary>
    public static Wave Turn(Site mode, double phi, double room = 0)
    {
        var wave = mode.Wave.Lead(mode);
        if (!wave.Head.IsGrid)
        {
            Fock.ToGrid(wave, phi, room);
            return wave;
        }

        var (sin, cos) = Math.SinCos(phi - wave.Head.Angle);
        if (Math.Abs(sin) < 1e-12)
        {
            if (cos < 0)
            {
                Reflect(wave);
            }

            if (wave.Head.Room < room - 1e-9)
            {
                Fourier(wave, 1);
                Fourier(wave, -1, room);
            }
        }
        else if (Math.Abs(cos) < 1e-12)
        {
            Fourier(wave, Math.Sign(sin), room);
        }
        else
        {
            Slant(wave, phi, room);
        }

        wave.Head = wave.Head with { Angle = phi };
        return wave;
    }

    /// <summary>x → factor·x and the conjugate quadrature → itself/factor, for a factor above 0.</summary>
    public static void Stretch(Site mode, double factor)
    {
        var axis = mode.Axis;
        var stretched = axis with { Start = factor * axis.Start, Step = factor * axis.Step, Conjugate = 1 / factor * axis.Conjugate };
        mode.Wave[mode] = Checked(stretched);
    }

    /// <summary>Moves the state by a vector in the plane of q + ip.</summary>
    public static void Shift(Site mode, Complex by)
    {
        var wave = Turn(mode, mode.Axis.Angle);
        var (axis, along) = (wave.Head, by * Wave.Cis(-wave.Head.Angle));
        wave.Tilt(along.Imaginary);
        var kick = Interval.Around(along.Imaginary, 0);
        wave.Head = Checked(axis with { Start = axis.Start + along.Real, Conjugate = axis.Conjugate + kick });
    }

    /// <summary>Multiplies by e^(i·phase(x)). That moves the conjugate quadrature by phase′(x), which lies in kick(range of x).</summary>
    public static void Imprint(Site mode, double phi, Func<double, double> phase, Func<Interval, Interval> kick)
    {
        var wave = Turn(mode, phi, kick(Extent(mode, phi)).Length);
        wave.Multiply(x => Wave.Cis(phase(x)));
        Kick(mode, kick(wave.Head.Range));
    }

    /// <summary>Notes that the conjugate quadrature has moved by something in this range.</summary>
    public static void Kick(Site mode, Interval by) => mode.Wave[mode] = mode.Axis with { Conjugate = mode.Axis.Conjugate + by };

    /// <summary>
    /// The quarter turn ψ(y) ← ∫ e^(−i·sign·xy)ψ(x) dx/√(2π) of the leading axis. Padding with zeros makes the new grid finer,
    /// and <paramref name="offset"/> moves it by that part of a step.
    /// </summary>
    public static void Fourier(Wave wave, int sign, double room = 0, double offset = 0)
    {
        var (old, width) = (wave.Head, wave.Width);
        int rows = (int)BitOperations.RoundUpToPowerOf2((uint)wave.Budget.Reserve(Math.Ceiling(old.Count + Math.Max(room / old.Step, 1))));
        var range = sign * old.Conjugate;
        double step = Math.Tau / (rows * old.Step), start = range.Middle + ((offset - (rows / 2)) * step);
        var table = wave.Blank(rows);
        Complex phase = 1 / Math.Sqrt(rows), turn = Wave.Cis(-sign * start * old.Step);
        for (int j = 0; j < old.Count; j++, phase *= turn)
        {
            table.Row(j, width).Set(phase, wave.Values.Row(j, width));
        }

        RowFft.Transform(sign > 0 ? table : table.Exchanged, rows);
        var turned = old with { Angle = old.Angle + (sign * Quarter), Conjugate = -sign * old.Range };
        wave.Replace(turned with { Start = start, Step = step, Count = rows }, table);
        wave.Trim(old.Site, range);
        wave.Tilt(-sign * old.Start);
    }

    /// <summary>
    /// Samples the leading axis at other points, by Whittaker's ψ(y) = Σ ψ(x_j)·sinc((y − x_j)/Step) about the band's middle.
    /// </summary>
    public static void Resample(Wave wave, Axis to)
    {
        var old = wave.Head;
        var matrix = new double[wave.Budget.Reserve((double)to.Count * old.Count)];
        for (int k = 0; k < to.Count; k++)
        {
            double place = (to[k] - old.Start) / old.Step, sine = double.SinPi(place) / Math.PI;
            for (int j = 0; j < old.Count; j++, sine = -sine)
            {
                matrix[(k * old.Count) + j] = place == j ? 1 : sine / (place - j);
            }
        }

        wave.Tilt(-old.Conjugate.Middle);
        wave.Map(to, matrix);
        wave.Tilt(old.Conjugate.Middle);
    }

    /// <summary>
    /// The fractional Fourier transform by δ: a chirp e^(i·cot δ·x²/2), a quarter turn, a stretch by |sin δ|, the chirp again.
    /// </summary>
    private static void Slant(Wave wave, double phi, double room)
    {
        var mode = wave.Head.Site;
        var conjugate = Extent(mode, phi + Quarter);
        if (Math.Abs(Math.Tan(phi - wave.Head.Angle)) is < 1 and var slope)
        {
            Fourier(wave, 1, slope * wave.Head.Conjugate.Length);
        }

        var (sin, cos) = Math.SinCos(phi - wave.Head.Angle);
        double cot = cos / sin;
        Imprint(mode, wave.Head.Angle, x => cot * x * x / 2, range => cot * range);
        Fourier(wave, Math.Sign(sin), (Math.Abs(sin) * (conjugate.Length + room)) - wave.Head.Range.Length);
        Stretch(mode, Math.Abs(sin));
        wave.Multiply(x => Wave.Cis(cot * x * x / 2));
        wave.Head = wave.Head with { Conjugate = conjugate };
    }

    private static void Reflect(Wave wave)
    {
        var (axis, width, reflected) = (wave.Head, wave.Width, wave.Blank(wave.Head.Count));
        for (int j = 0; j < axis.Count; j++)
        {
            wave.Values.Row(j, width).CopyTo(reflected.Row(axis.Count - 1 - j, width));
        }

        wave.Replace(axis with { Start = -axis.Last, Conjugate = -1 * axis.Conjugate }, reflected);
    }

    /// <summary>The phase x·p must keep several digits, and neighbouring points must stay apart.</summary>
    private static Axis Checked(Axis axis) =>
        axis.Range.Reach * axis.Conjugate.Reach < 1e11 ? axis : throw axis.Site.Wave.Budget.OutOfRange();
}
