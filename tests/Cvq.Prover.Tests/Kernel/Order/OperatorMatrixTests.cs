using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Kernel.Order;

public class OperatorMatrixTests
{
    [Theory]
    [InlineData("Y(c)*Z(d) + t*X(d)*q(a)")]
    [InlineData("k(v)^2*X(c) + i*outer(v, 0, 2) + outer(v, 2, 1)*n(a)")]
    [InlineData("outer(c, 0, 1)*(1 + 2*outer(d, 1, 0))*shift(v, 2)")]
    public void A_matrix_over_the_finite_registers_gives_its_operator_back(string text) =>
        Assert.True((OperatorMatrix.Of(Claims.Read(text)).ToOperator() - Claims.Read(text)).Vanishes);

    [Theory]
    [InlineData("a", "q(a)^3 + n(a)*outer(a, 1, 4) + parity(a)")]
    [InlineData("a", "cos(q(a))")]
    [InlineData("a", "outer(a, 4, 2) + t*q(b)")]
    [InlineData("w", "k(w)*outer(w, 4, 1) + abs(k(w))")]
    public void A_window_holds_the_elements_between_its_labels(string name, string text)
    {
        var (a, register) = (Claims.Read(text), name == "a" ? Register.Mode(name) : Register.Lattice(name));
        int[] labels = [4, 1, 2];
        var matrix = new SparseMatrix(OperatorMatrix.Of(a, [new Axis(register, [.. labels])], Facts.None).Entries);
        Assert.All(
            from row in Enumerable.Range(0, 3) from column in Enumerable.Range(0, 3) select (row, column),
            at => Assert.True((matrix[at.row, at.column] - Element(labels[at.row], labels[at.column])).Vanishes));

        Scalar Element(int row, int column) => MatrixUnits.Element(a.Symbol, register, row, column, Facts.None);
    }

    [Theory]
    [InlineData("Z(c)*k(v)", "0; 0, 1; 0, 0, 2; 0; 0, 0, 0, 0, -1; 0, 0, 0, 0, 0, -2")]
    [InlineData("Y(c) + t", "t, -i; i, t")]
    [InlineData("k(v)*shift(v, 1) + 5*outer(v, 0, 2) + 7*outer(v, 0, 1)", "0, 7, 5; 1; 0, 2")]
    [InlineData("shift(v, 1)*[k(v) > 0]", "0, 0, 1; 0; 0, 1")]
    [InlineData("Z(c) + 2*Z(d)*X(c)", "1, 0, 2; 0, 1, 0, -2; 2, 0, -1; 0, -2, 0, -1")]
    [InlineData("0", "0")]
    public void The_last_register_varies_fastest_and_no_zero_is_kept(string text, string matrix) => Assert.Equal(
        Claims.ReadMatrix(matrix).Entries,
        OperatorMatrix.Of(Claims.Read(text)).Entries.OrderBy(entry => (entry.Row, entry.Column)));

    [Fact]
    public void A_range_of_labels_includes_both_ends() =>
        Assert.Equal<int>([-1, 0, 1, 2], Axis.Range(Register.Lattice("w"), -1, 2).Labels);

    [Fact]
    public void A_matrix_has_a_limit_on_its_rows()
    {
        Assert.Equal(1 << 16, OperatorMatrix.Of(Operator.Zero, Qubits(16), Facts.None).Dimension);
        Assert.Throws<UnsupportedException>(() => OperatorMatrix.Of(Operator.Zero, Qubits(17), Facts.None));

        static IEnumerable<Axis> Qubits(int count) => Enumerable.Range(0, count).Select(j => Axis.Whole(Register.Qubit($"x[{j}]")));
    }
}
