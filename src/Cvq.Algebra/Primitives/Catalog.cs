using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>Finds the definitions of the operations in <c>Ops</c>.</summary>
public static class Catalog
{
    private static readonly Dictionary<string, Gate> ModeGatesByName =
        ModeGates.All.Append(ModeGates.Fibre).ToDictionary(gate => gate.Name);

    private static readonly Dictionary<string, Gate> DiscreteGatesByName = DiscreteGates.All.ToDictionary(gate => gate.Name);

    private static readonly Dictionary<string, Measurement> MeasurementsByName = Measurements.All.ToDictionary(each => each.Name);

    /// <summary>A name that both families have, <c>CZ</c>, goes by the kind of its last register.</summary>
    public static Gate FindGate(Operation operation) =>
        operation.Registers is [.., { Kind: RegisterKind.Mode }] && ModeGatesByName.TryGetValue(operation.Name, out var gate) ? gate
        : DiscreteGatesByName.TryGetValue(operation.Name, out gate) ? gate
        : throw Unknown(operation.Name);

    public static Measurement FindMeasurement(Operation operation) =>
        MeasurementsByName.TryGetValue(operation.Name, out var measurement) ? measurement : throw Unknown(operation.Name);

    public static State FindState(Command.Init init, IReadOnlyList<Scalar> arguments) =>
        State.Named(init.State, arguments) ?? throw Unknown(init.State);

    private static UnsupportedException Unknown(string name) => new($"this version of Cvq has no rule for '{name}'");
}
