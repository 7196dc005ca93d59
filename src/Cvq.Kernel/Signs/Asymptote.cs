using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;

namespace Cvq.Kernel.Signs;

/// <summary>
/// The limit of a scalar as one symbol goes to ±∞, for sums of error functions and of powers times decaying exponentials.
/// </summary>
internal static class Asymptote
{
    /// <summary>The limit at each point of the region, or null if a term is of another kind.</summary>
    public static Scalar? Of(Scalar x, Symbol symbol, int direction, Region region)
    {
        // The sign of the infinity that a real polynomial tends to; 0 if that is not plain.
        int Growth(Scalar y) => y.IsPolynomialIn(symbol) && y.DegreeIn(symbol) is > 0 and var degree && y.IsReal
            ? PlainSigns.Of(y.CoefficientOf(symbol, degree) * (degree % 2 == 0 ? 1 : direction), region) switch
            {
                SignSet.Positive => 1,
                SignSet.Negative => -1,
                _ => 0,
            }
            : 0;

        var limit = Scalar.Zero;
        foreach (var (coefficient, monomial) in x.Terms)
        {
            var moving = monomial.Factors.Where(factor => factor.Atom is not Symbol && factor.Atom.Mentions(symbol)).ToList();
            var ends = moving.Select(factor => factor.Atom is Erf erf ? Growth(erf.Argument) * (Scalar)1 : 0).ToList();
            bool isSteady = !monomial.Exponent.Mentions(symbol);
            if (ends.Exists(end => end.IsZero) || (isSteady ? monomial.PowerOf(symbol) > 0 : Growth(monomial.Exponent.RealPart()) >= 0))
            {
                return null;
            }

            if (isSteady && monomial.PowerOf(symbol) == 0)
            {
                limit += new Term(coefficient, monomial.Without(atom => atom.Mentions(symbol)))
                    * Scalar.Product(ends.Select((end, i) => end.Pow(moving[i].Power)));
            }
        }

        return limit;
    }
}
