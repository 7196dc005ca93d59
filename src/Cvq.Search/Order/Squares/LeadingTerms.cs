using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Terms;

namespace Cvq.Search.Order.Squares;

/// <summary>
/// Completes squares from the leading term down, as in taking the root of a polynomial. It is exact in the parameters, and
/// undoes most squares that a person has written.
/// </summary>
internal static class LeadingTerms
{
    public static IEnumerable<SumOfSquares> Propose(Operator goal, Facts facts)
    {
        if (!IsAboveQuadratic(goal))
        {
            yield break;
        }

        // A variable of low degree goes first: in (p + γq²)², p² is a better lead than γ²q⁴.
        var variables = goal.Coordinates().Where(coordinate => coordinate.IsQuadrature).OrderBy(goal.Symbol.DegreeIn).ToList();
        var order = Comparer<Monomial>.Create((x, y) => variables
            .Select(variable => x.PowerOf(variable) - y.PowerOf(variable))
            .FirstOrDefault(gap => gap != 0));
        if (Complete(goal, order, isGreedy: true, facts) is { } greedy)
        {
            yield return greedy;
        }

        if (Complete(goal, order, isGreedy: false, facts) is { } sparing)
        {
            yield return sparing;
        }
    }

    private static bool IsAboveQuadratic(Operator a) => Polynomial(a).Any(term => term.Part.Degree() > 2);

    private static IEnumerable<(Monomial Part, Scalar Coefficient)> Polynomial(Operator a) =>
        a.Summands().Where(term => term.Part.IsProductOf(OperatorTerms.IsQuadrature) && !term.Coefficient.Vanishes);

    private static bool IsEven(Monomial part) => part.Factors.All(factor => factor.Power % 2 == 0);

    private static SumOfSquares? Complete(Operator goal, Comparer<Monomial> order, bool isGreedy, Facts facts)
    {
        var (rest, squares) = (goal, new List<GramForm>());
        while (IsAboveQuadratic(rest))
        {
            var (lead, weight) = Polynomial(rest).OrderByDescending(term => term.Part, order).First();
            if (!IsEven(lead) || !facts.ProvesNonNegative(weight))
            {
                return null;
            }

            var root = RootOf(rest, lead, weight, order, isGreedy);
            squares.Add(GramForm.Square(root, weight));
            rest -= root.Adjoint() * (weight * root);
        }

        return new(squares);
    }

    // Each term lead·u/head of what is left adds u to the root. Unless greedy, a term that is a square itself is left alone.
    private static Operator RootOf(Operator a, Monomial lead, Scalar weight, Comparer<Monomial> order, bool isGreedy)
    {
        var head = Scalar.Product(lead.Factors.Select(factor => ((Scalar)factor.Atom).Pow(factor.Power / 2)));
        var (root, last) = (new Operator(head), lead);
        var rest = a - (weight * (root * root));
        bool HeadDivides(Monomial part) => lead.Factors.All(factor => 2 * part.PowerOf(factor.Atom) >= factor.Power);
        while (Polynomial(rest)
            .Where(term => order.Compare(term.Part, last) < 0 && HeadDivides(term.Part))
            .Where(term => isGreedy || !IsEven(term.Part) || term.Coefficient.AsRational?.Sign < 0)
            .OrderByDescending(term => term.Part, order)
            .FirstOrDefault() is ({ } part, { } coefficient))
        {
            var addition = new Operator(SparseMatrix.Quotient(coefficient, 2 * weight) * part / head);
            rest -= weight * ((root * addition) + (addition * (root + addition)));
            (root, last) = (root + addition, part);
        }

        return root;
    }
}
