using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.States;

/// <summary>A state of one register. Every one is rapidly decreasing, so all its moments are finite.</summary>
public abstract record State
{
    /// <summary>Whether it is a state of that kind of register.</summary>
    public virtual bool Suits(Register register) => register.Kind == RegisterKind.Mode;

    /// <summary>The state that users write as <c>State.Kind(arguments)</c>; null if there is none with that many arguments.</summary>
    public static State? Of(StateKind kind, IReadOnlyList<Scalar> arguments) => (kind, arguments) switch
    {
        (StateKind.Basis, [var label]) => new Basis(label),
        (StateKind.Coherent, [var re, var im]) => new Coherent(re, im),
        (StateKind.Squeezed, [var r]) => new Squeezed(r, 0),
        (StateKind.Squeezed, [var r, var phi]) => new Squeezed(r, phi),
        (StateKind.Thermal, [var nbar]) => new Thermal(nbar),
        (StateKind.Cat, [var alpha, var parity]) => new Cat(alpha, parity),
        (StateKind.Gkp, [var delta, var kappa]) => new Gkp(delta, kappa),
        _ => null,
    };

    /// <summary>What its arguments must satisfy. They are real in any case.</summary>
    public virtual IEnumerable<Restriction> Domain(Register register) => [];

    /// <summary>Tr over the register of A·state: an operator on the other registers.</summary>
    /// <exception cref="UnsupportedException">It has no closed form, or is not shown to be finite.</exception>
    public abstract Scalar Mean(Scalar symbol, Register register, Facts facts);

    /// <summary>|ψ⟩⟨ψ|; null for a mixed state.</summary>
    public abstract Operator? Projector(Register register);
}
