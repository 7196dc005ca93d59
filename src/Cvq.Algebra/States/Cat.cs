using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.States;

/// <summary>|α⟩ + s·|−α⟩ with s = (−1)^parity, normalised. Its Wigner function is two Gaussians and the fringes between them.</summary>
public sealed record Cat(Scalar Alpha, Scalar Parity) : State
{
    private Scalar Sign => Functions.Cos(Scalar.Pi * Parity);

    // s·⟨α|−α⟩.
    private Scalar Overlap => Sign * Exponential.Of(-2 * Alpha * Alpha);

    public override IEnumerable<Restriction> Domain(Register register) =>
    [
        Restriction.Whole(1, "parity", Parity),
        new(0, "alpha", Condition.Or(Condition.NonZero(Alpha), Condition.Zero(Parity - (2 * Floor.Of(Parity / 2)))), "{0} != 0"),
    ];

    public override Scalar Mean(Scalar symbol, Register register, Facts facts)
    {
        var (onLadder, inPhaseSpace) = Representation.Separate(symbol, register);
        var normal = NormalSymbol.OfAnyLadder(onLadder, register, facts);
        var humps = new Coherent(Alpha, 0).Mean(symbol, register, facts) + new Coherent(-Alpha, 0).Mean(symbol, register, facts);
        var fringes = (Overlap * (normal.At(Alpha, -Alpha) + normal.At(-Alpha, Alpha)))
            + PhaseSpace.Average(inPhaseSpace * Fringes(register), register, Rational.Half, facts);
        return Fraction.Reduce((humps + fringes) / (2 + (2 * Overlap)));
    }

    public override Operator Projector(Register register) => Reciprocal.Of(2 + (2 * Overlap)) * (
        new Coherent(Alpha, 0).Projector(register)
        + new Coherent(-Alpha, 0).Projector(register)
        + new Operator(Fringes(register) * PhaseSpace.Vacuum(PhaseSpace.Amplitude(register))));

    private Scalar Fringes(Register mode) => 2 * Sign * Functions.Cos(2 * Root.Of(2) * Alpha * Coordinate.Momentum(mode));
}
