using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>The three rules that act on registers, without their cost.</summary>
internal static class Operations
{
    /// <summary>The symbol of wp(operation, Q) from that of Q.</summary>
    public static Scalar Pull(Command operation, Scalar symbol, Variables variables, Facts facts)
    {
        var evaluator = variables.Evaluator;
        Call CallOf(Operation applied) => new(applied.Registers, evaluator.Evaluate(applied.Arguments), facts);
        return operation switch
        {
            // Init: {Σₖ |k⟩⟨ψ| Q |ψ⟩⟨k|} r := ψ {Q}.
            Command.Init init => Catalog.FindState(init, evaluator.Evaluate(init.Arguments)).Mean(symbol, init.Register, facts),

            // Unitary: {U†QU} r := U r {Q}. A channel is a unitary with a bath that is never seen again.
            Command.Unitary { Gate.Declaration: { } declared } => Declarations.Gate(declared, evaluator, facts).Pull(symbol, facts),
            Command.Channel { Gate: var gate } => Catalog.FindGate(gate).Pull(symbol, CallOf(gate)),

            // Bind: {∫ M(x)†·P(x)·M(x) dμ(x)} bind(M, x. S) {Q}, where P(x) = wp(S, Q) is what the later steps have made of Q.
            Command.Bind { Measurement.Declaration: { } declared, Outcomes: [var x] } =>
                Declarations.Instrument(declared, variables.SymbolOf(x), evaluator, facts).Pull(symbol, facts),
            Command.Bind { Measurement: var measurement, Outcomes: var outcomes } =>
                Catalog.FindMeasurement(measurement).Pull(symbol, CallOf(measurement), [.. outcomes.Select(variables.SymbolOf)]),
            _ => throw new ArgumentOutOfRangeException(nameof(operation)),
        };
    }
}
