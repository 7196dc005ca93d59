using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Witnesses;

/// <summary>amplitude·|labels⟩, with one label for each register of a <see cref="Superposition"/>.</summary>
public sealed record Component(Scalar Amplitude, ValueList<Rational> Labels);

/// <summary>A sum of finitely many distinct basis states, divided by its norm.</summary>
public sealed record Superposition(ValueList<Register> Registers, ValueList<Component> Components) : Part(Registers)
{
    internal override bool IsValid => Components.All(IsValidComponent)
        && Components.Select(component => component.Labels).Distinct().Count() == Components.Count
        && Sign.OfConstant(SquaredNorm) > 0;

    internal override IEnumerable<Scalar> Data => Components.Select(component => component.Amplitude);

    private Scalar SquaredNorm => Scalar.Sum(Components.Select(component => component.Amplitude.Conjugate() * component.Amplitude));

    /// <summary>The elements ⟨kets[row]|A|kets[column]⟩, leaving out those that are plainly 0.</summary>
    public static IEnumerable<(int Row, int Column, Scalar Value)> Elements(
        Scalar symbol, IReadOnlyList<Register> registers, IReadOnlyList<ValueList<Rational>> kets, Facts facts)
    {
        // One conversion to the ladder serves all the elements.
        foreach (var mode in registers.Where(register => register.Kind == RegisterKind.Mode))
        {
            var (q, p) = (Coordinate.Position(mode), Coordinate.Momentum(mode));
            var polynomial = symbol.Where(monomial => monomial.IsPolynomialIn(q) && monomial.IsPolynomialIn(p));
            symbol += Representation.OnLadder(polynomial, mode, facts) - polynomial;
        }

        int[] all = [.. Enumerable.Range(0, kets.Count)];
        var pending = new Stack<(Scalar Block, int Depth, int[] Rows, int[] Columns)>([(symbol, 0, all, all)]);
        while (pending.Count > 0)
        {
            var (block, depth, rows, columns) = pending.Pop();
            if (depth == registers.Count)
            {
                yield return (rows[0], columns[0], block);
                continue;
            }

            var byColumn = columns.ToLookup(index => kets[index][depth]);
            foreach (var row in rows.GroupBy(index => kets[index][depth]))
            {
                foreach (var column in byColumn.Where(column => Reaches(block, registers[depth], row.Key - column.Key)))
                {
                    var element = MatrixUnits.Element(block, registers[depth], row.Key, column.Key, facts);
                    if (!element.IsZero)
                    {
                        pending.Push((element, depth + 1, [.. row], [.. column]));
                    }
                }
            }
        }
    }

    internal override Scalar Mean(Scalar symbol, Facts facts)
    {
        Scalar Weight(int row, int column) => Components[row].Amplitude.Conjugate() * Components[column].Amplitude;
        var elements = Elements(symbol, Registers, [.. Components.Select(component => component.Labels)], facts);
        return Scalar.Sum(elements.Select(element => Weight(element.Row, element.Column) * element.Value)) / SquaredNorm;
    }

    // On a lattice, and on a mode that is wholly on the ladder, only a term with step^rise moves the label by that much.
    private static bool Reaches(Scalar block, Register register, Rational rise)
    {
        Effort.Spend(1 + (block.Terms.Length / 8));
        if (register.IsFinite || block.Symbols.Any(symbol => symbol is Coordinate { IsQuadrature: true } && register.Owns(symbol)))
        {
            return true;
        }

        var step = Coordinate.Step(register);
        return block.Terms.Any(term => term.Monomial.PowerOf(step) == rise);
    }

    private bool IsValidComponent(Component component) => component.Labels.Count == Registers.Count
        && component.Labels.Zip(Registers, (label, register) => label.IsInteger && register.Labels.Contains(label)).All(fits => fits);
}
