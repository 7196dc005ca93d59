using Cvq.Kernel.Proofs;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Driver;

/// <summary>What is said of a claim, and the theorem behind it.</summary>
/// <param name="Findings">The verdict or the fault that takes its place, and then any warning.</param>
/// <param name="Theorem">A <see cref="Proof"/>, a <see cref="Disproof"/>, or else the <see cref="Estimate"/> that fell short.</param>
public sealed record Decision(ValueList<Finding> Findings, Theorem? Theorem = null)
{
    /// <summary>The names of the <see cref="Shares"/> that a search used up on the way.</summary>
    public ValueList<string> Exhausted { get; init; }

    /// <summary>Whether some search was stopped for lack of effort. If none was, more effort gives the same decision.</summary>
    public bool RanOut => Exhausted.Count > 0;
}
