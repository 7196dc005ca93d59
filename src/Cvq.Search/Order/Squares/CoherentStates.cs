using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;

namespace Cvq.Search.Order.Squares;

/// <summary>
/// Sums Σ c_ij·D_i†·g·D_j of one round Gaussian g between displacements. Projectors on cat states are such, and so are
/// their images under loss.
/// </summary>
internal static class CoherentStates
{
    private const int MostCentres = 8;

    public static IEnumerable<SumOfSquares> Propose(Operator goal, Facts facts)
    {
        static bool IsGaussian(Monomial part) => part.Factors.IsEmpty && !part.IsOne && part.Coordinates().All(OperatorTerms.IsQuadrature);
        var terms = goal.Summands().FindAll(term => IsGaussian(term.Part));
        if (terms.Count < 2)
        {
            return [];
        }

        var variables = terms[0].Part.Coordinates().ToList();
        var round = terms[0].Part.Exponent.Where(monomial => variables.Sum(monomial.PowerOf) == 2);
        if (!variables.TrueForAll(round.Mentions))
        {
            return [];
        }

        // The terms without a wave are the diagonal ones, g(ξ − x_i), and D_i = e^(i·(x_q·p − x_p·q)).
        Scalar Turn(Scalar exponent, Coordinate variable) =>
            SparseMatrix.Quotient(exponent.CoefficientOf(variable, 1), -2 * round.CoefficientOf(variable, 2))
            * (variable.Role == Role.Position ? Coordinate.Momentum(variable.Register) : -(Scalar)Coordinate.Position(variable.Register));
        var displacements = terms.Select(term => term.Part.Exponent).Where(exponent => exponent.IsReal).Take(MostCentres)
            .Select(exponent => new Operator(Exponential.Phase(Scalar.Sum(variables.Select(variable => Turn(exponent, variable))))))
            .ToList();
        var g = new Operator(Exponential.Of(round));
        var gram = new SparseMatrix(
            from i in Enumerable.Range(0, displacements.Count)
            from j in Enumerable.Range(0, displacements.Count)
            from unit in (displacements[i].Adjoint() * g * displacements[j]).Summands()
            from term in terms
            where term.Part.Equals(unit.Part)
            select new Entry(i, j, term.Coefficient / unit.Coefficient * g.Symbol));
        return gram.Count > 0 ? [new([new GramForm(displacements, gram)])] : [];
    }
}
