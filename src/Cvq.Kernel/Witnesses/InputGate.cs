using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Witnesses;

/// <summary>The operations of the same names in <c>Ops</c>. Together they reach every pure Gaussian state.</summary>
public enum InputGateKind
{
    ShiftQ,
    ShiftP,
    Squeeze,
    Shear,
    Sum,
    CZ,
}

/// <summary>A Gaussian gate, with its modes and arguments in the order that <c>Ops</c> takes them.</summary>
public sealed record InputGate(InputGateKind Kind, ValueList<Register> Modes, ValueList<Scalar> Arguments)
{
    internal bool IsValid =>
        Modes.All(mode => mode.Kind == RegisterKind.Mode) && Modes.Distinct().Count() == Modes.Count && Arguments.All(x => x.IsReal);

    /// <summary>The amplitudes q + ip of its modes after it, from those before.</summary>
    internal Scalar[] Transform(Scalar[] amplitudes) => (Kind, amplitudes, Arguments) switch
    {
        (InputGateKind.ShiftQ, [var z], [var x]) => [z + x],
        (InputGateKind.ShiftP, [var z], [var x]) => [z + (Scalar.I * x)],
        (InputGateKind.Squeeze, [var z], [var r, var phi]) => [PhaseSpace.Squeezed(z, r, phi)],
        (InputGateKind.Shear, [var z], [var s]) => [z + (Scalar.I * s * z.RealPart())],
        (InputGateKind.Sum, [var c, var t], [var g]) => [c - (Scalar.I * g * t.ImaginaryPart()), t + (g * c.RealPart())],
        (InputGateKind.CZ, [var a, var b], [var g]) => [a + (Scalar.I * g * b.RealPart()), b + (Scalar.I * g * a.RealPart())],
        _ => throw new UnsupportedException($"there is no gate {Kind} with such arguments"),
    };
}
