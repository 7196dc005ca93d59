using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>Proposes rational roots of a polynomial, given by its coefficients from the constant up.</summary>
internal static class RationalRoots
{
    // With coprime integer coefficients, a rational root is a multiple of one over the leading one.
    public static List<Rational> Of(ImmutableArray<Scalar> polynomial, RootFinder roots)
    {
        if (polynomial.Any(coefficient => coefficient.AsRational is null))
        {
            return [];
        }

        var content = Scalar.Sum(polynomial.Select((coefficient, j) => coefficient * ((Scalar)Lane.Index).Pow(j))).Content();
        var leading = polynomial[^1].AsRational!.Value / content;
        return [.. roots(polynomial).Select(guess => guess.Real).Where(guess => Math.Abs(guess) < 1e100)
            .OrderBy(guess => guess)
            .Select(guess => ((Rational.FromDouble(guess) * leading) + Rational.Half).Floor() / leading)];
    }
}
