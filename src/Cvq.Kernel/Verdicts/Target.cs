using Cvq.Kernel.Loops;

namespace Cvq.Kernel.Verdicts;

/// <summary>Which weakest precondition of a contract's routine is wanted.</summary>
public enum Target
{
    /// <summary>That of its postcondition Q, at its cost.</summary>
    Claimed,

    /// <summary>That of 1 − Q, without cost.</summary>
    Complement,

    /// <summary>That of 1: the chance of ending.</summary>
    Ending,

    /// <summary>That of 0, at the <see cref="Termination.SmallCost"/>.</summary>
    Duration,
}
