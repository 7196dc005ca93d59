using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Order;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Search.Numerics;

/// <summary>Hermitian matrices in floating point. They propose certificates and decide nothing.</summary>
internal static class Floats
{

    public static Matrix<Complex> Dense(int size, IEnumerable<Entry> entries, Func<Scalar, Complex> estimate) =>
        Matrix<Complex>.Build.DenseOfIndexed(size, size, entries.Select(entry => (entry.Row, entry.Column, estimate(entry.Value))));

    public static double LeastEigenvalue(int size, IReadOnlyList<Entry> entries, Func<Scalar, Complex> estimate) =>
        entries.All(entry => entry.Row == entry.Column)
            ? entries.Select(entry => estimate(entry.Value).Real).Concat(entries.Count < size ? [0.0] : []).Min()
            : Eigen(Dense(size, entries, estimate)).Values[0];

    /// <summary>The eigenvalues of the Hermitian part, rising, and their vectors as columns.</summary>
    /// <exception cref="UnsupportedException">The numbers have got out of range.</exception>
    public static (double[] Values, Matrix<Complex> Vectors) Eigen(Matrix<Complex> matrix)
    {
        Effort.Spend(1 + ((long)matrix.RowCount * matrix.RowCount * matrix.RowCount / 16));
        double scale = matrix.FrobeniusNorm() + 1e-300;
        try
        {
            var decomposition = Approximation.IsFinite(scale)
                ? WithoutDust((matrix + matrix.ConjugateTranspose()) / (2 * scale)).Evd(Symmetricity.Hermitian)
                : throw new NonConvergenceException();
            return ([.. decomposition.EigenValues.Select(value => value.Real * scale)], decomposition.EigenVectors);
        }
        catch (NonConvergenceException)
        {
            throw Diverged();
        }
    }

    /// <summary>A power of a positive matrix on its range, where eigenvalues below a fraction of the largest count as 0.</summary>
    public static Matrix<Complex> Power(Matrix<Complex> matrix, double exponent, double negligible)
    {
        var (values, vectors) = Eigen(matrix);
        Complex[] powers = [.. values.Select(value => value > negligible * values[values.Length - 1] ? Math.Pow(value, exponent) : 0)];
        return vectors * Matrix<Complex>.Build.DenseOfDiagonalArray(powers) * vectors.ConjugateTranspose();
    }

    public static UnsupportedException Diverged() => new("a numerical search diverged");

    // The decomposition divides by squares of elements, which must not underflow.
    private static Matrix<Complex> WithoutDust(Matrix<Complex> unit) =>
        unit.Map(element => element.Magnitude < 1e-30 ? Complex.Zero : element);
}
