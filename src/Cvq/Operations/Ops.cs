using Cvq.Execution;

namespace Cvq;

/// <summary>
/// The operations and measurements of a quantum program, for <c>using static Cvq.Ops;</c>. Each is one step. Throughout,
/// ħ = 1, [q, p] = i and a = (q + ip)/√2, so the vacuum has ⟨q²⟩ = 1/2; A → B means U†AU = B.
/// </summary>
public static partial class Ops
{
    /// <summary>Does nothing, and costs one step.</summary>
    public static void Skip() => Machine.Run(new(nameof(Skip), [], []));

    /// <summary>Gives up: the run has no output state, and its cost is infinite when steps cost anything.</summary>
    public static void Abort() => Machine.Run(new(nameof(Abort), [], []));

    /// <summary>Discards the register and leaves it in |0⟩: ρ ↦ Tr_r(ρ) ⊗ |0⟩⟨0|. On a mode that is the vacuum.</summary>
    public static void Reset(QuantumRegister r) => Machine.Run(new(nameof(Reset), [r], []));

    /// <summary>Discards the register and leaves it in the given state σ: ρ ↦ Tr_r(ρ) ⊗ σ.</summary>
    public static void Prepare(QuantumRegister r, State state) => Machine.Run(new(nameof(Prepare), [r], []) { State = state });

    /// <summary>Exchanges the states of two registers of one kind: |x, y⟩ ↦ |y, x⟩.</summary>
    public static void Swap(Qubit a, Qubit b) => Machine.Run(new(nameof(Swap), [a, b], []));

    /// <inheritdoc cref="Swap(Qubit, Qubit)"/>
    public static void Swap(Qudit a, Qudit b) => Machine.Run(new(nameof(Swap), [a, b], []));

    /// <inheritdoc cref="Swap(Qubit, Qubit)"/>
    public static void Swap(Lattice a, Lattice b) => Machine.Run(new(nameof(Swap), [a, b], []));

    /// <inheritdoc cref="Swap(Qubit, Qubit)"/>
    public static void Swap(Mode a, Mode b) => Machine.Run(new(nameof(Swap), [a, b], []));

    /// <summary>
    /// As the first statement of a loop's body, gives the predicate that holds whenever the loop's condition is about to be
    /// tested. It is no step, and does nothing at run time.
    /// </summary>
    public static void Invariant(string predicate)
    {
    }
}
