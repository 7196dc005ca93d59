using Cvq.Analyzers.Tests.Lowering.Differential;
using Cvq.Core.Operators;
using Cvq.Core.Programs;
using Cvq.Execution;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>Runs a routine's operations on the simulator that is running, with no C# in between.</summary>
internal sealed class SimulatedDevice(IEnumerable<Register> registers) : IDevice
{
    /// <summary>The simulator's registers, by the names that formulas use.</summary>
    public Dictionary<string, object> Names { get; } = registers.ToDictionary(register => register.Name, object (register) =>
        register.Kind switch
        {
            RegisterKind.Qubit => new Qubit(),
            RegisterKind.Qudit => new Qudit(register.Dimension),
            RegisterKind.Lattice => new Lattice(),
            _ => new Mode(),
        });

    public IReadOnlyList<double> Perform(Command operation, Func<Expression, double> evaluate)
    {
        QuantumRegister[] on = [.. operation.OwnRegisters().Select(Find)];
        Step Applied(Operation applied) => new(applied.Name, on, [.. applied.Arguments.Select(evaluate)]);
        var outcome = Machine.Run(operation switch
        {
            Command.Init init => new(nameof(Ops.Prepare), on, []) { State = new(init.State, [.. init.Arguments.Select(evaluate)]) },
            Command.Unitary unitary => Applied(unitary.Gate),
            Command.Bind { Measurement: { Name: nameof(Ops.Test), Arguments: [var question] } } =>
                new(nameof(Ops.Test), [], []) { Event = EventOf(question, evaluate) },
            Command.Bind bind => Applied(bind.Measurement),
            Command.Abort => new(nameof(Ops.Abort), [], []),
            _ => new(nameof(Ops.Skip), [], []),
        });
        return [outcome.Real, outcome.Imaginary];
    }

    private QuantumRegister Find(Register register) => (QuantumRegister)Names[register.Name];

    private Event EventOf(Expression question, Func<Expression, double> evaluate) => question switch
    {
        Expression.Call { Function: Function.And, Arguments: [var x, var y] } => EventOf(x, evaluate) & EventOf(y, evaluate),
        Expression.Call { Function: Function.Or, Arguments: [var x, var y] } => EventOf(x, evaluate) | EventOf(y, evaluate),
        Expression.Call { Arguments: [Expression.Observable label, var bound] } comparison => comparison.Function switch
        {
            Function.Less => LabelOf(label.Register) < evaluate(bound),
            Function.Greater => LabelOf(label.Register) > evaluate(bound),
            Function.Equal => LabelOf(label.Register) == evaluate(bound),
            _ => LabelOf(label.Register) != evaluate(bound),
        },
        _ => throw new ArgumentOutOfRangeException(nameof(question)),
    };

    private Observable LabelOf(Register register) => Find(register) switch
    {
        Qubit qubit => qubit.K,
        Qudit qudit => qudit.K,
        Lattice lattice => lattice.K,
        var mode => ((Mode)mode).N,
    };
}
