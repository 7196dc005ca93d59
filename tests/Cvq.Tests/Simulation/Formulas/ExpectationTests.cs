using static Cvq.Ops;

namespace Cvq.Tests.Simulation.Formulas;

public class ExpectationTests
{
    // a is Coherent(1, 0), b is the vacuum, c is |+⟩ and w is at 3.
    public static TheoryData<string, double> Means => new()
    {
        { "(q(a) − √2)² + 2·p(a)**2", 1.5 },
        { "i*(p(a)*q(a) - q(a)*p(a))", 1 },
        { "adag(a)^2*a(a)^2", 1 },
        { "n(a)^3", 5 },
        { "(n(a) + n(b))^13", 27644437 },
        { "0.5^n(a)", Math.Exp(-0.5) },
        { "0.5^(adag(a)*a(a))", Math.Exp(-0.5) },
        { "[q(a)^2 + p(a)^2 < 2]", Math.Exp(-1) },
        { "parity(a)", Math.Exp(-2) },
        { "[q(a) < 0]", 0.022750131948 },
        { "[q(a) > q(b)]", 0.921350396475 },
        { "[q(a) < 0]*[p(b) > 0]", 0.011375065974 },
        { "[q(a) < 0 || n(b) > 0]", 0.022750131948 },
        { "abs(p(a))", 1 / Math.Sqrt(Math.PI) },
        { "cos(3*q(a) - p(b))", Math.Cos(3 * Math.Sqrt(2)) * Math.Exp(-2.5) },
        { "cos((p(a) - p(b))*(q(a) + q(b) - sqrt(2)))", Math.Sqrt(0.5) },
        { "p(b)*exp(-q(b)^2)*p(b)", Math.Sqrt(0.5) / 4 },
        { "proj(a, Squeezed(0))", Math.Exp(-1) },
        { "proj(a, Coherent(0, 1)) + proj(a, Basis(1))", Math.Exp(-2) + Math.Exp(-1) },
        { "2^proj(a, Coherent(0, 0))", 1 + Math.Exp(-1) },
        { "outer(a, 0, 1) + outer(a, 1, 0)", 2 * Math.Exp(-1) },
        { "weyl(exp(-(q(b)^2 + p(b)^2)/2))", 2.0 / 3 },
        { "weyl(exp(-(q(b)^2 + q(b)*p(b) + p(b)^2)/2 + p(b)))", Math.Exp(1.5 / 8.75) / Math.Sqrt(2.1875) },
        { "exp(X(c)*q(b))", Math.Exp(0.25) },
        { "exp(X(c) + Z(c))", Math.Cosh(Math.Sqrt(2)) + (Math.Sinh(Math.Sqrt(2)) / Math.Sqrt(2)) },
        { "[k(w) > 0]/k(w) + [k(w) == 0.1*30]", 4.0 / 3 },
        { "[k(c) > 0]/k(c)", 0.5 },
        { "sum(j, 0, 0, (1 - 1/j)^n(b)*[q(a) < j && q(a) > 0] + 0.6^n(a)*[q(b) >= j || q(b) < j])", Math.Exp(-0.4) },
        { "sum(j, 0, 0, [0 < q(a) < j]*exp(q(b)/j)*(q(b) + log(j))^2)", 0 },
        { "sum(j, 0, 0, [k(c) < j]*proj(b, Coherent(1/j, 0))*shift(w, floor(1/j)))", 0 },
        { "sum(j, 0, 0, [n(a) >= j || q(b) < 1/j])", 1 },
        { "shift(w, 1)*proj(w, 2)*shift(w, -1)", 1 },
        { "mod(k(w), 2) + round(2.5) + floor(0.3/0.1) + min(1, k(w))", 5 },
        { "1 + inf*[n(b) > 0] + inf*(1 - X(c)) + 0*inf", 1 },
        { "1 + inf*proj(c, 1)", double.PositiveInfinity },
        { "mean(n(x)^2, Thermal(2)) + mean(k(w), Basis(-4))", 6 },
        { "sum(j, 1, 4, j*X(c))", 10 },
    };

    [Theory]
    [MemberData(nameof(Means))]
    public void A_mean_is_right_in_every_form(string predicate, double expected) => Assert.All(Enum.GetValues<Holding>(), holding =>
    {
        using var bench = new Bench();
        Displace(bench.A, 1, 0);
        H(bench.C);
        Shift(bench.W, 3);
        Bench.Hold(bench.A, holding);
        Bench.Hold(bench.B, holding);

        // A thirteenth moment leans on the tail that the cutoff drops.
        Assert.Equal(expected, bench[predicate], expected is > 1e6 and < 1e9 ? 1e4 : 1e-6);
    });

    [Theory]
    [InlineData("q(a) +", "cannot be read")]
    [InlineData("q(z)", "new { z }")]
    [InlineData("q(c)", "is a Qubit")]
    [InlineData("1/k(w)", "no value")]
    [InlineData("sum(j, 0, 0, (1/j)^n(b)*[q(a) > j]/j)", "no value")]
    [InlineData("q(a)*p(a)", "not self-adjoint")]
    [InlineData("proj(a, Thermal(1))", "mixed")]
    public void A_faulty_formula_is_explained(string predicate, string complaint)
    {
        using var bench = new Bench();

        Assert.Contains(complaint, Assert.Throws<FormatException>(() => bench[predicate]).Message);
    }

    [Fact]
    public void Names_may_be_numbers_arrays_and_Greek()
    {
        using var simulator = Simulator.Start(1);
        Dictionary<string, object> names = new() { ["m"] = new Mode[] { new(), new() }, ["sigma"] = 3, ["on"] = true };

        Assert.Equal(1.5, simulator.Expect("[on]*σ*sum(j, 0, m.Length - 1, [j > 0]*q(m[j - 1])^2)", names), 1e-12);
    }
}
