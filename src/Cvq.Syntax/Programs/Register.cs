using Cvq.Syntax.Numbers;

namespace Cvq.Syntax.Programs;

public enum RegisterKind
{
    Qubit,
    Qudit,
    Lattice,
    Mode,
}

/// <summary>One tensor factor of a program's state space.</summary>
/// <param name="Name">As the user writes it, <c>a</c> or <c>m[3]</c>.</param>
/// <param name="Kind">Which space it is.</param>
/// <param name="Dimension">2 for a qubit, d for a qudit, and 0 for the two infinite kinds.</param>
/// <param name="Id">Tells it from others of its name. In a reduced routine there are none, and this is 0.</param>
public sealed record Register(string Name, RegisterKind Kind, int Dimension, int Id = 0)
{
    public bool IsFinite => Dimension > 0;

    /// <summary>The range of its basis labels.</summary>
    public Extent Labels => IsFinite ? Extent.Closed(0, Dimension - 1) : Kind == RegisterKind.Mode ? Extent.Closed(0, null) : default;

    public static Register Qubit(string name) => new(name, RegisterKind.Qubit, 2);

    public static Register Qudit(string name, int dimension) => new(name, RegisterKind.Qudit, dimension);

    public static Register Lattice(string name) => new(name, RegisterKind.Lattice, 0);

    public static Register Mode(string name) => new(name, RegisterKind.Mode, 0);

    public override string ToString() => Name;
}
