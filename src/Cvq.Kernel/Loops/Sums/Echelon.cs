using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>
/// Sparse Gaussian elimination, one vector at a time: keeps those that are independent, and writes others in terms of them.
/// </summary>
public sealed class Echelon<T, TField>(TField field)
    where TField : IField<T>
{
    private readonly List<Row> rows = [];
    private int width;

    /// <summary>Keeps a vector that is independent of those kept. For any other, gives its coefficient on each of them.</summary>
    /// <param name="vector">No index occurs twice.</param>
    /// <param name="diagonal">The index to eliminate, if it will do.</param>
    public T[]? Add(IReadOnlyList<(int Index, T Value)> vector, int diagonal = 0)
    {
        var (multiples, rest) = Reduce(vector);
        if (rest.Count == 0)
        {
            return Combination(multiples);
        }

        if (rest.FindIndex(element => element.Index == diagonal) is > 0 and var preferred)
        {
            (rest[0], rest[preferred]) = (rest[preferred], rest[0]);
        }

        int chosen = field.Pivot(rest.ConvertAll(element => element.Value));
        var pivot = rest[chosen];
        rest.RemoveAt(chosen);
        rows.Add(new(pivot.Index, pivot.Value, [.. rest], [.. multiples]));
        return null;
    }

    /// <summary>A vector's coefficient on each of those kept.</summary>
    /// <exception cref="UnsupportedException">It is independent of them.</exception>
    public T[] Express(IReadOnlyList<(int Index, T Value)> vector) => Reduce(vector) is (var multiples, [])
        ? Combination(multiples)
        : throw new UnsupportedException("the loop's equation has no solution among its own terms");

    private (List<(int Index, T Value)> Multiples, List<(int Index, T Value)> Left) Reduce(IReadOnlyList<(int Index, T Value)> vector)
    {
        width = vector.Aggregate(width, (most, element) => Math.Max(most, element.Index + 1));
        var work = Dense(vector, width);
        var multiples = new List<(int, T)>();
        for (int r = 0; r < rows.Count; r++)
        {
            var row = rows[r];
            if (Take(work, row.Pivot, out var value))
            {
                multiples.Add((r, field.Quotient(value, row.Divisor)));
                Subtract(work, multiples[^1].Item2, row.Beside);
            }
        }

        var left = new List<(int, T)>();
        for (int j = 0; j < width; j++)
        {
            if (Take(work, j, out var value))
            {
                left.Add((j, value));
            }
        }

        return (multiples, left);
    }

    // A row is its vector less multiples of the rows before it, so the rows are traded for vectors from the last to the first.
    private T[] Combination(List<(int Index, T Value)> multiples)
    {
        var coefficients = Dense(multiples, rows.Count);
        for (int r = rows.Count - 1; r >= 0; r--)
        {
            if (Take(coefficients, r, out var value))
            {
                coefficients[r] = value;
                Subtract(coefficients, value, rows[r].Multiples);
            }
        }

        return coefficients;
    }

    private bool Take(T[] work, int index, out T value)
    {
        value = work[index];
        if (field.IsZero(value))
        {
            return false;
        }

        (value, work[index]) = (field.Settle(value), field.Zero);
        return !field.IsZero(value);
    }

    private void Subtract(T[] work, T multiple, (int Index, T Value)[] vector)
    {
        field.Charge(vector.Length);
        foreach (var (index, value) in vector)
        {
            work[index] = field.Less(work[index], multiple, value);
        }
    }

    private T[] Dense(IEnumerable<(int Index, T Value)> vector, int length)
    {
        Effort.Spend(1 + (length / 128));
        var dense = Enumerable.Repeat(field.Zero, length).ToArray();
        foreach (var (index, value) in vector)
        {
            dense[index] = value;
        }

        return dense;
    }

    private sealed record Row(int Pivot, T Divisor, (int Index, T Value)[] Beside, (int Index, T Value)[] Multiples);
}
