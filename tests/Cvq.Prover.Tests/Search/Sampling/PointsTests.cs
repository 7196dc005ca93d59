using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Search.Sampling;
using static Cvq.Prover.Tests.Algebra.Signs.Written;

namespace Cvq.Prover.Tests.Search.Sampling;

public class PointsTests
{
    [Theory]
    [InlineData("sigma > 0", "sigma = 1")]
    [InlineData("0.999 < t < 1", "t = 1999/2000")]
    [InlineData("x == pi/3", "x = 1/3*pi")]
    public void The_first_example_is_simple(string given, string expected) =>
        Assert.Equal(expected, Points.Example(Given(given))?.ToString());

    [Theory]
    [InlineData("t + r == 1; t > 0; r > 0")]
    [InlineData("a^2 + b^2 == 1; a > 0.1; b > 0.1")]
    [InlineData("0 < k < j; j > 1000000")]
    [InlineData("sin(x) > 0.9999; x > 2")]
    [InlineData("1.999 < x^2 < 2")]
    [InlineData("x != 0; y != x; x*y > 1e12")]
    [InlineData("cos(x) == 0")]
    [InlineData("exp(r) == 2")]
    [InlineData("1e-40 < x < 2e-40")]
    [InlineData("a < b; b < c; c < d; d < e; e < f; f < 1; a > 0")]
    public void Satisfiable_facts_have_an_example(string given) => Assert.True(Points.Example(Given(given))?.Meets(Given(given)));

    [Theory]
    [InlineData("x^2 < 0")]
    [InlineData("x < 3; sqrt(x - pi) - 5 < 0")]
    public void Facts_that_nothing_meets_have_none(string given) => Assert.Null(Points.Example(Given(given)));

    [Theory]
    [InlineData("", "(x - 0.37)^2 - 1e-7", "x = 37/100")]
    [InlineData("", "(x - 12)^2 + (x + y - 0.7)^2 - 1e-5", "x = 12, y = -113/10")]
    [InlineData("0 <= t <= 1", "0.9999 - t", "t = 1")]
    [InlineData("", "(k - 777)^2 - 1", "k = 777")]
    [InlineData("", "1000000 - 0.001*n + 1", "n = 1000000000000000")]
    public void A_negative_value_is_found_and_rounded(string given, string value, string expected) =>
        Assert.Equal(expected.Split(", ").Order(), WhereNegative(given, Value(value))?.ToString().Split(", ").Order());

    [Fact]
    public void A_value_that_only_touches_zero_is_nowhere_negative() => Assert.Null(WhereNegative("", Value("(x - sqrt(2))^2")));

    private static Valuation? WhereNegative(string given, Scalar x) => Points
        .Minimise(Given(given), x.Symbols, point => Approximation.Of(x, x.Symbols, point).Real)
        .FirstOrDefault(at => Sign.OfConstant(at.Apply(x)) < 0);
}
