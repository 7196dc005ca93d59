using Cvq.Execution;
using static Cvq.Ops;

namespace Cvq.Tests.Simulation;

public class DeclarationsTests
{
    private const string Pointer = "(2*pi*0.04)^(-1/4)*exp(-(x - q(a))^2/0.16)";

    [Theory]
    [InlineData("exp(-i*0.7*q(a)^2*p(b))", "q(b)", 0.35)]
    [InlineData("exp(i*40*q(a))", "p(a)", 40)]
    [InlineData("exp((1 + 2*i)*adag(a) - (1 - 2*i)*a(a))", "n(a)", 5)]
    [InlineData("exp(-i*(q(a) - q(b))^2)", "p(a)^2", 4.5)]
    [InlineData("exp(i*0.1*cos(20*q(a)))", "p(a)^2", 2.5)]
    [InlineData("exp(-i*p(a)*X(c))", "q(a)*X(c)", 1)]
    [InlineData("(X(c) + Z(c))/sqrt(2)", "X(c)", 1)]
    [InlineData("exp(i*pi/4*(X(c)*X(d) - Y(c)*Y(d)))", "k(c)*k(d)", 1)]
    [InlineData("(proj(c, 0)*shift(w, 2) + proj(c, 1))*exp(i*q(a))*exp(-i*p(a))", "k(w) + q(a) + p(a)", 4)]
    [InlineData("1 - 2*proj(a, Coherent(1, 0))", "proj(a, 0)", 0.06982350826)]
    public void A_declared_gate_acts_as_its_formula_says(string formula, string predicate, double expected)
    {
        using var bench = new Bench();
        Run(bench, null, formula);

        Assert.Equal(expected, bench[predicate], 1e-6);
    }

    [Fact]
    public void Decay_shrinks_the_coherence() => Bench.Averages(0.8, 300, bench =>
    {
        H(bench.C);
        Run(bench, null, "proj(c, 0) + 0.8*proj(c, 1)", "0.6*outer(c, 0, 1)");
        return bench["X(c)"];
    });

    [Fact]
    public void A_Kraus_density_has_the_outcomes_and_back_action_of_a_noisy_reading() => Bench.Averages(0.54, 300, bench =>
    {
        ShiftQ(bench.A, 30);
        double x = Run(bench, "x", Pointer);
        Assert.Equal(6.75, bench["p(a)^2"], 1e-5);
        return Math.Pow(x - 30, 2);
    });

    [Fact]
    public void A_Kraus_density_may_hold_operators_that_do_not_commute()
    {
        using var bench = new Bench();
        double x = Run(bench, "x", "exp(i*x*p(a))*" + Pointer);

        Assert.Equal(-x * 0.04 / 0.54, bench["q(a)"], 1e-6);
    }

    [Fact]
    public void Operators_that_lose_probability_are_refused_before_they_act()
    {
        using var bench = new Bench();
        H(bench.C);

        Assert.Contains("0.625", Assert.Throws<ArgumentException>(() => Run(bench, null, "proj(c, 0)", "proj(c, 1)/2")).Message);
        Assert.Equal(1, bench["X(c)"], 1e-12);
    }

    private static double Run(Bench bench, string? outcome, params string[] operators) =>
        new DeclaredPrimitive("Own", operators, outcome, [("a", bench.A), ("b", bench.B), ("c", bench.C), ("d", bench.D), ("w", bench.W)])
            .Run();
}
