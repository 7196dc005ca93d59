using Cvq.Simulation.Waves;

namespace Cvq.Simulation;

internal enum Kind
{
    Qubit,
    Qudit,
    Lattice,
    Mode,
}

/// <summary>The Hilbert space of a register. An infinite one has dimension 0.</summary>
internal readonly record struct Space(Kind Kind, int Dimension = 0)
{
    public bool Holds(double label) =>
        double.IsInteger(label) && (Kind == Kind.Lattice || (label >= 0 && (Kind == Kind.Mode || label < Dimension)));

    /// <summary>The label <paramref name="by"/> places on, round the ring if the space is finite.</summary>
    public long Shifted(long label, long by) => Dimension == 0 ? label + by : (((label + by) % Dimension) + Dimension) % Dimension;
}

/// <summary>The state of some registers that are entangled with no others.</summary>
internal abstract class Group;

/// <summary>The subsystem that a register names. <see cref="Ops.Swap(Mode, Mode)"/> only exchanges two of these.</summary>
internal sealed class Site(Space space)
{
    public Space Space => space;

    public bool IsMode => space.Kind == Kind.Mode;

    /// <summary>Null until it is prepared.</summary>
    public Group? Group { get; set; }

    /// <summary>Its group, which must be a wave.</summary>
    public Wave Wave => (Wave)Group!;

    public Axis Axis => Wave[this];

    /// <summary>Its place in a Gaussian group.</summary>
    public int Index { get; set; }
}
