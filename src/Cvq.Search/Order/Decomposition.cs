using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order;

/// <summary>Cuts an operator into parts, finds a floor for each, and leaves the parts that have none with the constant.</summary>
internal static class Decomposition
{
    private const int MostFamilyTerms = 4096;

    /// <summary>Parts on different registers, whose floors add up exactly.</summary>
    public static Positivity? ByRegisters(Operator goal, Facts facts, PositivitySearch next) =>
        Prove(goal, Components.Of(goal.WithoutConstant().Symbol.Terms, term => RegistersOf(term)), facts, next);

    /// <summary>Parts that share registers, each with a structure that gives its floor.</summary>
    public static Positivity? ByFamilies(Operator goal, Facts facts, PositivitySearch next)
    {
        var terms = goal.WithoutConstant().Symbol.Terms;
        if (terms.Length > MostFamilyTerms)
        {
            return null;
        }

        bool isFinite = goal.Registers.All(register => register.IsFinite);
        var largestFirst = terms.OrderByDescending(term => RegistersOf(term).Count()).ToList();
        IEnumerable<Func<List<Term>, Term, bool>> kinships = isFinite
            ?
            [
                (family, term) => !RegistersOf(term).Except(RegistersOf(family[0])).Any(),
                (family, term) => family.TrueForAll(member => OperatorTerms.Anticommute(member.Monomial, term.Monomial)),
            ]
            :
            [
                (family, term) => family.TrueForAll(member => Spectrum.Diagonalise([new(member), new(term)], facts) is not null),
                (family, term) => GaussianOf(family[0]) == GaussianOf(term),
                (family, term) => IsPolynomial(family[0]) == IsPolynomial(term),
                (family, term) => IsAboveQuadratic(family[0]) == IsAboveQuadratic(term),
            ];
        return kinships
            .Select(belongs => Families(largestFirst, belongs))
            .Select(families => families.Count > 1 ? Prove(goal, families, facts, next) : null)
            .FirstTheorem();
    }

    private static Positivity? Prove(Operator goal, List<List<Term>> groups, Facts facts, PositivitySearch next)
    {
        var parts = groups.ConvertAll(group => new Operator(Scalar.Sum(group.Select(term => (Scalar)term))));
        var floors = parts
            .Select(part => parts.Count > 1 ? SpectralFloors.Of(part, facts, next) : SpectralFloors.OfTwoValued(part, facts)).ToList();
        var found = floors.FindAll(floor => floor is not null);

        // A floor may be too low. With two parts, either can have all that the other leaves.
        IEnumerable<List<Positivity?>> choices = found.Count == 2 && parts.Count == 2 ? [found, [found[0]], [found[1]]] : [found];
        return found.Count > 0 ? choices.Select(chosen => Positivity.Sum(goal, facts, chosen, next)).FirstTheorem() : null;
    }

    private static List<List<Term>> Families(List<Term> terms, Func<List<Term>, Term, bool> belongs)
    {
        var families = new List<List<Term>>();
        foreach (var term in terms)
        {
            Effort.Spend(1 + (families.Count / 4));
            if (families.Find(family => belongs(family, term)) is { } home)
            {
                home.Add(term);
            }
            else
            {
                families.Add([term]);
            }
        }

        return families;
    }

    private static IEnumerable<Register> RegistersOf(Term term) =>
        term.Monomial.Coordinates().Select(coordinate => coordinate.Register).Distinct();

    private static bool IsPolynomial(Term term) =>
        term.Monomial.Split(symbol => symbol is Coordinate).Chosen.IsProductOf(OperatorTerms.IsQuadrature);

    private static bool IsAboveQuadratic(Term term) => term.Monomial.Split(OperatorTerms.IsQuadrature).Chosen.Degree() > 2;

    private static Scalar GaussianOf(Term term) => term.Monomial.Split(OperatorTerms.IsQuadrature).Chosen.Exponent;
}
