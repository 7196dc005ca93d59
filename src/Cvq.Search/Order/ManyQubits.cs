using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Order;

/// <summary>Sums of Pauli strings that join more qubits than one matrix can hold.</summary>
internal static class ManyQubits
{
    public const int MostInOneMatrix = 8;

    private const int MostNeighbours = 5;

    public static Positivity? Prove(Operator goal, Facts facts, PositivitySearch next) =>
        goal.Registers.Length > MostInOneMatrix && goal.Coordinates().All(coordinate => coordinate.IsPauli)
            ? Square(goal, facts, next) ?? OneByOne(goal, facts, next)
            : null;

    // In d·(P + Σ w_j·P_j + w)², the letter P has the coefficient 2d·(Σ w_j·P_j + w), and P_j·P_k has 2d·w_j·w_k.
    private static Positivity? Square(Operator goal, Facts facts, PositivitySearch next)
    {
        var letter = goal.Coordinates().First();
        var partners = new Operator(goal.Symbol.CoefficientOf(letter, 1));
        if (partners.WithoutConstant().Summands() is not [var (x, ofX), var (y, ofY), ..]
            || goal.Summands().Find(term => (Scalar)term.Part == (Scalar)x * y).Coefficient is not { } ofBoth)
        {
            return null;
        }

        var twice = SparseMatrix.Quotient(ofX * ofY, ofBoth);
        var square = Positivity.Sandwich([new(letter + SparseMatrix.Quotient(partners.Symbol, twice))], new([new(0, 0, twice / 2)]), facts);
        return Positivity.Sum(goal, facts, [square], next);
    }

    // The terms on one qubit are B·σ ≥ −|B|, a function of its neighbours. When all the strings commute letter by letter, nothing is lost.
    private static Positivity? OneByOne(Operator goal, Facts facts, PositivitySearch next)
    {
        var (rest, parts) = (goal, new List<Positivity?>());
        while (rest.Registers.Length > MostNeighbours)
        {
            Effort.Spend(rest.Symbol.Terms.Length);
            var qubit = rest.Symbol.Terms
                .SelectMany(term => term.Monomial.Coordinates().Select(letter => (letter.Register, Width: term.Monomial.Factors.Length)))
                .GroupBy(use => use.Register, use => use.Width)
                .OrderBy(uses => uses.Sum())
                .First().Key;
            var field = Paulis.Of(rest.Symbol, qubit);
            Scalar[] xyz = [field.X, field.Y, field.Z];
            List<Operator> components = [.. xyz.Where(value => !value.IsZero).Select(value => new Operator(value))];
            if (components.SelectMany(component => component.Registers).Distinct().Count() > MostNeighbours)
            {
                return null;
            }

            var length = Spectrum.Apply(
                components, values => values is [var only] ? OperatorTerms.Modulus(only) : Root.Of(Scalar.Sum(values.Select(b => b * b))));
            parts.Add(Positivity.Pointwise(new((field with { I = length.Symbol }).On(qubit)), facts));
            rest = new Operator(field.I) - length;
        }

        return Positivity.Sum(goal, facts, parts, next);
    }
}
