using Cvq.Core.Operators;
using Cvq.Core.Operators.Modes;
using Cvq.Core.Scalars;

namespace Cvq.Core.Order.Witnesses.Inputs;

/// <summary>The operations of the same names in <c>Ops</c>. Together they reach every pure Gaussian state.</summary>
public enum GateKind
{
    ShiftQ,
    ShiftP,
    Squeeze,
    Shear,
    Sum,
    CZ,
}

/// <summary>A Gaussian gate, with its modes and arguments in the order that <c>Ops</c> takes them.</summary>
public sealed record Gate(GateKind Kind, ValueList<Register> Modes, ValueList<Scalar> Arguments)
{
    internal bool IsValid =>
        Modes.All(mode => mode.Kind == RegisterKind.Mode) && Modes.Distinct().Count() == Modes.Count && Arguments.All(x => x.IsReal);

    /// <summary>The amplitudes q + ip of its modes after it, from those before.</summary>
    internal Scalar[] Transform(Scalar[] amplitudes) => (Kind, amplitudes, Arguments) switch
    {
        (GateKind.ShiftQ, [var z], [var x]) => [z + x],
        (GateKind.ShiftP, [var z], [var x]) => [z + (Scalar.I * x)],
        (GateKind.Squeeze, [var z], [var r, var phi]) => [PhaseSpace.Squeezed(z, r, phi)],
        (GateKind.Shear, [var z], [var s]) => [z + (Scalar.I * s * z.RealPart())],
        (GateKind.Sum, [var c, var t], [var g]) => [c - (Scalar.I * g * t.ImaginaryPart()), t + (g * c.RealPart())],
        (GateKind.CZ, [var a, var b], [var g]) => [a + (Scalar.I * g * b.RealPart()), b + (Scalar.I * g * a.RealPart())],
        _ => throw new UnsupportedException($"there is no gate {Kind} with such arguments"),
    };
}
