using Cvq.Execution;
using Cvq.Simulation;

namespace Cvq;

/// <summary>A harmonic oscillator, L²(R), with [q, p] = i.</summary>
public sealed class Mode : QuantumRegister
{
    /// <summary>Makes a mode in the vacuum.</summary>
    public Mode()
        : base(new(Kind.Mode))
    {
    }

    /// <summary>The photon number a†a, for use in <see cref="Ops.Test"/>.</summary>
    public Observable N => new(new Term.Quantity(this, nameof(N)));

    /// <summary>The position (a + a†)/√2, for use in <see cref="Ops.Test"/>.</summary>
    public Observable Q => new(new Term.Quantity(this, nameof(Q)));

    /// <summary>The momentum (a − a†)/(i√2), for use in <see cref="Ops.Test"/>.</summary>
    public Observable P => new(new Term.Quantity(this, nameof(P)));
}
