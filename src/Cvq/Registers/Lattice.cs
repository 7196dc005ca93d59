using Cvq.Execution;
using Cvq.Simulation;

namespace Cvq;

/// <summary>A walker on the integers, ℓ²(Z).</summary>
public sealed class Lattice : QuantumRegister
{
    /// <summary>Makes a walker at 0.</summary>
    public Lattice()
        : base(new(Kind.Lattice))
    {
    }

    /// <summary>The walker's site, for use in <see cref="Ops.Test"/>.</summary>
    public Observable K => new(new Term.Quantity(this, nameof(K)));
}
