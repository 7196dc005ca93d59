using Cvq.Execution;

namespace Cvq;

/// <summary>A two-level system, C².</summary>
public sealed class Qubit : QuantumRegister
{
    /// <summary>The basis label, 0 or 1, for use in <see cref="Ops.Test"/>.</summary>
    public Observable K => new(new Term.Quantity(this, nameof(K)));
}
