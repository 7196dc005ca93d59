using Cvq.Execution;
using Cvq.Simulation;

namespace Cvq;

/// <summary>A two-level system, C².</summary>
public sealed class Qubit : QuantumRegister
{
    /// <summary>Makes a qubit in |0⟩.</summary>
    public Qubit()
        : base(new(Kind.Qubit, 2))
    {
    }

    /// <summary>The basis label, 0 or 1, for use in <see cref="Ops.Test"/>.</summary>
    public Observable K => new(new Term.Quantity(this, nameof(K)));
}
