using Cvq.Execution;

namespace Cvq;

public static partial class Ops
{
    /// <summary>|k⟩ ↦ |k + by⟩.</summary>
    public static void Shift(Lattice w, int by) => Machine.Run(new(nameof(Shift), [w], [by]));

    /// <summary>|k⟩ ↦ |k + by mod d⟩.</summary>
    public static void Shift(Qudit w, int by) => Machine.Run(new(nameof(Shift), [w], [by]));

    /// <summary>|c, k⟩ ↦ |c, k + c·by⟩: shifts where the qubit is 1.</summary>
    public static void ControlledShift(Qubit control, Lattice w, int by) => Machine.Run(new(nameof(ControlledShift), [control, w], [by]));

    /// <summary>|c, k⟩ ↦ |c, k + c·by mod d⟩: shifts where the qubit is 1.</summary>
    public static void ControlledShift(Qubit control, Qudit w, int by) => Machine.Run(new(nameof(ControlledShift), [control, w], [by]));

    /// <summary>One step of a coined walk: |0, k⟩ ↦ |0, k + 1⟩ and |1, k⟩ ↦ |1, k − 1⟩.</summary>
    public static void Walk(Qubit coin, Lattice w) => Machine.Run(new(nameof(Walk), [coin, w], []));

    /// <summary>One step of a coined walk on a ring: |0, k⟩ ↦ |0, k + 1 mod d⟩ and |1, k⟩ ↦ |1, k − 1 mod d⟩.</summary>
    public static void Walk(Qubit coin, Qudit w) => Machine.Run(new(nameof(Walk), [coin, w], []));
}
