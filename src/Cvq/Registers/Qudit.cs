using Cvq.Execution;
using Cvq.Simulation;

namespace Cvq;

/// <summary>A d-level system, C^d. As a parameter it takes its d from <see cref="DimAttribute"/>.</summary>
public sealed class Qudit : QuantumRegister
{
    /// <summary>Makes a qudit with d levels, in |0⟩.</summary>
    public Qudit(int d)
        : base(new(Kind.Qudit, d > 0 ? d : throw new ArgumentOutOfRangeException(nameof(d), d, "A qudit has at least one level.")))
    {
    }

    /// <summary>The basis label, from 0 to d − 1, for use in <see cref="Ops.Test"/>.</summary>
    public Observable K => new(new Term.Quantity(this, nameof(K)));
}
