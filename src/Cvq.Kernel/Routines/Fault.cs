using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Loops.Chains;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Routines;

/// <summary>Why a routine or a formula has no meaning. The kernel finds the cause, and leaves the wording to others.</summary>
/// <param name="Site">That of the command or the formula at fault.</param>
public abstract record Fault(int Site)
{
    /// <summary>Which of the command's arguments, if one.</summary>
    public int? Argument { get; init; }

    public sealed record RepeatedRegister(int Site, Operation Operation, int Register) : Fault(Site);

    /// <summary>A state of a mode on another kind of register.</summary>
    public sealed record UnsuitedState(Command.Init Init) : Fault(Init.Site);

    public sealed record UnequalDimensions(int Site, Operation Swap) : Fault(Site);

    /// <summary>An event on observables that do not commute.</summary>
    public sealed record IncompatibleEvent(int Site) : Fault(Site);

    /// <summary>An argument of an operation or a state that is not shown to be in its domain.</summary>
    public sealed record OutOfDomain(int Site, string Operation, ValueList<Restriction> Unmet, Scalar Value, Facts Facts) : Fault(Site);

    /// <summary>The same for a function in an expression.</summary>
    public sealed record UndefinedValue(int Site, Demand Demand, Facts Facts) : Fault(Site);

    public sealed record UnmetRequirement(Command.Require Require, Scalar Condition, Facts Facts) : Fault(Require.Site);

    /// <summary>A declared operation that is not shown to be unitary, or normalised.</summary>
    /// <param name="Operation">It has a declaration.</param>
    /// <param name="Outcome">Null for a gate.</param>
    public sealed record Defective(Operation Operation, Symbol? Outcome) : Fault(Operation.Declaration!.Operators[0].Site)
    {
        /// <summary>By how much U†U or ΣK†K misses 1, if that was found.</summary>
        public Operator? Defect { get; init; }

        /// <summary>What has no closed form, if that is why it was not.</summary>
        public string? Obstacle { get; init; }

        /// <summary>What its formula needs, if that is why.</summary>
        public UndefinedFormula? Undefined { get; init; }
    }

    public sealed record MalformedFormula(Formula Formula, FormulaException Error) : Fault(Formula.Site);

    public sealed record FormulaTooLarge(Formula Formula, LimitException Limit) : Fault(Formula.Site);

    public sealed record UndefinedFormula(Formula Formula, SideCondition Condition) : Fault(Formula.Site);

    public sealed record NotSelfAdjoint(Formula Formula, string Role, Predicate Predicate) : Fault(Formula.Site);

    /// <summary>A predicate that is not shown to be positive. It may be so all the same.</summary>
    public sealed record NotPositive(Formula Formula, string Role, Predicate Predicate, Facts Facts) : Fault(Formula.Site);

    /// <summary>The postcondition of a lower bound, if it is not shown to be bounded.</summary>
    public sealed record Unbounded(Formula Formula) : Fault(Formula.Site);
}

/// <summary>Abandons a rule at a fault that makes the rest of it meaningless.</summary>
public sealed class FaultException(Fault fault) : Exception(fault.GetType().Name)
{
    public Fault Fault { get; } = fault;
}
