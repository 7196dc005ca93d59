using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>Finds the definitions of the operations in <c>Ops</c>.</summary>
public static class Catalog
{
    private static readonly Dictionary<Opcode, Gate> OnModes = ModeGates.All.ToDictionary(gate => gate.Code);
    private static readonly Dictionary<Opcode, Gate> OnOthers = DiscreteGates.All.ToDictionary(gate => gate.Code);
    private static readonly Dictionary<Opcode, Measurement> Measuring = Measurements.All.ToDictionary(each => each.Code);

    /// <summary>A code that both families have, <c>CZ</c>, goes by the kind of its last register.</summary>
    public static Gate FindGate(Operation operation)
    {
        if (operation.Registers is [.., { Kind: RegisterKind.Mode }] && OnModes.TryGetValue(operation.Code, out var gate))
        {
            return gate;
        }

        return OnOthers.TryGetValue(operation.Code, out gate) ? gate : throw Unknown(operation.Name);
    }

    public static Measurement FindMeasurement(Operation operation) =>
        Measuring.TryGetValue(operation.Code, out var measurement) ? measurement : throw Unknown(operation.Name);

    public static State FindState(Command.Init init, IReadOnlyList<Scalar> arguments) =>
        State.Of(init.State, arguments) ?? throw Unknown(init.State.ToString());

    private static UnsupportedException Unknown(string name) => new($"this version of Cvq has no rule for '{name}'");
}
