using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Signs;

/// <summary>Sturm's theorem: polynomials in one symbol take finitely many patterns of signs, and all can be listed.</summary>
public static class Sturm
{
    private const int HighestDegree = 130;

    /// <summary>Whether the rule decides the goal: all that makes it fail is polynomial in one symbol.</summary>
    public static bool IsComplete(SignQuestion question) => question.Exceptions.Symbols.ToList() is [var only]
        && question.Exceptions.Inequalities.All(inequality => AsPolynomial(inequality.Value, only) is not null);

    /// <summary>The goal holds if some symbol has no value that meets those of its exceptions that are about it alone.</summary>
    public static SignTheorem? Prove(SignQuestion question)
    {
        using var inference = new Inference(Rule.Sturm);
        if (!question.IsSmooth)
        {
            return null;
        }

        var exceptions = question.Exceptions;
        var given = exceptions.Inequalities.ToList();
        return exceptions.IsEmpty || exceptions.Symbols.Any(symbol => HasNoValue(symbol, given)) ? new(inference, question) : null;
    }

    // Linear inequalities on one symbol have been merged into a range already.
    private static bool HasNoValue(Symbol symbol, List<Inequality> given)
    {
        var own = given.Select(next => (Polynomial: AsPolynomial(next.Value, symbol), next.IsStrict))
            .Where(next => next.Polynomial is not null).ToList();
        return own.Exists(next => next.Polynomial!.Degree > 1)
            && !RealRoots.SignPatterns([.. own.Select(next => next.Polynomial!)], symbol.IsInteger)
                .Any(signs => own.Select((next, i) => signs[i] >= (next.IsStrict ? 1 : 0)).All(holds => holds));
    }

    private static Polynomial? AsPolynomial(Scalar x, Symbol symbol) =>
        x.DegreeIn(symbol) <= HighestDegree && x.Terms.All(term => term.Coefficient.IsReal && term.Monomial.Exponent.IsZero
            && term.Monomial.Factors.All(factor => factor.Atom.Equals(symbol) && factor.Power > 0))
            ? new(Enumerable.Range(0, x.DegreeIn(symbol) + 1).Select(power => x.CoefficientOf(Monomial.Of(symbol, power)).Re))
            : null;
}
