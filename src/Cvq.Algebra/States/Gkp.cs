using Cvq.Algebra.Integrals;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.States;

/// <summary>ψ(x) ∝ Σ exp(−κ²x_s²/2 − (x − x_s)²/(2Δ²)) over x_s = 2s√π. Its means are infinite sums, and stay atoms.</summary>
public sealed record Gkp(Scalar Delta, Scalar Kappa) : State
{
    public override IEnumerable<Restriction> Domain(Register register) =>
        [Restriction.Positive(0, "delta", Delta), Restriction.Positive(1, "kappa", Kappa)];

    /// <summary>
    /// The Wigner function is a grid of equal Gaussians with signed weights (see <see cref="Law"/>). With D = 1 + Δ²κ², the one in
    /// column u and row j sits at q = u√π and p = j√π/(2D), and has the variances Δ²/2 and κ²/(2D). That is exact, overlaps included.
    /// </summary>
    public override Scalar Mean(Scalar symbol, Register register, Facts facts)
    {
        var (q, p) = (Coordinate.Position(register), Coordinate.Momentum(register));
        bool IsPolynomial(Monomial term) => term.IsPolynomialIn(q) && term.IsPolynomialIn(p);
        Scalar Moments(Scalar polynomial) => Scalar.Sum(polynomial.Collect(register.Owns).Select(term =>
            term.Coefficient * GkpMoment.Of(term.Part.PowerOf(q), term.Part.PowerOf(p), Delta, Kappa)));

        symbol = Representation.InPhaseSpace(symbol, register, facts);
        var plain = symbol.Where(IsPolynomial);
        if (plain == symbol)
        {
            return Moments(plain);
        }

        facts = facts.And(Condition.Positive(Delta)).And(Condition.Positive(Kappa));
        var shrink = 1 / (1 + (Delta * Kappa).Pow(2));
        Scalar Blur(Scalar f, int sign) => Gaussian.Smooth(
            Gaussian.Smooth(f, q, sign * Delta * Delta / 2, facts), p, sign * Kappa * Kappa * shrink / 2, facts);

        // Floors leave polynomials behind, which must meet the others as moments if they are to cancel.
        var blurred = Blur(symbol - plain, 1);
        var left = blurred.Where(IsPolynomial);
        return Moments(plain + Blur(left, -1)) + OverTeeth(blurred - left, q, p, shrink, facts);
    }

    public override Operator Projector(Register register) =>
        throw new UnsupportedException("the projector on a GKP state has no closed form");

    private Scalar OverTeeth(Scalar f, Symbol q, Symbol p, Scalar shrink, Facts facts)
    {
        var (column, row) = (new Symbol("#column", isInteger: true), new Symbol("#row", isInteger: true));
        var centres = new Dictionary<Symbol, Scalar> { [q] = column * Root.Of(Scalar.Pi), [p] = row * Root.Of(Scalar.Pi) * shrink / 2 };
        Scalar Over(Scalar g, Symbol index, Law law) => Deferral.Mean(g, index, law, Delta, Kappa, facts);
        Scalar Reading(bool inQ, bool inP) => f.Where(term => term.Mentions(q) == inQ && term.Mentions(p) == inP).Substitute(centres);
        var signed = Reading(inQ: true, inP: true) * Exponential.Phase(Scalar.Pi * column * row);
        return Over(Reading(inQ: true, inP: false), column, Law.PositionTeeth)
            + Over(Reading(inQ: false, inP: true), row, Law.MomentumTeeth)
            + Over(Over(signed, row, Law.WignerRows), column, Law.WignerColumns);
    }
}
