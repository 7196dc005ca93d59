namespace Cvq;

/// <summary>The limits of a run. Past any of them the simulator throws a <see cref="SimulationLimitException"/>.</summary>
public sealed record SimulatorOptions
{
    /// <summary>The most probability that cutoffs may drop in one run. Each cut drops at most a millionth of it.</summary>
    public double Tolerance { get; init => field = Fraction(value, nameof(Tolerance)); } = 1e-6;

    /// <summary>
    /// The most probability that one sharp test of a quadrature may misplace. Such a test gives the conjugate quadrature a
    /// tail that falls as 1/p², which no grid holds; the grid's size grows as the inverse of this number.
    /// </summary>
    public double EdgeTolerance { get; init => field = Fraction(value, nameof(EdgeTolerance)); } = 2e-3;

    /// <summary>The most bytes that the state of one group of entangled registers may take.</summary>
    public long MemoryLimit { get; init => field = Positive(value, nameof(MemoryLimit)); } = 1L << 29;

    /// <summary>The most steps that one run may take.</summary>
    public long StepLimit { get; init => field = Positive(value, nameof(StepLimit)); } = 10_000_000;

    /// <summary>How many shots may run at once.</summary>
    public int Threads { get; init => field = (int)Positive(value, nameof(Threads)); } = Environment.ProcessorCount;

    /// <summary>Stops a run at its next step.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>A run that has written this many numbers has met its step limit too, for a spreading state slows each step.</summary>
    internal double WorkLimit { get; init; } = double.PositiveInfinity;

    internal static SimulatorOptions Default { get; } = new();

    private static double Fraction(double value, string name) =>
        value is > 0 and < 1 ? value : throw new ArgumentOutOfRangeException(name, value, $"{name} must lie between 0 and 1.");

    private static long Positive(long value, string name) =>
        value > 0 ? value : throw new ArgumentOutOfRangeException(name, value, $"{name} must be positive.");
}
