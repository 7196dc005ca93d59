using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Calculus;

/// <summary>What is asked of a loop's equation.</summary>
public enum LoopGoal
{
    /// <summary>Any bound on its least solution, from the wanted side.</summary>
    Bound,

    /// <summary>The least solution itself.</summary>
    Exact,

    /// <summary>A bound on B(X), which is wp of a <c>do</c> loop but for the cost of its first body. There need be none.</summary>
    BeforeBody,
}

public sealed class LoopQuestion(LoopEquation equation, LoopGoal goal) : Question<LoopBound>
{
    public LoopEquation Equation => equation;

    public LoopGoal Goal => goal;

    public override ulong Key => equation.KeyOf($"{goal}");

    internal override bool IsAnsweredBy(LoopBound theorem) => equation.IsSameAs(theorem.Equation)
        && theorem.IsBeforeBody == (goal == LoopGoal.BeforeBody)
        && (theorem.IsExact || goal != LoopGoal.Exact);
}

/// <summary>
/// A theorem: a predicate lies on the wanted side of an equation's least solution, in the states that the equation's lead leaves
/// and wherever it has a value.
/// </summary>
public sealed class LoopBound : Theorem
{
    internal LoopBound(Inference inference, LoopEquation equation, Predicate value, bool isExact = false)
        : base(inference) => (Equation, Value, IsExact) = (equation, value, isExact);

    public LoopEquation Equation { get; }

    /// <summary>One from below need not be positive.</summary>
    public Predicate Value { get; }

    public bool IsExact { get; }

    /// <summary>Whether it answers <see cref="LoopGoal.BeforeBody"/>.</summary>
    public bool IsBeforeBody => Rule == Rule.KleeneBeforeBody;
}
