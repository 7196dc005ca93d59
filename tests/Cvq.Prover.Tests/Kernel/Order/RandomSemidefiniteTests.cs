using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Sampling;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Prover.Tests.Kernel.Order;

public class RandomSemidefiniteTests
{
    private const int Size = 3;
    private const int Rounds = 150;

    private static readonly Scalar T = new Symbol("t");
    private static readonly Scalar[] Elements = [0, 0, 1, -1, Scalar.I, T, T - 1, T * T, Condition.Positive(T), Functions.Abs(T)];
    private static readonly Scalar[] Dents = [0, 0, T, -T * T, -Condition.Zero(T), -Condition.Zero(T - 1), 1];

    [Fact]
    public void A_matrix_that_is_accepted_is_positive_even_where_its_pivots_vanish()
    {
        var random = new Random(1);
        Operator[] vectors = [.. Enumerable.Repeat(Operator.Identity, Size)];
        var matrices = Enumerable.Range(0, Rounds).Select(_ => DentedSquare(random)).ToList();
        var accepted = matrices.FindAll(matrix => Positivity.Sandwich(vectors, matrix, Facts.None) is not null);
        Assert.InRange(accepted.Count, Rounds / 4, 3 * Rounds / 4);
        Assert.All(accepted, matrix => Assert.All(Enumerable.Range(-8, 17), step => Assert.True(Least(matrix, step / 4.0) > -1e-9)));
    }

    // B†B, with one element and its mirror image changed.
    private static SparseMatrix DentedSquare(Random random)
    {
        Entry[] root =
        [
            .. from row in Enumerable.Range(0, random.Next(1, Size + 1))
               from column in Enumerable.Range(0, Size)
               select new Entry(row, column, Elements[random.Next(Elements.Length)]),
        ];
        var adjoint = new SparseMatrix(root.Select(entry => new Entry(entry.Column, entry.Row, entry.Value.Conjugate())));
        var (i, j, dent) = (random.Next(Size), random.Next(Size), Dents[random.Next(Dents.Length)]);
        return (adjoint * new SparseMatrix(root)) + new SparseMatrix([new(i, j, dent), new(j, i, dent)]);
    }

    private static double Least(SparseMatrix matrix, double t) => Matrix<Complex>.Build
        .Dense(Size, Size, (row, column) => Approximation.Of(matrix[row, column], _ => t))
        .Evd(Symmetricity.Hermitian).EigenValues.Min(value => value.Real);
}
