using Cvq.Kernel.Proofs;
using Cvq.Kernel.Verdicts;

namespace Cvq.Search.Driver;

/// <summary>What is said of a claim, and the theorem behind it.</summary>
/// <param name="Findings">The verdict or the fault that takes its place, and then any warning.</param>
/// <param name="Theorem">A <see cref="Proof"/>, a <see cref="Disproof"/>, or else the <see cref="Estimate"/> that fell short.</param>
public sealed record Decision(ValueList<Finding> Findings, Theorem? Theorem = null);
