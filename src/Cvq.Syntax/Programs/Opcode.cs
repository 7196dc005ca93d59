namespace Cvq.Syntax.Programs;

/// <summary>The built-in gates, channels and measurements. Each has the name of its method in <c>Ops</c>, in the IR too.</summary>
public enum Opcode
{
    /// <summary>The user's own, which its <see cref="Declaration"/> defines.</summary>
    Declared,

    // Gates on modes.
    ShiftQ, ShiftP, Displace, Rotate, Fourier, Squeeze, Shear, Cubic, Kerr,
    Beamsplitter, TwoModeSqueeze, Sum, CrossKerr, ControlledShiftQ, ControlledShiftP, ControlledRotate,

    // Gates on qubits, qudits and lattices.
    X, Y, Z, H, S, T, Rx, Ry, Rz, CNot, Toffoli, Shift, ControlledShift, Walk,

    // Gates on either.
    CZ, Swap,

    // Channels. Losses is the prover's own: a Loss that is given by √t, which keeps the form that it has as a product.
    Loss, Losses,

    // Measurements.
    Measure, Test, Homodyne, MeasureQ, MeasureP, MeasureQuadrature, Heterodyne,
}

/// <summary>What the rules need to know of a built-in operation, beside its action on predicates.</summary>
[Flags]
public enum Traits
{
    None = 0,
    Unitary = 1,

    /// <summary>It has no outcome, and is not unitary.</summary>
    Channel = 2,
    Measurement = 4,

    /// <summary>Its outcome is a label or a truth value.</summary>
    DiscreteOutcome = 8,

    /// <summary>It destroys the state of the mode that it measures.</summary>
    LeavesVacuum = 16,

    /// <summary>Its argument is an event, which names the registers that it acts on.</summary>
    TakesEvent = 32,

    /// <summary>Its two registers must be of one dimension.</summary>
    EqualDimensions = 64,
}

public static class Opcodes
{
    private static readonly Dictionary<string, Opcode> ByName =
        Enum.GetValues(typeof(Opcode)).Cast<Opcode>().Where(code => code != Opcode.Declared).ToDictionary(code => code.ToString());

    public static Opcode? Named(string name) => ByName.TryGetValue(name, out var code) ? code : null;

    public static bool Has(this Opcode code, Traits trait) => (TraitsOf(code) & trait) != 0;

    private static Traits TraitsOf(Opcode code) => code switch
    {
        Opcode.Declared => Traits.None,
        Opcode.Swap => Traits.Unitary | Traits.EqualDimensions,
        Opcode.Loss or Opcode.Losses => Traits.Channel,
        Opcode.Measure => Traits.Measurement | Traits.DiscreteOutcome,
        Opcode.Test => Traits.Measurement | Traits.DiscreteOutcome | Traits.TakesEvent,
        Opcode.Homodyne or Opcode.Heterodyne => Traits.Measurement,
        Opcode.MeasureQ or Opcode.MeasureP or Opcode.MeasureQuadrature => Traits.Measurement | Traits.LeavesVacuum,
        _ => Traits.Unitary,
    };
}
