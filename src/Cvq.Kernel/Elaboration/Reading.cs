using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Predicates;

namespace Cvq.Kernel.Elaboration;

/// <summary>What a formula means, provided that its side conditions hold. Showing that they do is for the caller.</summary>
public sealed record Reading<T>(T Value, ValueList<SideCondition> Conditions);

/// <summary>Something that must be true for a piece of a formula to be defined.</summary>
public abstract record SideCondition
{
    private SideCondition(TextRange range, string clause) => (Range, Clause) = (range, clause);

    public TextRange Range { get; }

    /// <summary>For the user: "sigma is not 0".</summary>
    public string Clause { get; }

    /// <summary>
    /// A 0/1 scalar that must be 1. The domain of a function of operators is a condition on their joint spectrum, so it may
    /// mention labels and quadratures, which then stand for every value that they can take.
    /// </summary>
    public sealed record Holds(TextRange Range, string Clause, Scalar Condition) : SideCondition(Range, Clause);

    /// <summary>An operator that must be self-adjoint and positive.</summary>
    public sealed record Positive(TextRange Range, string Clause, Operator Operator) : SideCondition(Range, Clause);
}
