using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Verdicts;

/// <summary>
/// Without cost, {P} S {Q} holds if P ⊒ Q and {P} op {P} for every operation in S, whatever their order, branches and loops.
/// That needs no wp of S: it shows that a lossy mesh of any size adds no photons, or that a probability is at most 1.
/// </summary>
public sealed class Preservation
{
    private readonly Variables variables;
    private readonly Facts facts;
    private readonly IndexedSum terms = new();
    private readonly Dictionary<(Opcode Code, ValueList<Register> Registers), bool> forAllArguments = [];

    private Preservation(Contract contract) => (variables, facts) = (contract.Inquiry.Variables, contract.Facts);

    public static Proof? Prove(Contract contract)
    {
        using var inference = new Inference(Rule.Preservation);
        if (inference.Use(contract) is not { Side: Side.Above, Cost.IsZero: true, Pre: { Infinite.IsZero: true } pre }
            || !pre.Finite.Symbol.Symbols.All(contract.Inquiry.Variables.IsInput)
            || Domination.Prove(pre, contract.Post, contract.Facts) is not { } order)
        {
            return null;
        }

        bool isKept = new Preservation(contract).HoldsThroughout(contract.Inquiry.Routine.Body, pre.Finite);
        return isKept ? new(inference, contract, order.Method) : null;
    }

    private bool HoldsThroughout(Command body, Operator potential)
    {
        terms.Add(potential);
        return body.SelfAndDescendants()
            .All(step => (step is Command.Channel { Gate: { Declaration: null } gate } && HoldsForAllArguments(gate)) || Holds(step));
    }

    // One proof then serves every call on these registers.
    private bool HoldsForAllArguments(Operation operation)
    {
        Effort.Spend();
        var key = (operation.Code, operation.Registers);
        if (!forAllArguments.TryGetValue(key, out bool holds))
        {
            // The gates of the other registers take whole numbers, which a real symbol does not stand for.
            bool takesReals = operation.Registers.All(register => register.Kind is RegisterKind.Mode or RegisterKind.Qubit);
            forAllArguments[key] = holds = takesReals
                && Effort.Attempt(Shares.PreservationByAGate, () => HoldsSymbolically(operation)).Value;
        }

        return holds;
    }

    private bool HoldsSymbolically(Operation operation)
    {
        var gate = Catalog.FindGate(operation);
        var arguments = operation.Arguments.Select((_, j) => (Scalar)new Symbol(FormattableString.Invariant($"#argument{j}")));
        var call = new Call(operation.Registers, [.. arguments], facts);
        var allowed = gate.Domain(call).Aggregate(facts, (known, restriction) => known.And(restriction.Condition));
        return DoesNotGrow(operation.Registers, symbol => gate.Pull(symbol, call with { Facts = allowed }), allowed, () => Scalar.One);
    }

    // The facts say nothing of the path to a step, but its arguments have a value wherever it runs.
    private bool Holds(Command step)
    {
        var arguments = step switch
        {
            Command.Init init => init.Arguments,
            Command.Channel channel => channel.Gate.Arguments,
            _ => (step as Command.Bind)?.Measurement.Arguments ?? [],
        };
        Scalar Defined() => Scalar.Sum(variables.Evaluator.Evaluate(arguments));
        return DoesNotGrow(step.OwnRegisters(), symbol => Operations.Pull(step, symbol, variables, facts), facts, Defined);
    }

    private bool DoesNotGrow(ValueList<Register> registers, Func<Scalar, Scalar> pull, Facts known, Func<Scalar> defined)
    {
        var touched = terms.Take(registers);
        terms.Add(touched);
        if (touched.IsZero)
        {
            return true;
        }

        var pulled = Damping.Remove(Damping.Through(touched.Symbol, registers, known, pull), known);
        return Domination.ProvePositive(touched - new Operator(pulled), known) is not null
            && Definedness.FollowsOrHolds(pulled, touched.Symbol + defined(), known);
    }
}
