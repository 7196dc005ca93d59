using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

/// <summary>Each positive matrix has a twin that is not positive for some values that meet the facts.</summary>
public class SemidefiniteTests
{
    [Theory]
    [InlineData("1, i; -i, 1", "1, i; i, 1")]
    [InlineData("4, 1; 1, 4", "4, 1; 0, 4")]
    [InlineData("1", "1 + i")]
    public void A_matrix_must_be_Hermitian(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("1; 0, 2; 0, 0, 1", "1; 0, -2; 0, 0, 1")]
    [InlineData("t; 0, t if t >= 0", "t; 0, t")]
    [InlineData("1; 0, 1, 1; 0, 1, 1", "1; 0, 1, 1; 0, 1, 0.99")]
    [InlineData("1, 1; 1, 1", "-1, 1; 1, -1")]
    [InlineData("1, 1, 1; 1, 1, 1; 1, 1, 1", "1, 1, 1; 1, 1, -1; 1, -1, 1")]
    [InlineData("pi, 3, 3; 3, pi, 3; 3, 3, pi", "pi, 3, 3; 3, pi, -3; 3, -3, pi")]
    public void Every_block_and_every_pivot_counts(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("0, t; t, 1 if t == 0", "0, t; t, 1 if t >= 0")]
    [InlineData("0, t; t, 1 if t == 0", "0, t; t, -1 if t == 0")]
    [InlineData("0, t, s; t, 5; s, 0, 5 if t == 0 && s == 0", "0, t, s; t, 5; s, 0, 5 if t == 0")]
    public void A_pivot_of_zero_needs_a_row_of_zeros(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("t, t; t, t if t >= 0", "t, t; t, t")]
    [InlineData("t, t; t, t if t >= 0", "t, t; t, t/2 if t >= 0")]
    [InlineData("t, s; s, u if t > 0 && u >= s^2/t", "t, s; s, u if t > 0 && u >= 0")]
    [InlineData("t^2, t*s; t*s, s^2", "t^2, t*s; t*s, s^2/2")]
    [InlineData("t^2, t; t, u if u >= 1", "t^2, t; t, u if u >= 0")]
    public void A_pivot_may_depend_on_parameters(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("t, s; s, u if t == 0 && s == 0 && u == 1", "t, s; s, u if t == 0 && s == 1 && u == 1")]
    [InlineData("t, s; s, u if t == 0 && s == 0 && u == 1", "t, s; s, u if t == 0 && s == 0 && u == -1")]
    [InlineData("t^2, t*s; t*s, s^2 + u if u >= 0", "t^2, t*s; t*s, s^2 + u if u >= 0 || t == 0")]
    [InlineData("t^2, t; t, 2*u, u; 0, u, u if u == 1", "t^2, t; t, u, u; 0, u, u if u == 1")]
    [InlineData(
        "t, s; s, u, g; 0, g, u if t == 0 && s == 0 && u == 2 && g == 1",
        "t, s; s, u, g; 0, g, u if t == 0 && s == 0 && u == 1 && g == 2")]
    [InlineData(
        "t, s, g; s, u, u; g, u, u if t == 0 && s == 0 && g == 0 && u == 1",
        "t, s, g; s, u, u; g, u, u if t == 0 && s == 0 && u == 1")]
    [InlineData("t, t, s; t, u, u; s, u, u if t == 0 && s == 0 && u == 1", "t, t, s; t, u, u; s, u, u if t == 0 && s == 1 && u == 1")]
    public void A_pivot_that_may_vanish_is_examined_where_it_does(string truth, string twin) => Separates(truth, twin);

    [Theory]
    [InlineData("abs(t), t; t, abs(t)", "abs(t), t; t, abs(t) - [t == 1]")]
    [InlineData("1, [t > 0]; [t > 0], 1", "1, [t > 0]; [t > 0], 1 - 2*[t < 0]")]
    [InlineData("1, [t > 0]*t; [t > 0]*t, t^2 if t > -1", "1, [t > 0]*t; [t > 0]*t, t^3 if t > -1")]
    public void Every_piece_counts(string truth, string twin) => Separates(truth, twin);

    [Fact]
    public void Any_number_of_pivots_may_vanish_if_they_divide_their_rows()
    {
        Assert.True(Semidefinite.Shows(Chain(13, "t, t; t, t"), Assume("t >= 0")));
        Assert.False(Semidefinite.Shows(Chain(13, "t, t; t, t") + ReadMatrix("-t/100"), Assume("t >= 0")));
    }

    [Fact]
    public void Only_six_pivots_may_vanish_if_they_do_not()
    {
        Assert.True(Semidefinite.Shows(Chain(7, "t, s; s, t"), Assume("t == 0 && s == 0")));
        Assert.False(Semidefinite.Shows(Chain(8, "t, s; s, t"), Assume("t == 0 && s == 0")));
    }

    [Fact]
    public void A_matrix_may_fall_apart_on_each_piece() =>
        Assert.True(Semidefinite.Shows(Chain(8, "t, s*[u > 0]; s*[u > 0], t"), Assume("t == 0 && s == 0 && u < 0")));

    [Fact]
    public void Constants_with_long_minors_take_little_effort()
    {
        var matrix = Chain(30, "pi, exp(1); exp(1), sqrt(7)");
        using var effort = Effort.Begin(50_000);
        Assert.True(Semidefinite.Shows(matrix, Facts.None));
    }

    [Fact]
    public void The_angle_by_which_a_matrix_is_turned_does_not_matter() => Separates(
        "1, cos(theta), sin(theta); cos(theta), 1; sin(theta), 0, 1", "0.99, cos(theta), sin(theta); cos(theta), 1; sin(theta), 0, 1");

    // The sum of a 2×2 block on each two neighbouring rows.
    private static SparseMatrix Chain(int rows, string link) => new(
        from j in Enumerable.Range(0, rows - 1)
        from entry in ReadMatrix(link).Entries
        select new Entry(entry.Row + j, entry.Column + j, entry.Value));

    private static void Separates(string truth, string twin)
    {
        Assert.True(Shows(truth));
        Assert.False(Shows(twin));
    }

    private static bool Shows(string claim) => claim.Split(" if ") is [var matrix, var condition]
        ? Semidefinite.Shows(ReadMatrix(matrix), Assume(condition))
        : Semidefinite.Shows(ReadMatrix(claim), Facts.None);
}
