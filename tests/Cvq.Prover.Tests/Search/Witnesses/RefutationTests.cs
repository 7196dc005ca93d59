using Cvq.Algebra.Scalars;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Numbers;
using static Cvq.Prover.Tests.Kernel.Witnesses.Inequalities;

namespace Cvq.Prover.Tests.Search.Witnesses;

public class RefutationTests
{
    [Theory]
    [InlineData("0.499999999999999999999", "1/2", "any input")]
    [InlineData("q(a)^2", "(q(a) + 1/2)^2", "a in |0⟩")]
    [InlineData("0.999999*(n(a) + n(b))", "n(a) + n(b)", "a in |1⟩ and b in |0⟩")]
    [InlineData("q(a)", "0", "a in Coherent(-1, 0)")]
    [InlineData("0.999*n(a) + 1000000", "n(a)", "a in Coherent(40000, 0)")]
    [InlineData("1 + Y(c)", "1", "c in |0⟩ - i|1⟩")]
    [InlineData("0.999999*(4*q(a)^2 + p(a)^2)", "2", "a in Squeezed(0.347)")]
    [InlineData("0.999999", "proj(a, Cat(2, 0))", "a in Cat(2, 0)")]
    [InlineData("1.999999", "X(c)*X(d) + Z(c)*Z(d)", "(c, d) in |0,0⟩ + |1,1⟩")]
    [InlineData("0.999", "outer(w, 100, 107) + outer(w, 107, 100)", "w in |100⟩ + |107⟩")]
    [InlineData("n(a) + 0.999999*25/2", "5*q(a)*X(c)", "a in Coherent(-3.536, 0) and c in |0⟩ - |1⟩")]
    [InlineData("0.5", "proj(w, -123456)*proj(a, 77)", "a in |77⟩ and w in |-123456⟩")]
    [InlineData("1 + inf*[k(w) != 731]", "k(w)", "w in |731⟩")]
    [InlineData("1", "2*flag", "any input and flag = true")]
    [InlineData("exp(2*r)*(q(a)^2 + p(a)^2)", "exp(-2*r)*q(a)^2 + exp(2*r)*p(a)^2", "a in |0⟩ and r = -1")]
    [InlineData("0.999999*sum(j, 0, 299, n(v[j]))", "sum(j, 0, 299, n(v[j]))", "v[0] in |1⟩ and every other register in |0⟩")]
    public void The_witness_is_the_plain_one(string larger, string smaller, string setting) =>
        Assert.Equal(setting, Refute(larger, smaller)?.Setting());

    [Theory]
    [InlineData("0.999999*(t*n(a) + (1 - t)*nbar)", "t*n(a) + (1 - t)*nbar", "0 <= t && t <= 1 && nbar >= 0")]
    [InlineData("0.999999*mean(q(a)^2, Gkp(delta, kappa))", "mean(q(a)^2, Gkp(delta, kappa))", "delta > 0 && kappa > 0")]
    [InlineData("x", "0.1234565", "x > 0.123456 && x < 0.123457")]
    [InlineData("n(a)", "[x > 0.123456 && x < 0.123457]", null)]
    [InlineData("1e50", "1/(1 - t)", "0 < t && t < 1")]
    [InlineData("1.4142", "x + y", "x^2 + y^2 == 1")]
    [InlineData("0.5", "proj(w, goal)", "goal > 1000")]
    [InlineData("(q(a) - 1000*x)^2 + p(a)^2", "1.000001", "x > 7")]
    [InlineData("q(a)^2 + p(a)^2 + q(b)^2 + p(b)^2 + t*(q(a)*q(b) - p(a)*p(b))", "1.9", "0 <= t && t <= 0.63")]
    public void Parameters_are_found_together_with_the_state(string larger, string smaller, string? requires) =>
        Assert.NotEmpty(Refute(larger, smaller, requires)!.Parameters);

    [Theory]
    [InlineData("(n(a) - 1000000000)^2", "0.5")]
    [InlineData("(n(a) - n(b))^2 + 1e6", "n(a)")]
    [InlineData("1e9 + abs(k(w))", "2*k(w)*[mod(k(w), 7) == 3]")]
    [InlineData("1e400 + q(a)^4 + q(b)^4", "2.001*q(a)^2*q(b)^2")]
    [InlineData("1e30 + (q(a) - sqrt(2)*p(b))^2", "1e-9*q(a)^2")]
    [InlineData("1e6 + (q(a) - sqrt(2)*p(b))^2", "q(a)")]
    [InlineData("exp(1000)", "n(a)")]
    [InlineData("q(a)^2", "1e-400")]
    public void A_violation_is_found_far_out(string larger, string smaller) => Assert.NotNull(Refute(larger, smaller));

    [Theory]
    [InlineData("0.999999*(q(a)^2 + (p(a) + 3*q(a))^2)", "1")]
    [InlineData("0.999999999999999999999*(4*q(a)^2 + p(a)^2)", "2")]
    [InlineData("1.41421356237309504880", "X(c) + Z(c)")]
    [InlineData("1.414213562373095048801688724209698078569671875376", "X(c) + Z(c)")]
    [InlineData("1 + Z(c)", "1e-400*X(c)")]
    public void A_violation_is_found_however_slight(string larger, string smaller) => Assert.NotNull(Refute(larger, smaller));

    [Theory]
    [InlineData("(q(a) - q(b))^2 + (p(a) + p(b))^2", "0.000001")]
    [InlineData("0.999999*(q(a)^2 + p(a)^2 + q(b)^2 + p(b)^2 + 3*(q(a) - q(b))^2)", "1 + sqrt(7)")]
    [InlineData("sum(j, 0, 11, p(m[j])^2 + q(m[j])^2) + sum(j, 0, 10, (q(m[j]) - q(m[j + 1]))^2)", "19.6")]
    [InlineData("1.99999", "cos(q(a) - q(b) - 1) + cos(p(a) + p(b))")]
    public void Gates_entangle_a_Gaussian_witness(string larger, string smaller) =>
        Assert.Contains(Refute(larger, smaller)!.State.Gates, gate => gate.Modes.Count == 2);

    [Theory]
    [InlineData("0.5", "[q(a) > 100 && q(a) < 100.001]")]
    [InlineData("0.999999", "[q(a) + p(a) > 3 && q(a) + p(a) < 3.1]")]
    [InlineData("abs(q(a) - 7)", "0.000001")]
    [InlineData("0.999999", "erf(10*(q(a) - 3))")]
    public void A_function_of_one_quadrature_is_refuted_where_it_is_negative(string larger, string smaller) =>
        Assert.NotNull(Refute(larger, smaller));

    [Theory]
    [InlineData("p(a)^2 + q(a)^4", "1.061")]
    [InlineData("p(a)^2 + (q(a) - 50)^4", "1.061")]
    [InlineData("n(a) + Z(c)/2 + q(a)*X(c) + 0.77", "0")]
    [InlineData("1.999", "shift(w, 1) + shift(w, -1)")]
    [InlineData("1.414", "outer(u, 0, 1) + outer(u, 1, 0) + outer(u, 1, 2) + outer(u, 2, 1)")]
    [InlineData("13.49 + sum(j, 0, 6, X(s[j])*X(s[j + 1]) + Y(s[j])*Y(s[j + 1]) + Z(s[j])*Z(s[j + 1]))", "0")]
    [InlineData("0.4 + inf*(sqrt(5) - X(c)*X(d) - 2*Z(c))", "Z(c)*X(d)")]
    [InlineData("19.9999 + inf*[n(a) + n(b) != 20]", "adag(a)*a(b) + adag(b)*a(a)")]
    [InlineData("245", "sum(j, 0, 198, Z(s[j])*Z(s[j + 1])) + sum(j, 0, 199, X(s[j]))")]
    [InlineData("199.9", "sum(j, 0, 99, X(s[2*j])*X(s[2*j + 1]) + Z(s[2*j])*Z(s[2*j + 1]))")]
    public void A_superposition_serves_where_no_named_state_does(string larger, string smaller) =>
        Assert.Contains(Refute(larger, smaller)!.State.Parts, part => part is Superposition);

    [Fact]
    public void A_cluster_state_of_two_hundred_qubits_is_named_by_its_stabilizers()
    {
        var found = Refute("197.9", "sum(j, 1, 198, Z(s[j - 1])*X(s[j])*Z(s[j + 1]))")!;

        Assert.Equal((Scalar)198, found.Smaller);
        Assert.StartsWith("(s[0], s[1], …, s[199]) in the state stabilized by Z(s[0])*X(s[1])*Z(s[2]), ", found.Setting());
        Assert.EndsWith("… (188 more)", found.Setting());
    }

    [Theory]
    [InlineData("1000000", "1 + inf*proj(c, 1)")]
    [InlineData("1", "inf*[n(a) > 1000]")]
    [InlineData("1", "inf*[x == pi]")]
    [InlineData("inf*(2 - X(c)*X(d) - Z(c)*Z(d))", "inf*(1 + X(c))")]
    public void An_infinite_mean_beats_a_finite_one(string larger, string smaller) =>
        Assert.True(Refute(larger, smaller) is { Larger: not null, Smaller: null });

    [Fact]
    public void Both_means_are_exact()
    {
        var found = Refute("0.999999*(p(a)^2 + 1/(4*sigma^2))", "p(a)^2 + 1/(4*sigma^2)", "sigma > 0")!;

        Assert.Equal("a in |0⟩ and sigma = 1", found.Setting());
        Assert.Equal((Scalar)Rational.ParseDecimal("0.74999925"), found.Larger);
        Assert.Equal((Scalar)Rational.ParseDecimal("0.75"), found.Smaller);
    }

    [Theory]
    [InlineData("4*q(a)^2 + p(a)^2", "2", null)]
    [InlineData("n(a)^2", "n(a)", null)]
    [InlineData("sqrt(2)", "X(c) + Z(c)", null)]
    [InlineData("inf", "5", null)]
    [InlineData("1 + inf*proj(c, 1)", "1 + inf*proj(c, 1)", null)]
    [InlineData("1/2 + inf*[n(a) > 1]", "n(a)/2", null)]
    [InlineData("exp(2*r)*(q(a)^2 + p(a)^2)", "exp(-2*r)*q(a)^2 + exp(2*r)*p(a)^2", "r >= 0")]
    [InlineData("goal^2", "goal + 0.5", "goal != 0 && goal != 1")]
    public void A_true_inequality_is_not_refuted(string larger, string smaller, string? requires) =>
        Assert.Null(Refute(larger, smaller, requires));
}
