using Cvq.Core.Logic.Loops.Chains;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Enclosures;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Logic.Loops.Searches;

/// <summary>Proposes rational roots of a polynomial, given by its coefficients from the constant up.</summary>
internal static class RationalRoots
{
    // With coprime integer coefficients, a rational root is a multiple of one over the leading one.
    public static List<Rational> Of(ImmutableArray<Scalar> polynomial)
    {
        if (polynomial.Any(coefficient => coefficient.AsRational is null))
        {
            return [];
        }

        var content = Scalar.Sum(polynomial.Select((coefficient, j) => coefficient * ((Scalar)Lane.Index).Pow(j))).Content();
        var leading = polynomial[^1].AsRational!.Value / content;
        return [.. IsolatedRoot.Guesses(polynomial).Select(guess => guess.Real).Where(guess => Math.Abs(guess) < 1e100)
            .OrderBy(guess => guess)
            .Select(guess => ((Rational.FromDouble(guess) * leading) + Rational.Half).Floor() / leading)];
    }
}
