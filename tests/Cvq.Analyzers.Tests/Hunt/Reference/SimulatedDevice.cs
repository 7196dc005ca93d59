using Cvq.Analyzers.Tests.Lowering.Differential;
using Cvq.Execution;
using Cvq.Kernel.Elaboration;
using Cvq.Simulation;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Reference;

/// <summary>Runs a routine's operations on the simulator that is running, with no C# in between.</summary>
internal sealed class SimulatedDevice(IEnumerable<Register> registers, Chance chance) : IDevice
{
    /// <summary>A thermal state of at most one photon has 2⁻⁴⁰ of its weight beyond these.</summary>
    private const int ThermalLevels = 40;

    /// <summary>The simulator's registers, by the names that formulas use.</summary>
    public Dictionary<string, object> Names { get; } = registers.ToDictionary(register => register.Name, Allocate);

    public IReadOnlyList<double> Perform(Command operation, Func<Expression, double> evaluate)
    {
        QuantumRegister[] on = [.. operation.OwnRegisters().Select(Find)];
        Step Applied(Operation applied) => applied.Declaration is { } declaration
            ? new(applied.Name, [], []) { Declaration = Primitive(applied.Name, declaration, evaluate) }
            : new(applied.Name, on, [.. applied.Arguments.Select(evaluate)]);
        var outcome = Machine.Run(operation switch
        {
            Command.Init { State: StateKind.Thermal, Arguments: [var nbar] } =>
                new(nameof(Ops.Prepare), on, []) { State = State.Basis(DrawPhotons(evaluate(nbar))) },
            Command.Init init =>
                new(nameof(Ops.Prepare), on, []) { State = new($"{init.State}", [.. init.Arguments.Select(evaluate)]) },
            Command.Channel channel => Applied(channel.Gate),
            Command.Bind { Measurement: { Name: nameof(Ops.Test), Arguments: [var question] } } =>
                new(nameof(Ops.Test), [], []) { Event = EventOf(question, evaluate) },
            Command.Bind bind => Applied(bind.Measurement),
            Command.Abort => new(nameof(Ops.Abort), [], []),
            _ => new(nameof(Ops.Skip), [], []),
        });
        return [outcome.Real, outcome.Imaginary];
    }

    private static object Allocate(Register register) => register.Kind switch
    {
        RegisterKind.Qubit => new Qubit(),
        RegisterKind.Qudit => new Qudit(register.Dimension),
        RegisterKind.Lattice => new Lattice(),
        _ => new Mode(),
    };

    private QuantumRegister Find(Register register) => (QuantumRegister)Names[register.Name];

    // The simulator would draw a coherent state, which is no choice among a few.
    private int DrawPhotons(double nbar) =>
        chance.Pick([.. Enumerable.Range(0, ThermalLevels).Select(n => Math.Pow(nbar / (1 + nbar), n))]);

    private DeclaredPrimitive Primitive(string name, Declaration declaration, Func<Expression, double> evaluate)
    {
        object ValueOf(Binding binding) =>
            binding is Binding.OfRegister one ? Find(one.Register) : evaluate(((Binding.OfValue)binding).Value);
        return new(
            name,
            [.. declaration.Operators.Select(formula => formula.Text)],
            declaration.Outcome,
            [.. declaration.Operators[0].Scope.Select(binding => (binding.Name, ValueOf(binding)))]);
    }

    private Event EventOf(Expression question, Func<Expression, double> evaluate) => question switch
    {
        Expression.Call { Function: Function.And, Arguments: [var x, var y] } =>
            EventOf(x, evaluate) & EventOf(y, evaluate),
        Expression.Call { Function: Function.Or, Arguments: [var x, var y] } =>
            EventOf(x, evaluate) | EventOf(y, evaluate),
        Expression.Call { Arguments: [Expression.Observable observed, var bound] } call => call.Function switch
        {
            Function.Less => ObservableOf(observed) < evaluate(bound),
            Function.Greater => ObservableOf(observed) > evaluate(bound),
            Function.Equal => ObservableOf(observed) == evaluate(bound),
            _ => ObservableOf(observed) != evaluate(bound),
        },
        _ => throw new ArgumentOutOfRangeException(nameof(question)),
    };

    private Observable ObservableOf(Expression.Observable asked) => (Find(asked.Register), asked.Quantity) switch
    {
        (Qubit qubit, _) => qubit.K,
        (Qudit qudit, _) => qudit.K,
        (Lattice lattice, _) => lattice.K,
        (Mode mode, Quantity.Position) => mode.Q,
        (Mode mode, Quantity.Momentum) => mode.P,
        var (mode, _) => ((Mode)mode).N,
    };
}
