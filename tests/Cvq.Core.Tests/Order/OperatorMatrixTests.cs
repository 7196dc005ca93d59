using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Tests.Order;

public class OperatorMatrixTests
{
    [Theory]
    [InlineData("Y(c)*Z(d) + t*X(d)*q(a)")]
    [InlineData("k(v)^2*X(c) + i*outer(v, 0, 2) + outer(v, 2, 1)*n(a)")]
    public void A_matrix_over_the_finite_registers_gives_its_operator_back(string text) =>
        Assert.True((OperatorMatrix.Of(Claims.Read(text)).ToOperator() - Claims.Read(text)).Vanishes);

    [Theory]
    [InlineData("a", "q(a)^3 + n(a)*outer(a, 1, 4) + parity(a)")]
    [InlineData("a", "cos(q(a))")]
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

    [Fact]
    public void The_last_register_varies_fastest() => Assert.Equal<int>([1, 2], OperatorMatrix.Of(Claims.Read("Z(c)*k(v)")).LabelsAt(5));
}
