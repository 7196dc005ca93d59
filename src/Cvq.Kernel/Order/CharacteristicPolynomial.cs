using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Kernel.Order;

/// <summary>
/// A Hermitian matrix is positive exactly when no elementary symmetric function of its eigenvalues is negative. The test
/// divides by nothing, and does not see the angles of a unitary by which the matrix was turned.
/// </summary>
internal static class CharacteristicPolynomial
{
    private const int MostRows = 32;

    /// <summary>Whether the elements vary while Tr M and Tr M² depend on fewer symbols.</summary>
    public static bool IsPlainer(SparseMatrix matrix)
    {
        if (matrix.Count is <= 2 or > MostRows)
        {
            return false;
        }

        var lost = matrix.Entries.SelectMany(entry => entry.Value.Symbols).Except(matrix.Trace().Symbols).ToList();
        return lost.Count > 0 && lost.Except(TraceOfProduct(matrix, matrix).Symbols).Any();
    }

    // Newton's identities: k·e_k = Σ (−1)^(j − 1)·e_(k − j)·Tr M^j.
    public static bool ShowsPositive(SparseMatrix matrix, Facts facts)
    {
        List<SparseMatrix> powers = [new(matrix.Indices.Select(index => new Entry(index, index, Scalar.One))), matrix];
        List<Scalar> traces = [matrix.Count], symmetric = [Scalar.One];
        for (int k = 1; k <= matrix.Count; k++)
        {
            if (powers.Count == (k + 1) / 2)
            {
                powers.Add(powers[^1] * matrix);
            }

            traces.Add(TraceOfProduct(powers[k / 2], powers[(k + 1) / 2]));
            symmetric.Add(Scalar.Sum(Enumerable.Range(1, k).Select(j => (j % 2 == 1 ? 1 : -1) * symmetric[k - j] * traces[j])) / k);
            if (!facts.ProvesNonNegative(symmetric[k]))
            {
                return false;
            }
        }

        return true;
    }

    private static Scalar TraceOfProduct(SparseMatrix x, SparseMatrix y) =>
        Fraction.Reduce(Scalar.Sum(x.Entries.Select(entry => entry.Value * y[entry.Column, entry.Row])));
}
