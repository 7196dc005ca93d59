using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order.Squares;

/// <summary>Trades Pauli strings, shifts, displacements and phases for their norms: Re(c·U) ≥ −|c|.</summary>
internal static class UnitaryTerms
{
    public static IEnumerable<SumOfSquares> Propose(Operator goal, Facts facts)
    {
        var bounds = goal.Summands().Where(term => IsUnitary(term.Part)).Select(term =>
        {
            var size = OperatorTerms.Modulus(term.Coefficient);
            var gram = (Scalar)Rational.Half * SparseMatrix.TwoByTwo(size, term.Coefficient, size);
            return new GramForm([Operator.Identity, new(term.Part)], gram);
        }).ToList();
        return bounds.Count > 0 ? [new(bounds)] : [];
    }

    private static bool IsUnitary(Monomial part) => !part.IsOne && part.Exponent.RealPart().IsZero && part.Factors.All(IsUnitary);

    private static bool IsUnitary(Factor factor) =>
        factor.Atom is Coordinate { IsPauli: true } or Coordinate { Role: Role.Step, Register.Kind: not RegisterKind.Mode };
}
