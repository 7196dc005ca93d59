using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

public class CharacteristicPolynomialTests
{
    [Theory]
    [InlineData("2, 2*i, 2; -2*i, 2, -2*i; 2, 2*i, 2")]
    [InlineData("0.1; 0, 0.2; 0, 0, 3; 0, 0, 0, 4; 0, 0, 0, 0, 0.01")]
    [InlineData("1, cos(theta), sin(theta); cos(theta), 1; sin(theta), 0, 1")]
    public void A_positive_matrix_is_accepted(string matrix) =>
        Assert.True(CharacteristicPolynomial.ShowsPositive(ReadMatrix(matrix), Facts.None));

    [Theory]
    [InlineData("-1; 0, -1")]
    [InlineData("3; 0, -1; 0, 0, -1")]
    [InlineData("2, 2*i, 2; -2*i, 2, -2*i; 2, 2*i, 1.99")]
    [InlineData("2; 0, 3; 0, 0, -0.01")]
    [InlineData("1; 0, 2; 0, 0, 3; 0, 0, 0, 4; 0, 0, 0, 0, -0.01")]
    public void One_negative_coefficient_is_enough_to_refuse(string matrix) =>
        Assert.False(CharacteristicPolynomial.ShowsPositive(ReadMatrix(matrix), Facts.None));

    [Theory]
    [InlineData("1, cos(theta), sin(theta); cos(theta), 1; sin(theta), 0, 1", true)]
    [InlineData("t, cos(theta), sin(theta); cos(theta), 1; sin(theta), 0, 1", true)]
    [InlineData("1, t, 1; t, 1; 1, 0, 1", false)]
    [InlineData("t, 1, 1; 1, 1; 1, 0, 1", false)]
    [InlineData("cos(theta), 1, 1; 1, sin(theta); 1, 0, 1", false)]
    [InlineData("1, 1, 1; 1, 1; 1, 0, 1", false)]
    [InlineData("1, exp(i*theta); exp(-i*theta), 1", false)]
    public void It_is_preferred_where_the_traces_lose_a_symbol(string matrix, bool isPlainer) =>
        Assert.Equal(isPlainer, CharacteristicPolynomial.IsPlainer(ReadMatrix(matrix)));
}
