using System.Numerics;
using Cvq.Kernel.Circuits;
using Cvq.Syntax.Limits;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>The lowest eigenvector of a sparse Hermitian matrix.</summary>
internal static class Lanczos
{
    private const int MostSteps = 96;

    /// <summary>The least eigenvalue, and an eigenvector whose first largest entry is 1.</summary>
    public static (double Value, Complex[] Vector) Lowest(IReadOnlyList<(int Row, int Column, Complex Value)> matrix, int size)
    {
        var (value, vector) = From([.. Enumerable.Range(0, size).Select(i => Complex.FromPolarCoordinates(1 / (1.0 + i), i * i))], matrix);

        // Where the eigenvalue is repeated, the projection of one basis state is the plainest vector, whatever the rounding errors.
        int leading = Leading([.. vector.Select(entry => entry.Magnitude)]);
        (value, vector) = From(size > MostSteps ? vector : [.. vector.Select((_, i) => i == leading ? Complex.One : Complex.Zero)], matrix);
        var unit = vector[Leading([.. vector.Select(entry => entry.Magnitude)])];
        return (value, [.. vector.Select(entry => entry / unit)]);
    }

    /// <summary>The first index of the largest size, taking near ties for ties.</summary>
    public static int Leading(double[] sizes)
    {
        double largest = sizes.Max();
        return Math.Max(0, Array.FindIndex(sizes, size => size >= 0.999 * largest));
    }

    private static (double Value, Complex[] Vector) From(Complex[] next, IReadOnlyList<(int Row, int Column, Complex Value)> matrix)
    {
        var basis = new List<Complex[]>();
        List<double> diagonal = [], couplings = [];
        int steps = Math.Min(next.Length, MostSteps);
        for (double norm = Norm(next), before = 0; basis.Count < steps && norm > 1e-13 * before; norm = Norm(next))
        {
            Effort.Spend(1 + ((matrix.Count + (4L * basis.Count * next.Length)) / 64));
            Complex[] current = [.. next.Select(entry => entry / norm)];
            basis.Add(current);
            couplings.Add(norm);
            next = new Complex[current.Length];
            foreach (var (row, column, entry) in matrix)
            {
                next[row] += entry * current[column];
            }

            before = Norm(next);
            diagonal.Add(Dot(current, next).Real);

            // Twice, since once leaves errors that bring back eigenvalues already found.
            foreach (var earlier in basis.Concat(basis))
            {
                AddMultiple(next, -Dot(earlier, next), earlier);
            }
        }

        if (basis.Count == 0)
        {
            throw Symmetric.OutOfRange();
        }

        double Tridiagonal(int i, int j) => i == j ? diagonal[i] : Math.Abs(i - j) == 1 ? couplings[Math.Max(i, j)] : 0;
        var spectrum = Symmetric.Spectrum(Matrix<double>.Build.Dense(basis.Count, basis.Count, Tridiagonal));
        var vector = new Complex[next.Length];
        for (int j = 0; j < basis.Count; j++)
        {
            AddMultiple(vector, spectrum.EigenVectors[j, 0], basis[j]);
        }

        return (spectrum.D[0, 0], vector);
    }

    private static double Norm(Complex[] x) => Math.Sqrt(Dot(x, x).Real);

    private static Complex Dot(Complex[] x, Complex[] y)
    {
        var sum = Complex.Zero;
        for (int i = 0; i < x.Length; i++)
        {
            sum += Complex.Conjugate(x[i]) * y[i];
        }

        return sum;
    }

    private static void AddMultiple(Complex[] sum, Complex factor, Complex[] x)
    {
        for (int i = 0; i < x.Length; i++)
        {
            sum[i] += factor * x[i];
        }
    }
}
