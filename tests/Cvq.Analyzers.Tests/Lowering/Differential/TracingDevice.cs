using Cvq.Analyzers.Tests.Lowering.Differential.StandIn;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Lowering.Differential;

/// <summary>Writes a routine's operations down as the stand-in library does those of its C#.</summary>
internal sealed class TracingDevice(Trace trace, ISet<string> parameters) : IDevice
{
    public IReadOnlyList<double> Perform(Command operation, Func<Expression, double> evaluate)
    {
        switch (operation)
        {
            case Command.Init init:
                trace.Add($"{init.State}", [NameOf(init.Register)], [.. init.Arguments.Select(evaluate)]);
                break;
            case Command.Channel { Gate: var gate }:
                trace.Add(gate.Name, gate.Registers.Select(NameOf), [.. gate.Arguments.Select(evaluate)]);
                break;
            case Command.Bind { Measurement: var measurement }:
                return [.. trace.Measure(measurement.Name, NameOf(measurement.Registers[0]))];
        }

        return [];
    }

    private string NameOf(Register register) => parameters.Contains(register.Name) ? register.Name : Trace.Ancilla;
}
