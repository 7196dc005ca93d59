using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Circuits;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Order;

/// <summary>Some of a register's basis states.</summary>
/// <param name="Register">Whose they are.</param>
/// <param name="Labels">Distinct labels of that register.</param>
public sealed record Axis(Register Register, ImmutableArray<int> Labels)
{
    /// <summary>All the states of a qubit or a qudit.</summary>
    public static Axis Whole(Register finite) => Range(finite, 0, finite.Dimension - 1);

    /// <summary>The states from one label to another, both included.</summary>
    public static Axis Range(Register register, int first, int last) => new(register, [.. Enumerable.Range(first, last - first + 1)]);
}

/// <summary>One element of a sparse matrix.</summary>
public readonly record struct Entry(int Row, int Column, Scalar Value);

/// <summary>An operator between joint basis states of some registers. Each element is the symbol of an operator on the others.</summary>
/// <param name="Axes">The registers with their labels. The last varies fastest along a row or a column.</param>
/// <param name="Entries">The elements that are not 0 by their form, each place at most once.</param>
public sealed record OperatorMatrix(ImmutableArray<Axis> Axes, ImmutableArray<Entry> Entries)
{
    private const int MostStates = 1 << 16;

    public int Dimension => Axes.Aggregate(1, (product, axis) => product * axis.Labels.Length);

    /// <summary>Over all the qubits and qudits that it touches.</summary>
    /// <exception cref="UnsupportedException">They have too many joint states.</exception>
    public static OperatorMatrix Of(Operator a) => Of(a, a.Registers.Where(register => register.IsFinite).Select(Axis.Whole), Facts.None);

    /// <exception cref="UnsupportedException">There are too many joint states, or an element has no closed form.</exception>
    public static OperatorMatrix Of(Operator a, IEnumerable<Axis> axes, Facts facts)
    {
        ImmutableArray<Axis> chosen = [.. axes];
        if (chosen.Aggregate(1.0, (product, axis) => product * axis.Labels.Length) > MostStates)
        {
            throw new UnsupportedException($"a matrix would have more than {MostStates} rows");
        }

        ImmutableArray<Entry> entries = a.IsZero ? [] : [new(0, 0, a.Symbol)];
        foreach (var axis in chosen)
        {
            int size = axis.Labels.Length;
            entries =
            [
                .. from outer in entries
                   from inner in Expand(outer.Value, axis, facts)
                   where !inner.Value.IsZero
                   select new Entry((outer.Row * size) + inner.Row, (outer.Column * size) + inner.Column, inner.Value),
            ];
        }

        return new(chosen, entries);
    }

    /// <summary>Σ |row⟩⟨column| ⊗ element.</summary>
    public Operator ToOperator()
    {
        var entries = Entries;
        foreach (var (register, labels) in Axes.Reverse())
        {
            int size = labels.Length;
            entries =
            [
                .. from entry in entries
                   group entry.Value * MatrixUnits.Outer(register, labels[entry.Row % size], labels[entry.Column % size])
                       by (Row: entry.Row / size, Column: entry.Column / size) into block
                   select new Entry(block.Key.Row, block.Key.Column, Scalar.Sum(block)),
            ];
        }

        return new(Scalar.Sum(entries.Select(entry => entry.Value)));
    }

    private static IEnumerable<Entry> Expand(Scalar symbol, Axis axis, Facts facts)
    {
        var (register, labels) = axis;
        var places = Enumerable.Range(0, labels.Length);
        Effort.Spend(symbol.Terms.Length + labels.Length);
        if (!symbol.Symbols.Any(register.Owns))
        {
            return places.Select(place => new Entry(place, place, symbol));
        }

        if (register.Kind == RegisterKind.Qubit)
        {
            var letters = Paulis.Of(symbol, register);
            return from row in places from column in places select new Entry(row, column, letters.Block(labels[row], labels[column]));
        }

        var banded = register.Kind == RegisterKind.Mode
            ? Representation.Try(() => Representation.OnLadder(symbol, register, facts))
            : symbol;
        return banded is not null
            ? Bands(banded, axis, facts)
            : from row in places
              from column in places
              select new Entry(row, column, MatrixUnits.Element(symbol, register, labels[row], labels[column], facts));
    }

    // A term lies on the diagonal that its power of the step names, and only where its guard on the label holds.
    private static IEnumerable<Entry> Bands(Scalar symbol, Axis axis, Facts facts)
    {
        var (register, labels) = axis;
        var (label, step) = (Coordinate.Label(register), Coordinate.Step(register));
        var places = Enumerable.Range(0, labels.Length).ToDictionary(place => (long)labels[place]);
        long Source(long row, int rise) => register.IsFinite ? (row - rise + register.Dimension) % register.Dimension : row - rise;
        Indicator? GuardOf(Term term) => term.Monomial.Indicators.FirstOrDefault(guard => label.Equals(guard.Form.AsSymbol));
        var bands = symbol.Terms.GroupBy(term => (Rise: term.Monomial.PowerOf(step), Guard: GuardOf(term)), term => (Scalar)term);
        return from band in bands
               let sum = Scalar.Sum(band)
               from row in labels
               let column = Source(row, band.Key.Rise)
               where places.ContainsKey(column)
               where band.Key.Guard?.Extent.Contains(register.Kind == RegisterKind.Mode ? Math.Min(row, column) : row) ?? true
               group MatrixUnits.Element(sum, register, row, column, facts) by (Row: places[row], Column: places[column]) into element
               select new Entry(element.Key.Row, element.Key.Column, Scalar.Sum(element));
    }
}
