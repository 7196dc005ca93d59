using Cvq.Algebra.Integrals;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.States;

/// <summary>|α⟩ with α = re + i·im: the vacuum, moved to q + ip = √2·α.</summary>
public sealed record Coherent(Scalar Re, Scalar Im) : State
{
    private Scalar Alpha => Re + (Scalar.I * Im);

    public override Scalar Mean(Scalar symbol, Register register, Facts facts)
    {
        var (onLadder, inPhaseSpace) = Representation.Separate(symbol, register);
        return NormalSymbol.OfAnyLadder(onLadder, register, facts).At(Alpha.Conjugate(), Alpha)
            + PhaseSpace.Substitute(PhaseSpace.Smooth(inPhaseSpace, register, Rational.Half, facts), facts, (register, Root.Of(2) * Alpha));
    }

    public override Operator Projector(Register register) => new(PhaseSpace.Vacuum(PhaseSpace.Amplitude(register) - (Root.Of(2) * Alpha)));
}

/// <summary><c>Squeeze(r, phi)</c> on the vacuum.</summary>
public sealed record Squeezed(Scalar R, Scalar Phi) : State
{
    public override Scalar Mean(Scalar symbol, Register register, Facts facts) => PhaseSpace.Average(
        PhaseSpace.Substitute(symbol, facts, (register, PhaseSpace.Squeezed(PhaseSpace.Amplitude(register), R, Phi))), register,
            Rational.Half, facts);

    public override Operator Projector(Register register) =>
        new(PhaseSpace.Vacuum(PhaseSpace.Squeezed(PhaseSpace.Amplitude(register), -R, Phi)));
}

/// <summary>A mixture of coherent states, with variance n̄ in q and in p on top of the vacuum's 1/2.</summary>
public sealed record Thermal(Scalar Nbar) : State
{
    public override IEnumerable<Restriction> Domain(Register register) => [Restriction.NonNegative(0, "nbar", Nbar)];

    public override Scalar Mean(Scalar symbol, Register register, Facts facts)
    {
        var (onLadder, inPhaseSpace) = Representation.Separate(symbol, register);
        Scalar? Closed(Scalar part) => Representation.Try(() =>
            PhaseSpace.Average(NormalSymbol.OfLadder(part, register).SummableIn(Nbar, facts).Husimi(register), register, Nbar, facts));
        Scalar Deferred(Scalar f) => Deferral.OverCounts(f, Coordinate.Label(register), Law.Thermal, Nbar, facts);

        // What lies off the diagonal adds nothing, but must converge too.
        Scalar ByDiagonals() => Scalar.Sum(onLadder.ByPowersOf(Coordinate.Step(register)).Select(part =>
            part.Power == 0 ? Deferred(part.Coefficient) : 0 * (Closed(part.Coefficient) ?? Deferred(part.Coefficient))));
        return (Closed(onLadder) ?? ByDiagonals()) + PhaseSpace.Average(inPhaseSpace, register, Nbar + Rational.Half, facts);
    }

    public override Operator? Projector(Register register) => null;
}
