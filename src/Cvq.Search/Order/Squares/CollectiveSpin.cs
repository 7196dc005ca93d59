using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;

namespace Cvq.Search.Order.Squares;

/// <summary>The square of a sum of Pauli letters on more qubits than one matrix can hold.</summary>
internal static class CollectiveSpin
{
    // In d·(P + Σ w_j·P_j + w)², the letter P has the coefficient 2d·(Σ w_j·P_j + w), and P_j·P_k has 2d·w_j·w_k.
    public static IEnumerable<SumOfSquares> Propose(Operator goal, Facts facts)
    {
        if (!goal.IsOnManyQubits())
        {
            return [];
        }

        var letter = goal.Coordinates().First();
        var partners = new Operator(goal.Symbol.CoefficientOf(letter, 1));
        if (partners.WithoutConstant().Summands() is not [var (x, ofX), var (y, ofY), ..]
            || goal.Summands().Find(term => (Scalar)term.Part == (Scalar)x * y).Coefficient is not { } ofBoth)
        {
            return [];
        }

        var twice = SparseMatrix.Quotient(ofX * ofY, ofBoth);
        return [new([GramForm.Square(new(letter + SparseMatrix.Quotient(partners.Symbol, twice)), twice / 2)])];
    }
}
