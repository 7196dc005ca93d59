using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Order;

/// <summary>
/// Takes one qubit at a time from a sum of Pauli strings. The terms on it are B·σ ≥ −|B|, a function of its neighbours. When all
/// the strings commute letter by letter, nothing is lost.
/// </summary>
internal static class LocalFields
{
    private const int MostNeighbours = 5;

    public static Positivity? Prove(Operator goal, Facts facts, PositivitySearch next)
    {
        if (!goal.IsOnManyQubits())
        {
            return null;
        }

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
