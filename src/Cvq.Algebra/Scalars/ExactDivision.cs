using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>Long division of scalars that have neither indicators nor reciprocals.</summary>
public static class ExactDivision
{
    private const int LongestRoot = 40;

    /// <summary>A q with q·divisor = dividend, if one is found. It may have negative powers.</summary>
    public static Scalar? Quotient(Scalar dividend, Scalar divisor)
    {
        if (dividend.IsZero)
        {
            return dividend;
        }

        var order = Comparer<Monomial>.Create(Compare);
        var (lowest, highest) = Ends(divisor, order);
        var inverse = Reciprocal.Of(highest);
        var last = Ends(Ends(dividend, order).Lowest / (Scalar)lowest, order).Lowest.Monomial;
        var quotient = Scalar.Zero;
        for (int steps = (4 * dividend.Terms.Length) + 16; steps > 0 && !dividend.IsZero; steps--)
        {
            var next = Ends(dividend, order).Highest * inverse;
            if (Compare(next.Terms[0].Monomial, last) < 0)
            {
                return null;
            }

            quotient += next;
            dividend -= next * divisor;
        }

        return dividend.IsZero ? quotient : null;
    }

    /// <summary>An r whose square is x over a constant, if one is found.</summary>
    public static Scalar? MonicRoot(Scalar x)
    {
        var (coefficient, leading) = Leading(x);
        var factors = leading.Factors.Where(factor => !factor.Atom.Symbols.IsEmpty || factor.Power % 2 == 0).ToList();
        if (factors.Exists(factor => factor.Power % 2 != 0))
        {
            return null;
        }

        var head = Scalar.Product(factors.Select(factor => (Scalar)Monomial.Of(factor.Atom, factor.Power / 2)))
            * Exponential.Of(leading.Exponent * Rational.Half);
        var (root, rest) = (head, (x * head * head / new Term(coefficient, leading)) - (head * head));
        for (int steps = Math.Min(LongestRoot, x.Terms.Length); steps > 0 && !rest.IsZero; steps--)
        {
            var next = Leading(rest) / (2 * head);
            (root, rest) = (root + next, rest - (next * ((2 * root) + next)));
        }

        // A root that divides by a symbol would not be defined wherever x is.
        return rest.IsZero && root.Atoms.All(atom =>
                atom.Symbols.IsEmpty || (x.Atoms.Contains(atom) && root.Terms.All(term => term.Monomial.PowerOf(atom) >= 0)))
            ? root
            : null;
    }

    /// <summary>The term that leads in an order which multiplication preserves.</summary>
    public static Term Leading(Scalar x) => Ends(x, Comparer<Monomial>.Create(Compare)).Highest;

    private static (Term Lowest, Term Highest) Ends(Scalar x, Comparer<Monomial> order)
    {
        Effort.Spend(x.Terms.Length);
        return (x.Terms.Aggregate((a, b) => order.Compare(a.Monomial, b.Monomial) <= 0 ? a : b),
            x.Terms.Aggregate((a, b) => order.Compare(a.Monomial, b.Monomial) >= 0 ? a : b));
    }

    // Lexicographic in the powers and then in the exponent. Roots of constants count as coefficients, since √2·√2 = 2.
    private static int Compare(Monomial x, Monomial y)
    {
        foreach (var atom in x.Factors.Concat(y.Factors).Select(factor => factor.Atom).Where(atom => atom is not Root { Mask: 0 })
            .OrderBy(atom => atom))
        {
            if (x.PowerOf(atom) != y.PowerOf(atom))
            {
                return x.PowerOf(atom).CompareTo(y.PowerOf(atom));
            }
        }

        var difference = (x.Exponent - y.Exponent).Where(monomial => !Exponential.IsReducible(monomial));
        return difference.IsZero ? 0 : difference.SignedContent().Sign;
    }
}
