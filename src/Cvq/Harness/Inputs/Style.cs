namespace Cvq.Harness.Inputs;

/// <summary>The kinds of input, in the order of trying. Those that are cheap and break most wrong claims come first.</summary>
internal enum Style
{
    /// <summary>Coherent states, and qubits that point anywhere.</summary>
    Displaced,

    /// <summary>Every register in |0⟩.</summary>
    Zero,

    /// <summary>Squeezed and displaced modes, entangled with each other.</summary>
    Squeezed,

    /// <summary>Number states, with parameters at the ends of their ranges.</summary>
    Basis,

    /// <summary>Large displacements, strong squeezing, distant sites and large parameters.</summary>
    Far,

    /// <summary>Superpositions of basis states, and cat states.</summary>
    Superposed,

    /// <summary>Eigenstates of X, Y and Z, and Bell states: where a precondition that holds <c>inf</c> is often finite.</summary>
    Axial,

    /// <summary>Any of these on each register, and then entangling gates between all kinds.</summary>
    Entangled,
}
