using Cvq.Core.Operators.Modes;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Operators.States;

/// <summary>ψ(x) ∝ Σ exp(−κ²x_s²/2 − (x − x_s)²/(2Δ²)) over x_s = 2s√π. Its moments are infinite sums, and stay atoms.</summary>
public sealed record Gkp(Scalar Delta, Scalar Kappa) : State
{
    public override IEnumerable<Restriction> Domain(Register register) =>
        [Restriction.Positive(0, "delta", Delta), Restriction.Positive(1, "kappa", Kappa)];

    public override Scalar Mean(Scalar symbol, Register register, Facts facts)
    {
        var (q, p) = (Coordinate.Position(register), Coordinate.Momentum(register));
        return Scalar.Sum(Representation.InPhaseSpace(symbol, register, facts).Collect(register.Owns).Select(term =>
            term.Part.IsPolynomialIn(q) && term.Part.IsPolynomialIn(p)
                ? term.Coefficient * GkpMoment.Of(term.Part.PowerOf(q), term.Part.PowerOf(p), Delta, Kappa)
                : throw new UnsupportedException("only polynomials have a known mean in a GKP state")));
    }

    public override Operator Projector(Register register) => throw new UnsupportedException("the projector on a GKP state has no closed form");
}
