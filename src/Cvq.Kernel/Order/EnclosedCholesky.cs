using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Order;

/// <summary>Elimination in interval arithmetic, for Hermitian matrices of constants whose exact minors would be long.</summary>
internal static class EnclosedCholesky
{
    private const int MostExactRows = 12;
    private const int MostRows = 256;

    /// <summary>True if it is positive definite, false if it is not even semidefinite, and null when intervals cannot tell.</summary>
    public static bool? Decides(SparseMatrix matrix)
    {
        int size = matrix.Count;
        bool isPlain = size <= 2 || (size <= MostExactRows && matrix.Entries.All(entry => entry.Value.AsNumber is not null));
        if (isPlain || size > MostRows || !matrix.Entries.All(entry => entry.Value.IsConstant))
        {
            return null;
        }

        int precision = 96 + (2 * size);
        var indices = matrix.Indices.ToList();
        var lower = indices
            .Select((row, i) => indices.Take(i + 1).Select(column => Enclosure.Of(matrix[row, column], precision)).ToArray())
            .ToArray();
        for (int k = 0; k < size; k++)
        {
            var pivot = lower[k][k].Re;
            if (pivot.Sign is not > 0)
            {
                return pivot.Sign < 0 ? false : null;
            }

            var joined = Enumerable.Range(k + 1, size - k - 1).Where(i => !(lower[i][k].IsReal && lower[i][k].Re.IsZero)).ToList();
            Effort.Spend(size + (joined.Count * joined.Count));
            foreach (int j in joined)
            {
                var ratio = new ComplexInterval(-lower[j][k].Re / pivot, lower[j][k].Im / pivot);
                foreach (int i in joined.Where(i => i >= j))
                {
                    lower[i][j] += lower[i][k] * ratio;
                }
            }
        }

        return true;
    }
}
