using static System.FormattableString;

namespace Cvq;

/// <summary>A run cannot go on within its <see cref="SimulatorOptions"/>. The message says what to change.</summary>
public abstract class SimulationLimitException : Exception
{
    private protected SimulationLimitException(string message)
        : base(message)
    {
    }
}

/// <summary>A run took more steps than <see cref="SimulatorOptions.StepLimit"/>.</summary>
public sealed class StepLimitException : SimulationLimitException
{
    internal StepLimitException(long limit)
        : base(Invariant($"The program has not ended after {limit:N0} steps. If it should, raise SimulatorOptions.StepLimit."))
    {
    }
}

/// <summary>The state can no longer be held as accurately as <see cref="SimulatorOptions.Tolerance"/> asks.</summary>
public sealed class TruncationException : SimulationLimitException
{
    internal TruncationException(string message)
        : base(message)
    {
    }
}

/// <summary>The state needs more memory than <see cref="SimulatorOptions.MemoryLimit"/>.</summary>
public sealed class MemoryLimitException : SimulationLimitException
{
    internal MemoryLimitException(double bytes, long limit)
        : base(
            Invariant($"The state needs {bytes / (1 << 20):G3} MB, and the limit is {(double)limit / (1 << 20):G3} MB. ") +
            "Use fewer photons or less squeezing, reset registers that are no longer needed, or raise SimulatorOptions.MemoryLimit.")
    {
    }
}
