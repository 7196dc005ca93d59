using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Witnesses;

/// <summary>One register in the state that users write as <c>State.Kind(Arguments)</c>.</summary>
public sealed record Prepared(Register Register, StateKind Kind, ValueList<Scalar> Arguments) : Part([Register])
{
    public Register Register { get; } = Register;

    public State State => State.Of(Kind, Arguments) ?? throw new UnsupportedException($"there is no state {Kind} with such arguments");

    /// <summary>Whether it is |0⟩.</summary>
    public bool IsGround => State is Basis { Label.IsZero: true };

    internal override bool IsValid => Arguments.All(argument => argument.IsReal)
        && State.Suits(Register)
        && State.Domain(Register).All(restriction => restriction.Condition.IsOne);

    internal override IEnumerable<Scalar> Data => Arguments;

    public static Prepared Basis(Register register, Scalar label) => new(register, StateKind.Basis, [label]);

    public static Prepared Coherent(Register mode, Scalar re, Scalar im) =>
        re.IsZero && im.IsZero ? Basis(mode, 0) : new(mode, StateKind.Coherent, [re, im]);

    public static Prepared Squeezed(Register mode, Scalar r, Scalar phi) =>
        r.IsZero ? Basis(mode, 0) : new(mode, StateKind.Squeezed, phi.IsZero ? [r] : [r, phi]);

    internal override Scalar Mean(Scalar symbol, Facts facts) => State.Mean(symbol, Register, facts);
}
