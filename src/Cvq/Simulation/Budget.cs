using static System.FormattableString;

namespace Cvq.Simulation;

/// <summary>What a run may spend in memory and in dropped probability, and what it has spent.</summary>
/// <param name="options">The limits.</param>
/// <param name="turn">For one of several shots that run at once.</param>
internal sealed class Budget(SimulatorOptions options, Turnstile.Turn? turn = null)
{
    /// <summary>In bytes.</summary>
    public const long LongestArray = sizeof(double) * (1L << 30);

    /// <summary>Asking the collector costs more than a small gate does, so small requests are summed up to this many bytes.</summary>
    private const double BytesBetweenChecks = 1 << 20;

    private SimulationLimitException? breach;
    private double uncheckedBytes;

    public SimulatorOptions Options => options;

    /// <summary>The probability that one cut may drop from one end of one axis. Below 1e-15 it would chase rounding errors.</summary>
    public double Tail { get; } = Math.Max(options.Tolerance * 1e-6, 1e-15);

    /// <summary>A normal variable lies more than this many deviations above its mean with probability below <see cref="Tail"/>.</summary>
    public double Deviations => Math.Sqrt(-2 * Math.Log(Tail));

    public double Lost { get; private set; }

    /// <summary>The lengths of all the arrays so far: a measure of work that is the same on every machine.</summary>
    public double Reserved { get; set; }

    /// <summary>The probability that sharp edges have misplaced.</summary>
    public double Blurred { get; set; }

    /// <summary>For work on a copy of the state: the same limits, with nothing spent.</summary>
    public Budget Afresh() => new(options, turn);

    public void Lose(double probability)
    {
        Lost += probability;
        if (!(Lost <= options.Tolerance))
        {
            throw Break(new TruncationException(
                Invariant($"Truncation has lost a probability of {Lost:G3}, and the tolerance is {options.Tolerance:G3}."),
                "Raise SimulatorOptions.Tolerance, or run a shorter program."));
        }
    }

    /// <summary>Checks that an array of this many doubles may be made, and gives its length.</summary>
    public int Reserve(double doubles)
    {
        double bytes = doubles * sizeof(double);
        if (!(bytes <= options.MemoryLimit && bytes < LongestArray))
        {
            throw Break(MemoryLimitException.OfState(bytes, Math.Min(options.MemoryLimit, LongestArray), Heap.Size));
        }

        MakeRoom(doubles);
        Reserved += (int)doubles;
        return (int)doubles;
    }

    /// <summary>Checks that the process can hold this many doubles more, beside all that it holds already.</summary>
    public void MakeRoom(double doubles)
    {
        uncheckedBytes += doubles * sizeof(double);
        if (uncheckedBytes < BytesBetweenChecks)
        {
            return;
        }

        turn?.Await(uncheckedBytes);
        if (!Heap.HasRoomFor(uncheckedBytes))
        {
            throw OutOfMemory();
        }

        uncheckedBytes = 0;
    }

    /// <summary>No mode takes fewer than 16 points of a grid, so a large group is refused before any matrix is inverted.</summary>
    public void ReserveGrids(int modes) => Reserve(Math.Pow(16, modes));

    public SimulationLimitException OutOfMemory() => Break(MemoryLimitException.OfProcess(Heap.Size));

    public SimulationLimitException OutOfRange() => Break(new TruncationException(
        "A mode's mean or variance is beyond what double precision can follow.", "Use less squeezing, displacement or gain."));

    public void ThrowIfBroken()
    {
        if (breach is not null)
        {
            throw new InvalidOperationException($"This run has stopped at a limit; start a new simulator. {breach.Message}", breach);
        }
    }

    /// <summary>A limit may be met halfway through a gate, so the state must not be used after it.</summary>
    private SimulationLimitException Break(SimulationLimitException limit) => breach = limit;
}
