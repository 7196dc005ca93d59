using Cvq.Harness.Statistics;

namespace Cvq.Tests.Harness.Statistics;

public class CeilingTests
{
    [Theory]
    [InlineData("proj(a, Coherent(t, 0))", 1)]
    [InlineData("2 - proj(a, 0)", 2)]
    [InlineData("(1 + parity(a))/2*[q(a) > 0]", 1)]
    [InlineData("exp(-q(a)^2) + t^n(a) + 1/(2 + n(a))", 2.5)]
    [InlineData("sum(j, 0, c.Length - 1, (j + 1)*k(c[j]))", 3)]
    [InlineData("cos(t)^2 + sin(t)^2*cos(p(a))^2", 1)]
    [InlineData("mod(q(a), 3)^2", 2.25)]
    [InlineData("1 + i*(outer(a, 0, 1) - outer(a, 1, 0))", 3)]
    [InlineData("n(a)", double.PositiveInfinity)]
    [InlineData("cos(i*q(a))", double.PositiveInfinity)]
    [InlineData("inf*proj(a, 0)", double.PositiveInfinity)]
    public void A_formula_is_at_most_its_ceiling(string formula, double ceiling)
    {
        using var simulator = Simulator.Start(seed: 1);
        var names = new Dictionary<string, object> { ["a"] = new Mode(), ["c"] = new Qubit[] { new(), new() }, ["t"] = 0.5 };

        Assert.Equal(ceiling, Ceiling.Of(formula, simulator, names), precision: 12);
    }
}
