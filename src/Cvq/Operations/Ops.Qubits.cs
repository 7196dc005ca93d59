using Cvq.Execution;

namespace Cvq;

public static partial class Ops
{
    /// <summary>The Hadamard gate (X + Z)/√2: X → Z and Z → X.</summary>
    public static void H(Qubit c) => Machine.Run(new(nameof(H), [c], []));

    /// <summary>The bit flip |0⟩⟨1| + |1⟩⟨0|.</summary>
    public static void X(Qubit c) => Machine.Run(new(nameof(X), [c], []));

    /// <summary>The Pauli gate −i|0⟩⟨1| + i|1⟩⟨0|.</summary>
    public static void Y(Qubit c) => Machine.Run(new(nameof(Y), [c], []));

    /// <summary>The phase flip |0⟩⟨0| − |1⟩⟨1|.</summary>
    public static void Z(Qubit c) => Machine.Run(new(nameof(Z), [c], []));

    /// <summary>|0⟩⟨0| + i|1⟩⟨1|, a square root of Z.</summary>
    public static void S(Qubit c) => Machine.Run(new(nameof(S), [c], []));

    /// <summary>|0⟩⟨0| + e^(iπ/4)|1⟩⟨1|, a square root of S.</summary>
    public static void T(Qubit c) => Machine.Run(new(nameof(T), [c], []));

    /// <summary>e^(−iθX/2), the rotation by θ about the x axis.</summary>
    public static void Rx(Qubit c, double theta) => Machine.Run(new(nameof(Rx), [c], [theta]));

    /// <summary>e^(−iθY/2), the rotation by θ about the y axis.</summary>
    public static void Ry(Qubit c, double theta) => Machine.Run(new(nameof(Ry), [c], [theta]));

    /// <summary>e^(−iθZ/2), the rotation by θ about the z axis.</summary>
    public static void Rz(Qubit c, double theta) => Machine.Run(new(nameof(Rz), [c], [theta]));

    /// <summary>|x, y⟩ ↦ |x, y ⊕ x⟩: flips the target where the control is 1.</summary>
    public static void CNot(Qubit control, Qubit target) => Machine.Run(new(nameof(CNot), [control, target], []));

    /// <summary>|x, y⟩ ↦ (−1)^(xy)|x, y⟩.</summary>
    public static void CZ(Qubit a, Qubit b) => Machine.Run(new(nameof(CZ), [a, b], []));

    /// <summary>|x, y, z⟩ ↦ |x, y, z ⊕ xy⟩: flips the target where both controls are 1.</summary>
    public static void Toffoli(Qubit a, Qubit b, Qubit target) => Machine.Run(new(nameof(Toffoli), [a, b, target], []));
}
