using System.Runtime.CompilerServices;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>What a coordinate stands for in the symbol of an <see cref="Operator"/>.</summary>
public enum Role
{
    /// <summary>A mode's q, in Weyl order.</summary>
    Position,

    /// <summary>A mode's p, in Weyl order.</summary>
    Momentum,

    /// <summary>The basis label: n on a mode, k on a lattice or a qudit.</summary>
    Label,

    /// <summary>
    /// A letter whose power moves the label. On a lattice or a qudit, f·step^j is f(k)·S^j with S|k⟩ = |k + 1⟩; on a
    /// qudit S is cyclic and 0 ≤ j &lt; d. On a mode, f·step^j is a†^j·f(n) for j &gt; 0 and f(n)·a^(−j) for j &lt; 0.
    /// </summary>
    Step,

    /// <summary>A qubit's Pauli letter. A term has at most one letter of each qubit.</summary>
    X,
    Y,
    Z,
}

/// <summary>A symbol that belongs to a register. Letters, unlike the others, never occur inside a function.</summary>
public sealed class Coordinate : Symbol
{
    /// <summary>The latest made, by register and role. Most are asked for again at once, and one that is lost is made anew.</summary>
    private static readonly Coordinate?[] Recent = new Coordinate?[4096];

    private Coordinate(Register register, Role role, string letter)
        : base($"{letter}({register.Name})", isInteger: role == Role.Label, role == Role.Label ? register.Labels : default) =>
        (Register, Role) = (register, role);

    public Register Register { get; }

    public Role Role { get; }

    internal override bool Divides => Role != Role.Step;

    public bool IsQuadrature => Role is Role.Position or Role.Momentum;

    public bool IsPauli => Role is Role.X or Role.Y or Role.Z;

    public static Coordinate Position(Register mode) => Of(mode, Role.Position);

    public static Coordinate Momentum(Register mode) => Of(mode, Role.Momentum);

    /// <summary>A qubit has no label coordinate: its label is (1 − Z)/2.</summary>
    public static Coordinate Label(Register register) => Of(register, Role.Label);

    public static Coordinate Step(Register register) => Of(register, Role.Step);

    public static Coordinate Pauli(Register qubit, Role letter) => Of(qubit, letter);

    public static Coordinate Of(Register register, Role role)
    {
        int slot = unchecked((RuntimeHelpers.GetHashCode(register) * 7) + (int)role) & (Recent.Length - 1);
        return Recent[slot] is { } known && ReferenceEquals(known.Register, register) && known.Role == role
            ? known
            : Recent[slot] = new(register, role, LetterOf(register, role));
    }

    private static string LetterOf(Register register, Role role) => role switch
    {
        Role.Position => "q",
        Role.Momentum => "p",
        Role.Label => register.Kind == RegisterKind.Mode ? "n" : "k",
        Role.Step => "step",
        Role.X => "X",
        Role.Y => "Y",
        _ => "Z",
    };
}

public static class RegisterCoordinates
{
    /// <summary>Whether a symbol is one of a register's coordinates.</summary>
    public static bool Owns(this Register register, Symbol symbol) =>
        symbol is Coordinate coordinate && coordinate.Register.Name == register.Name;
}
