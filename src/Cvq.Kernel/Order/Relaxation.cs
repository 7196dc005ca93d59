using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Order;

/// <summary>
/// A way to change an operator D without changing its means on the kernel of F. If Vψ = ψ there, then
/// D − E + V†·E·V + λF has the same means as D, whatever E and λ are.
/// </summary>
/// <param name="Compressed">E.</param>
/// <param name="Inverse">An X for V = 1 − X·F. Without one, F is a function of commuting observables and V is [F = 0].</param>
/// <param name="Multiplier">λ.</param>
public sealed record Relaxation(Operator Compressed, Operator? Inverse, long Multiplier)
{
    /// <exception cref="UnsupportedException">V has no closed form, or its sharp edges meet an unbounded part of E.</exception>
    public Operator? Apply(Operator d, Operator f, Facts facts)
    {
        var relaxed = d + (Multiplier * f);
        if (Compressed.IsZero)
        {
            return relaxed;
        }

        if (!Definedness.FollowsOrHolds(Compressed.Symbol, d.Symbol, facts) || !Definedness.Holds(Inverse?.Symbol ?? 0, facts))
        {
            return null;
        }

        var v = Inverse is null
            ? Spectrum.Apply(f, value => Piecewise.Lift(value, piece => Zeros(piece, facts)))
            : new(Fraction.Reduce((Operator.Identity - (Inverse * f)).Symbol));
        return relaxed - Compressed + Compressed.ConjugatedBy(v);
    }

    // A condition that holds almost everywhere that x is 0, in the plainest terms at hand.
    private static Scalar Zeros(Scalar x, Facts facts)
    {
        var parts = x.Collect(symbol => symbol is Coordinate { IsQuadrature: true }).ToList();
        bool isPolynomial = parts.All(term => term.Part.Symbols.All(term.Part.IsPolynomialIn));
        if (isPolynomial && parts.Any(term => term.Coefficient.AsNumber is not null && !term.Part.IsOne))
        {
            // The zeros of a polynomial have no volume, and so hold no state.
            return Scalar.Zero;
        }

        if (x.Terms.Length == 1)
        {
            return x.Terms[0].Monomial.Factors
                .Where(factor => factor.Power > 0)
                .Select(factor => Condition.Zero(factor.Atom))
                .Aggregate(Scalar.Zero, Condition.Or);
        }

        return x.Terms.All(term => facts.ProvesNonNegative(term))
            ? Scalar.Product(x.Terms.Select(term => Zeros(term, facts)))
            : Condition.Zero(x);
    }
}
