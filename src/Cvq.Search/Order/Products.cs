using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order;

/// <summary>Products of positive operators on different registers, or of periodic functions of q and of p that commute.</summary>
internal static class Products
{
    private const int MostRegisters = 12;

    public static Positivity? Prove(Operator goal, Facts facts, PositivitySearch next)
    {
        if (goal.Registers is not { Length: <= MostRegisters } registers)
        {
            return null;
        }

        var sides = registers
            .Select(register => (Func<Symbol, bool>)register.Owns)
            .Append(symbol => symbol is Coordinate { Register.IsFinite: true })
            .Append(symbol => symbol is Coordinate { Role: Role.Position });
        if (sides.Select(side => Factorise(goal, side)).FirstOrDefault(factors => factors is not null) is not var (left, right))
        {
            return null;
        }

        var theorem = new[] { (Left: left, Right: right), (Left: -left, Right: -right) }
            .Select(pair => next(pair.Left, facts) is { } x && next(pair.Right, facts) is { } y ? Positivity.Product(x, y) : null)
            .FirstTheorem();
        return Positivity.Sum(goal, facts, [theorem], Positivity.Zero);
    }

    // The coefficients of a product form a matrix of rank one. A self-adjoint term fixes the phase of its row and column.
    private static (Operator Left, Operator Right)? Factorise(Operator goal, Func<Symbol, bool> isLeft)
    {
        var cells = goal.Summands().ConvertAll(term => (Halves: term.Part.Split(isLeft), term.Coefficient));
        var anchors = cells
            .Where(cell => new Operator(cell.Halves.Chosen).IsSelfAdjoint && new Operator(cell.Halves.Others).IsSelfAdjoint)
            .OrderBy(cell => !cell.Coefficient.IsConstant);
        foreach (var ((row, column), coefficient) in anchors.Take(1))
        {
            var down = cells.Where(cell => cell.Halves.Others.Equals(column)).Select(cell => cell.Coefficient * cell.Halves.Chosen);
            var across = cells
                .Where(cell => cell.Halves.Chosen.Equals(row))
                .Select(cell => SparseMatrix.Quotient(cell.Coefficient, coefficient) * cell.Halves.Others);
            Operator left = new(Scalar.Sum(down)), right = new(Scalar.Sum(across));
            if (!left.IsScalar && !right.IsScalar && ((left.Symbol * right.Symbol) - goal.Symbol).Vanishes)
            {
                return (left, right);
            }
        }

        return null;
    }
}
