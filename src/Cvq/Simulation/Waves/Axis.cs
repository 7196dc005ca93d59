namespace Cvq.Simulation.Waves;

internal readonly record struct Interval(double Low, double High)
{
    public double Length => High - Low;

    public double Middle => (Low + High) / 2;

    /// <summary>The largest distance from 0.</summary>
    public double Reach => Math.Max(-Low, High);

    /// <summary>The least distance from 0.</summary>
    public double Gap => Math.Max(0, Math.Max(Low, -High));

    public static Interval operator +(Interval x, Interval y) => new(x.Low + y.Low, x.High + y.High);

    public static Interval operator *(double a, Interval x) => a >= 0 ? new(a * x.Low, a * x.High) : new(a * x.High, a * x.Low);

    public static Interval Around(double middle, double radius) => new(middle - radius, middle + radius);
}

/// <summary>
/// One index of a wave, whose j-th value is Start + j·Step. It is a window of basis labels, or a grid of the quadrature
/// q cos φ + p sin φ, whose eigenstates are taken to be e^(iφn)|x⟩. On a grid an amplitude is ψ(x)·√Step.
/// </summary>
internal readonly record struct Axis(Site Site, double Start, int Count)
{
    public double Step { get; init; } = 1;

    public bool IsGrid { get; init; }

    /// <summary>The grid's φ.</summary>
    public double Angle { get; init; }

    /// <summary>Where the quadrature at φ + π/2 lies. While this is no longer than 2π/Step, the samples determine ψ.</summary>
    public Interval Conjugate { get; init; }

    public double Last => this[Count - 1];

    public Interval Range => IsGrid ? new(Start - (Step / 2), Last + (Step / 2)) : new(Start, Last);

    /// <summary>How much longer <see cref="Conjugate"/> may grow.</summary>
    public double Room => (Math.Tau / Step) - Conjugate.Length;

    public double this[int index] => Start + (index * Step);

    /// <summary>A grid of q with <paramref name="half"/> points on each side of 0, for |p| up to <paramref name="band"/>.</summary>
    public static Axis Centred(Site mode, int half, double step, double band) =>
        new(mode, -half * step, (2 * half) + 1) { IsGrid = true, Step = step, Conjugate = Interval.Around(0, band) };
}
