using Cvq.Core.Scalars;

namespace Cvq.Core.Order;

/// <summary>A Hermitian matrix of scalars, for elimination. Rows that are 0 are not stored, and all order is by index.</summary>
internal sealed class SparseMatrix
{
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

    /// <summary>The indices, those whose elimination fills in least coming first.</summary>
    public IEnumerable<int> BySparsity => rows.OrderBy(row => row.Value.Count).Select(row => row.Key);

    public Scalar this[int row, int column] =>
        rows.TryGetValue(row, out var line) && line.TryGetValue(column, out var value) ? value : Scalar.Zero;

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
        Effort.Spend(1 + (Count / 8));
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
