using Cvq.Algebra.Operators;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>Real symmetric matrices in floating point.</summary>
internal static class Symmetric
{
    /// <summary>The eigenvalues in rising order, with their vectors.</summary>
    /// <exception cref="UnsupportedException">Doubles cannot find them.</exception>
    public static Evd<double> Spectrum(Matrix<double> matrix)
    {
        Effort.Spend(10 + ((long)matrix.RowCount * matrix.RowCount * matrix.RowCount / 64));
        try
        {
            return matrix.ForAll(Approximation.IsFinite) ? matrix.Evd(Symmetricity.Symmetric) : throw OutOfRange();
        }
        catch (NonConvergenceException)
        {
            throw OutOfRange();
        }
    }

    /// <summary>A function of the matrix that has this spectrum.</summary>
    public static Matrix<double> Apply(Evd<double> spectrum, Func<double, double> function) =>
        (spectrum.EigenVectors * Matrix<double>.Build.DenseOfDiagonalVector(spectrum.D.Diagonal().Map(function, Zeros.Include)))
            .TransposeAndMultiply(spectrum.EigenVectors);

    public static UnsupportedException OutOfRange() => new("a matrix is out of the range of doubles");
}
