using Cvq.Simulation;
using static System.FormattableString;

namespace Cvq;

/// <summary>A run cannot go on within its <see cref="SimulatorOptions"/>. The message says what to change.</summary>
public abstract class SimulationLimitException : Exception
{
    private protected SimulationLimitException(string cause, string remedy)
        : base($"{cause} {remedy}") => Cause = cause;

    /// <summary>The message without its remedy, for a harness, whose user sets no options.</summary>
    internal string Cause { get; }
}

/// <summary>A run took more steps than <see cref="SimulatorOptions.StepLimit"/>.</summary>
public sealed class StepLimitException : SimulationLimitException
{
    internal StepLimitException(long limit)
        : base(Invariant($"The program has not ended after {limit:N0} steps."), "If it should, raise SimulatorOptions.StepLimit.")
    {
    }
}

/// <summary>The state can no longer be held as accurately as <see cref="SimulatorOptions.Tolerance"/> asks.</summary>
public sealed class TruncationException : SimulationLimitException
{
    internal TruncationException(string cause, string remedy)
        : base(cause, remedy)
    {
    }
}

/// <summary>The state needs more memory than <see cref="SimulatorOptions.MemoryLimit"/>, or than the process has.</summary>
public sealed class MemoryLimitException : SimulationLimitException
{
    private const string Shrink =
        "Entangle fewer registers, use fewer photons or less squeezing, or reset registers that are no longer needed.";

    private MemoryLimitException(string cause, string remedy)
        : base(cause, remedy)
    {
    }

    /// <summary>A gate holds the state twice, so a higher limit is advised only where two such states would fit.</summary>
    internal static MemoryLimitException OfState(double bytes, long limit, long heap) => new(
        $"The state needs {Megabytes(bytes)}, and the limit is {Megabytes(limit)}.",
        2 * bytes < heap && bytes < Budget.LongestArray
            ? $"{Shrink} Or raise SimulatorOptions.MemoryLimit."
            : $"{Shrink} No MemoryLimit would let it fit into this process.");

    internal static MemoryLimitException OfProcess(long heap) => new(
        $"The run needs more memory than is left of the {Megabytes(heap)} that this process may use.",
        $"{Shrink} Or give the process more memory.");

    internal static MemoryLimitException OfResults(int shots, long heap) => new(
        Invariant($"{shots:N0} shots and their results need more than the {Megabytes(heap)} that this process may use."),
        "Take fewer shots at a time, or keep less of each.");

    private static string Megabytes(double bytes) => (bytes / (1 << 20)) is >= 100 and < 1e9 and var many
        ? Invariant($"{many:N0} MB")
        : Invariant($"{bytes / (1 << 20):G3} MB");
}
