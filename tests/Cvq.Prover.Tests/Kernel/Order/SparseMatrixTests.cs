using Cvq.Algebra.Scalars;
using Cvq.Kernel.Order;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

public class SparseMatrixTests
{
    [Fact]
    public void Sums_and_products_are_those_of_matrices()
    {
        var (x, y) = (ReadMatrix("1, 2; 0, t"), ReadMatrix("3, -2; i, 5"));
        AssertIs("4, 0; i, 5 + t", x + y);
        AssertIs("3 + 2*i, 8; i*t, 5*t", x * y);
        AssertIs("3, 6; 0, 3*t", (Scalar)3 * x);
        AssertIs("1, i; -i, 2", SparseMatrix.TwoByTwo(1, Scalar.I, 2));
        Assert.Equal(ReadSymbol("1 + t"), x.Trace());
    }

    [Fact]
    public void Elements_that_cancel_leave_no_row() => Assert.Equal([1], (ReadMatrix("1, 2; 0, 3") + ReadMatrix("-1, -2")).Indices);

    [Fact]
    public void A_row_goes_with_its_column()
    {
        var matrix = ReadMatrix("1, 2, 3; 2, 4, 5; 3, 5, 6");
        matrix.Remove(1);
        AssertIs("1, 0, 3; 0; 3, 0, 6", matrix);
    }

    [Theory]
    [InlineData("2, 2*i, 4; -2*i, 3, 1; 4, 1, 9", "0; 0, 1, 1 + 4*i; 0, 1 - 4*i, 1")]
    [InlineData("1 + t, 1 - t^2; 1 - t^2, 0", "0; 0, -(1 + t)*(1 - t)^2")]
    [InlineData("1 + t, 1; 1, 1/(1 + t)", "0")]
    [InlineData("1, 1; 1, [t > 0] + [t <= 0]", "0")]
    public void Elimination_leaves_the_Schur_complement(string before, string after)
    {
        var matrix = ReadMatrix(before);
        matrix.Eliminate(0, matrix.Ratios(0));
        AssertIs(after, matrix);
    }

    [Theory]
    [InlineData("1, 0, 2; 0, 3; 2, 0, 4", "0 2; 1")]
    [InlineData("0, 1; 1", "0 1")]
    [InlineData("1, 0, 0, 1; 0, 1, 1; 0, 1, 1, 1; 1, 0, 1, 1; 0, 0, 0, 0, 1", "0 1 2 3; 4")]
    public void Blocks_keep_together_the_rows_that_elements_join(string matrix, string blocks) =>
        Assert.Equal(blocks, string.Join("; ", ReadMatrix(matrix).Blocks().Select(block => string.Join(" ", block.Indices))));

    [Theory]
    [InlineData("1, 1; 1, 1; 0, 0, t", 2)]
    [InlineData("t, 1; 1, 1", 1)]
    [InlineData("1, 1, 1; 1, 1; 1, 0, 1", 1)]
    [InlineData("1 + t, 1; 1, t", 1)]
    public void The_plainest_pivot_comes_first(string matrix, int pivot) => Assert.Equal(pivot, ReadMatrix(matrix).NextPivot());

    [Theory]
    [InlineData("1 - t^2", "1 + t", "1 - t")]
    [InlineData("6*t", "2*s", "3*t/s")]
    [InlineData("[s > 0]*(1 - t^2)", "1 + t", "[s > 0]*(1 - t)")]
    [InlineData("t^2", "abs(t)", "abs(t)")]
    public void A_divisor_that_goes_in_is_cancelled(string x, string y, string quotient) =>
        Assert.True((SparseMatrix.Quotient(ReadSymbol(x), ReadSymbol(y)) - ReadSymbol(quotient)).Vanishes);

    private static void AssertIs(string expected, SparseMatrix actual) => Assert.Equal(ReadMatrix(expected).Entries, actual.Entries);
}
