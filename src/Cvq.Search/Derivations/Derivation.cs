using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Verdicts;
using Cvq.Kernel.Witnesses;

namespace Cvq.Search.Derivations;

/// <summary>How the rules lead from a claim's postcondition to its verdict. It is for reading, and no verdict rests on it.</summary>
/// <param name="Body">The routine, with a predicate before each statement.</param>
/// <param name="Facts">What the routine requires of its parameters.</param>
/// <param name="Evaluator">Gives the commands' expressions the values that they have in the predicates.</param>
public sealed record Derivation(Block Body, Facts Facts, Evaluator Evaluator)
{
    /// <summary>The precondition that Conseq compares with the body's. Null when nothing is claimed.</summary>
    public Predicate? Claimed { get; init; }

    /// <summary>Whether Conseq needs <see cref="Claimed"/> ⊒ the body's predicate, and not the reverse.</summary>
    public bool IsUpperBound { get; init; }

    /// <summary>Whether the body's predicates err upwards, where a loop leaves them inexact.</summary>
    public bool IsFromAbove { get; init; }

    /// <summary>Whether a lower bound P for Q was shown as the upper bound 1 − P for 1 − Q, the program being known to end.</summary>
    public bool IsOfComplement { get; init; }

    /// <summary>Whether the body's predicate is the precondition throughout, since no operation raises it.</summary>
    public bool IsByPreservation { get; init; }

    /// <summary>Whether the body's predicate is a bound from floating point, with its error accounted for.</summary>
    public bool IsRounded { get; init; }

    public Proof? Proof { get; init; }

    public Counterexample? Counterexample { get; init; }
}
