using Cvq.Algebra.Scalars;
using Cvq.Kernel.Circuits;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Order;

/// <summary>A matrix of scalars that stores no zeros. Elimination changes it in place, and needs it to be Hermitian.</summary>
public sealed class SparseMatrix
{
    private const int Lookahead = 16;

    private readonly SortedDictionary<int, SortedDictionary<int, Scalar>> rows = [];

    /// <param name="entries">Those in one place are added up.</param>
    public SparseMatrix(IEnumerable<Entry> entries)
    {
        foreach (var (row, column, value) in entries)
        {
            Set(row, column, this[row, column] + value);
        }
    }

    public int Count => rows.Count;

    public IEnumerable<int> Indices => rows.Keys;

    public IEnumerable<Entry> Entries => Indices.SelectMany(Row);

    public Scalar this[int row, int column] =>
        rows.TryGetValue(row, out var line) && line.TryGetValue(column, out var value) ? value : Scalar.Zero;

    public static SparseMatrix operator +(SparseMatrix x, SparseMatrix y) => new(x.Entries.Concat(y.Entries));

    public static SparseMatrix operator *(Scalar number, SparseMatrix x) => x.Map(value => number * value);

    public static SparseMatrix operator *(SparseMatrix x, SparseMatrix y) =>
        new(from left in x.Entries from right in y.Row(left.Column) select new Entry(left.Row, right.Column, left.Value * right.Value));

    /// <summary>The matrix [x y; ȳ z].</summary>
    public static SparseMatrix TwoByTwo(Scalar x, Scalar y, Scalar z) =>
        new([new(0, 0, x), new(0, 1, y), new(1, 0, y.Conjugate()), new(1, 1, z)]);

    public Scalar Trace() => Scalar.Sum(Indices.Select(index => this[index, index]));

    /// <summary>Among the first few rows, one with a plain diagonal element whose elimination fills in little.</summary>
    public int NextPivot() => rows.Take(Lookahead)
        .OrderBy(row => row.Value.Count > 1)
        .ThenBy(row => !this[row.Key, row.Key].IsConstant)
        .ThenBy(row => row.Value.Count)
        .ThenBy(row => this[row.Key, row.Key].Terms.Length)
        .First().Key;

    public IEnumerable<Entry> Row(int row) =>
        rows.TryGetValue(row, out var line) ? line.Select(entry => new Entry(row, entry.Key, entry.Value)) : [];

    /// <summary>A row without its diagonal element.</summary>
    public List<Entry> Beside(int row) => [.. Row(row).Where(entry => entry.Column != row)];

    public SparseMatrix Map(Func<Scalar, Scalar> image) => new(Entries.Select(entry => entry with { Value = image(entry.Value) }));

    /// <summary>The diagonal blocks that no element joins.</summary>
    public IEnumerable<SparseMatrix> Blocks() => Components
        .Of(Indices, row => Row(row).Select(entry => entry.Column).Append(row))
        .Select(block => new SparseMatrix(block.SelectMany(Row)));

    /// <summary>Removes a row and its column.</summary>
    public void Remove(int index)
    {
        foreach (var entry in Beside(index))
        {
            Set(entry.Column, index, Scalar.Zero);
        }

        rows.Remove(index);
    }

    /// <summary>The row beside a pivot, over the pivot.</summary>
    public List<Entry> Ratios(int pivot)
    {
        var divisor = this[pivot, pivot];
        return [.. Beside(pivot).Select(entry => entry with { Value = Quotient(entry.Value, divisor) })];
    }

    /// <summary>Becomes the Schur complement of a pivot d with the row d·r: the rest, less d·r†r.</summary>
    public void Eliminate(int pivot, List<Entry> ratios)
    {
        var column = Beside(pivot).Select(entry => (Row: entry.Column, Value: this[entry.Column, pivot])).ToList();
        Remove(pivot);
        Effort.Spend(Lookahead);
        foreach (var (row, value) in column)
        {
            foreach (var ratio in ratios.Where(ratio => ratio.Column >= row))
            {
                var updated = Simplify(this[row, ratio.Column] - (value * ratio.Value));
                Set(ratio.Column, row, updated.Conjugate());
                Set(row, ratio.Column, updated);
            }
        }
    }

    /// <summary>x/y, with no divisor left when it goes in exactly.</summary>
    public static Scalar Quotient(Scalar x, Scalar y) =>
        (y.Terms.Length > 1 && !x.HasIndicator && !y.HasIndicator ? ExactDivision.Quotient(x, y) : null) ?? Fraction.Reduce(x / y);

    private static Scalar Simplify(Scalar x) => x.Vanishes ? Scalar.Zero : Fraction.Reduce(x);

    private void Set(int row, int column, Scalar value)
    {
        if (!rows.TryGetValue(row, out var line))
        {
            rows[row] = line = [];
        }

        line[column] = value;
        if (value.IsZero && line.Remove(column) && line.Count == 0)
        {
            rows.Remove(row);
        }
    }
}
