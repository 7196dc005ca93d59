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
        if (operand is not Function { Y: Constant second } function || operand.Sites.Distinct().ToList() is var sites
            && sites.Aggregate(1.0, (size, site) => size * site.Space.Dimension) is 0 or > MostLevels || Diagonal.Of(operand) is not null)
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

        return Algebra.Add(With(z => function.Rule(z, second.Value)).EnumerateIndexed()
            .Where(entry => !(entry.Item3.Magnitude < 1e-15))
            .Select(entry => Algebra.Multiply(
                [entry.Item3, .. sites.Select(site => Unit(site, Digit(entry.Item1, site, sites), Digit(entry.Item2, site, sites)))])));
    }

    private static Moves Unit(Site site, int row, int column) => new(site, [new(_ => row, k => k == column ? 1 : 0)]);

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
