using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>A function of a normal operator on a few qubits or qudits, such as exp(it(XX + YY)), through its eigenvectors.</summary>
internal static class Spectral
{
    private const int MostLevels = 32;

    /// <summary>Writes such a function as a sum of products of |j⟩⟨k|, and leaves any other operand as it is.</summary>
    public static Operand Resolve(Operand operand)
    {
        if (operand is not Function { Y: Constant second } function)
        {
            return operand;
        }

        var sites = operand.Sites.Distinct().ToList();
        double levels = sites.Aggregate(1.0, (size, site) => size * site.Space.Dimension);
        if (levels is 0 or > MostLevels || Diagonal.Of(operand) is not null)
        {
            return operand;
        }

        // The two Hermitian parts of a normal matrix commute, so a generic mixture of them has their common eigenvectors.
        var matrix = Dense(function.X, sites);
        var tilted = matrix * Complex.FromPolarCoordinates(1, 1);
        var vectors = (tilted + tilted.ConjugateTranspose()).Evd(Symmetricity.Hermitian).EigenVectors;
        var values = (vectors.ConjugateTranspose() * matrix * vectors).Diagonal();
        Matrix<Complex> With(Func<Complex, Complex> rule) =>
            vectors * CreateMatrix.DiagonalOfDiagonalVector(values.Map(rule, Zeros.Include)) * vectors.ConjugateTranspose();
        if ((With(z => z) - matrix).FrobeniusNorm() > 1e-9 * (1 + matrix.FrobeniusNorm()))
        {
            throw Reader.Noncommuting();
        }

        Operand Term(int row, int column, Complex value) =>
            Algebra.Multiply([value, .. sites.Select(site => Moves.Outer(site, Digit(row, site, sites), Digit(column, site, sites)))]);
        var entries = With(z => function.Rule(z, second.Value)).EnumerateIndexed();
        return Algebra.Add(entries.Where(each => !(each.Item3.Magnitude < 1e-15)).Select(each => Term(each.Item1, each.Item2, each.Item3)));
    }

    private static int Stride(Site site, List<Site> sites) =>
        sites.Skip(sites.IndexOf(site) + 1).Aggregate(1, (size, later) => size * later.Space.Dimension);

    private static int Digit(int index, Site site, List<Site> sites) => index / Stride(site, sites) % site.Space.Dimension;

    private static Matrix<Complex> Dense(Operand operand, List<Site> sites)
    {
        int size = Stride(sites[0], sites) * sites[0].Space.Dimension;
        return operand switch
        {
            Sum sum => sum.Terms.Select(term => Dense(term, sites)).Aggregate((x, y) => x + y),
            Product product => product.Factors.Select(factor => Dense(factor, sites)).Aggregate((x, y) => x * y),
            Moves { Site: var site } moves => CreateMatrix.Dense(size, size, (row, column) => moves.Terms
                .Where(move => Digit(column, site, sites) is var k && row == column + ((move.To(k) - k) * Stride(site, sites)))
                .Aggregate(Complex.Zero, (sum, move) => sum + move.Amplitude(Digit(column, site, sites)))),
            _ when Diagonal.Of(operand) is { } function && function.Variables.All(variable => variable is Label) =>
                CreateMatrix.DenseDiagonal(size, size, j =>
                    function.Value([.. function.Variables.Select(label => (double)Digit(j, ((Label)label).Site, sites))])),
            _ => throw Reader.Noncommuting(),
        };
    }
}
