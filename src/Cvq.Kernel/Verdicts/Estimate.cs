using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Verdicts;

/// <summary>
/// A theorem: a predicate is wp of a routine, or lies on one side of it. It speaks of the routine's inputs alone, and has a value
/// wherever <c>Requires</c> holds.
/// </summary>
public sealed class Estimate : Theorem
{
    private Estimate(Inference inference, Contract contract, Target target, Side side, Predicate value, bool isExact)
        : base(inference) => (Contract, Target, Side, Value, IsExact) = (contract, target, side, value, isExact);

    public Contract Contract { get; }

    public Target Target { get; }

    /// <summary>The side from which it was worked out.</summary>
    public Side Side { get; }

    public Predicate Value { get; }

    public bool IsExact { get; }

    /// <summary>By the paper's rules, with the prover's bounds for loops.</summary>
    /// <param name="contract">Its routine is meant.</param>
    /// <param name="target">The postcondition and the cost.</param>
    /// <param name="side">Where a bound for a loop may err.</param>
    /// <param name="joinsSpans">Whether the spans of fibres are joined first. That changes the cost, so there must be none.</param>
    /// <param name="effortForOneStep">What one operation may cost before the rule gives up.</param>
    /// <exception cref="UnsupportedException">Some step has no closed form.</exception>
    public static Estimate Derive(Contract contract, Target target, Side side, bool joinsSpans = false, long? effortForOneStep = null)
    {
        using var inference = new Inference(Rule.WeakestPrecondition, target, side, joinsSpans);
        var (post, cost) = TermsOf(inference.Use(contract), target);
        var body = contract.Inquiry.Routine.Body;
        var estimator = new Estimator(contract.Inquiry, cost, side) { EffortForOneStep = effortForOneStep };
        var value = estimator.Of(joinsSpans && cost.IsZero ? FibreSpans.Join(body) : body, post, contract.Facts);
        contract.Inquiry.Current = null;
        return Conclude(inference, contract, target, side, value, estimator.IsExact);
    }

    /// <summary>In floating point with a bound on the error, for linear optics and a quadratic postcondition; otherwise null.</summary>
    public static Estimate? Enclose(Contract contract, Target target, Side side)
    {
        using var inference = new Inference(Rule.LargeCircuit, target, side);
        var (post, cost) = TermsOf(inference.Use(contract), target);
        var (routine, variables) = (contract.Inquiry.Routine, contract.Inquiry.Variables);
        var bounds = contract.Enclosures.Of(
            target, () => LargeCircuit.Suits(routine, post) ? LargeCircuit.Enclose(routine, variables, post, cost, contract.Facts) : null);
        return bounds is var (lower, upper) ? Conclude(inference, contract, target, side, side == Side.Above ? upper : lower, false) : null;
    }

    /// <summary>The postcondition and the cost of a step.</summary>
    /// <exception cref="UnsupportedException">The postcondition is not shown to be positive.</exception>
    public static (Predicate Post, Rational Cost) TermsOf(Contract contract, Target target) => target switch
    {
        Target.Claimed => (contract.Post, contract.Cost),
        Target.Ending => (Predicate.Of(1), 0),
        Target.Duration => (Predicate.Zero, Termination.SmallCost),
        Target.Complement when Predicate.Of(Operator.Identity - contract.Post.Finite) is var missed
            && Domination.Prove(missed, Predicate.Zero, contract.Facts) is not null => (missed, 0),
        _ => throw new UnsupportedException("the postcondition is not shown to be at most 1"),
    };

    /// <summary>wp of one statement, to show a reader. It is no theorem.</summary>
    public (Predicate Value, bool IsExact) Before(Command command, Predicate post, Facts facts)
    {
        var estimator = new Estimator(Contract.Inquiry, Target == Target.Claimed ? Contract.Cost : TermsOf(Contract, Target).Cost, Side);
        return (estimator.Of(command, post, facts).Map(Tidy), estimator.IsExact);
    }

    /// <summary>The same operator with its fractions reduced and its pieces joined.</summary>
    public static Operator Tidy(Operator part) => new(Piecewise.Coalesce(Fraction.Tidy(part.Symbol)));

    /// <summary>Whether it is known to be on a side of wp, as an exact one is on both.</summary>
    public bool Bounds(Side side) => IsExact || Side == side;

    private static Estimate Conclude(Inference inference, Contract contract, Target target, Side side, Predicate value, bool isExact)
    {
        var inquiry = contract.Inquiry;
        var tidied = WellFormedness.Checked(value.Map(Tidy), inquiry.Variables, contract.Facts, inquiry.Determinants);
        return new(inference, contract, target, side, tidied, isExact);
    }
}
