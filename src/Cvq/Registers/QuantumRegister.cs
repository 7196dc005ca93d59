using Cvq.Simulation;

namespace Cvq;

/// <summary>
/// A quantum system: a <see cref="Qubit"/>, a <see cref="Qudit"/>, a <see cref="Lattice"/> or a <see cref="Mode"/>. A new
/// one is in its basis state |0⟩, and making it is one step.
/// </summary>
public abstract class QuantumRegister
{
    private protected QuantumRegister(Space space)
    {
        Owner = Simulator.Current;
        Site = Owner.Allocate(space);
    }

    internal Simulator Owner { get; }

    internal Site Site { get; set; }
}
