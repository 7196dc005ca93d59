using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;
using Cvq.Prover.Tests.Syntax.Predicates;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Prover.Tests.Kernel.Elaboration;

public class FormulaReaderTests
{
    [Theory]
    [InlineData("q(a)*p(a) - p(a)*q(a)", "i")]
    [InlineData("adag(a)*a(a)", "n(a)")]
    [InlineData("n(a) + 1/2", "(q(a)^2 + p(a)^2)/2")]
    [InlineData("(-1)^n(a)", "parity(a)")]
    [InlineData("0^n(a)", "proj(a, Coherent(0, 0))")]
    [InlineData("n(a)^5", "n(a)^2*n(a)^3")]
    [InlineData("X(c)*Y(c)", "i*Z(c)")]
    [InlineData("outer(c, 0, 1) + outer(c, 1, 0)", "X(c)")]
    [InlineData("k(c)", "proj(c, Basis(1))")]
    [InlineData("shift(w, 2)*proj(w, 1)", "outer(w, 3, 1)")]
    [InlineData("2*weyl(exp(-q(a)^2 - p(a)^2))", "proj(a, 0)")]
    [InlineData("sum(j, 0, m.Length - 10, j*n(m[j]))", "n(m[1]) + 2*n(m[2])")]
    [InlineData("sum(i, 1, 3, sum(j, 1, i, j)) + sum(j, 1, 0, j)", "10")]
    [InlineData("sum(j, 0, 1, [j > 0]*q(m[j - 1])/j)", "q(m[0])")]
    [InlineData("mean(n(a), Thermal(nbar)) + mean(Z(c), Basis(1))", "nbar - 1")]
    [InlineData("[0 < k(w) <= 2]", "proj(w, 1) + proj(w, 2)")]
    [InlineData("[!(k(u) == 0 || k(u) == 2)]", "proj(u, 1)")]
    [InlineData("[X(c)*X(d) == 1 && Z(c)*Z(d) == 1]", "(1 + X(c)*X(d))*(1 + Z(c)*Z(d))/4")]
    [InlineData("exp(i*x*X(c))", "cos(x) + i*sin(x)*X(c)")]
    [InlineData("min(2, 3) + max(2, 3) + floor(-0.5) + round(2.5) + mod(7, 4) + abs(3 + 4*i)", "10")]
    [InlineData("4^(1/2) + 2^-2 + 2^3^2 - 2^2", "510.25")]
    [InlineData("σ² + π + [flag]*√4", "sigma^2 + pi + 2*[flag == true]")]
    [InlineData("0*inf + (1 + ∞*proj(c, 1))*proj(d, 0)", "proj(d, 0) + inf*proj(c, 1)*proj(d, 0)")]
    public void Two_spellings_of_an_operator_agree(string one, string other) =>
        Assert.True(Bench.AreEqual(Bench.Read(one).Value, Bench.Read(other).Value));

    [Theory]
    [InlineData("q(«z»)", "There is no register 'z' here. The registers are 'a', 'b', 'c', 'd', 'm', 'u', 'w'.", null)]
    [InlineData("«sigam»^2", "There is no parameter or constant 'sigam' here. Did you mean 'sigma'?", "sigma")]
    [InlineData("«sqr»(2)", "There is no function 'sqr' here. Did you mean 'sqrt'?", "sqrt")]
    [InlineData("q(«c»)", "'q' needs a Mode, but 'c' is a Qubit. Its observables are such as 'Z(c)'.", null)]
    [InlineData("«n»(w)", "'w' is a Lattice, and only a Mode has a photon number. Write 'k'.", "k")]
    [InlineData("«a»^2", "'a' is a register, not a value. Write an observable of it, such as 'n(a)'.", null)]
    [InlineData("q(«m3»)", "An index goes in square brackets. Write 'm[3]'.", "m[3]")]
    [InlineData("q(m[«12»])", "The index 12 is outside 'm', whose indices run from 0 to 11.", null)]
    [InlineData("q(m[«goal»])", "An index must be a constant integer, and 'goal' is not one.", null)]
    [InlineData("proj(u, «3»)", "'3' is not a label of 'u', whose labels are the integers from 0 to 2.", null)]
    [InlineData("proj(c, «Coherent»(1, 0))", "'Coherent' is a state of a Mode, but 'c' is a Qubit. Write 'Basis(label)'.", null)]
    [InlineData("proj(a, «Thermal(1)»)", "'Thermal(1)' is a mixed state, and has no projector. Use it in 'mean(operator, state)'.", null)]
    [InlineData("mean(q(a), Gkp(«0», 1))", "This state needs delta > 0, which '0' does not meet.", null)]
    [InlineData("mean(«q(a)*q(b)», Basis(0))", "A mean is over one register, but this acts on 'a' and 'b'. Take a mean for each.", null)]
    [InlineData("«mod(x)»", "'mod' is given too few arguments. Write it as 'mod(x, period)'.", null)]
    [InlineData("sqrt(«0,5»)", "A decimal is written with a point. Write '0.5'.", "0.5")]
    [InlineData("«t»(1 - t)", "'t' is not a function, and a product needs its '*'. Write 't*'.", "t*")]
    [InlineData("«e^(-2*r)»", "The exponential is a function. Write 'exp(-2*r)'.", "exp(-2*r)")]
    [InlineData("«k(w) > 0»", "A condition has a value only in square brackets. Write '[k(w) > 0]'.", "[k(w) > 0]")]
    [InlineData("[«a(a)» > 0]", "'a(a)' is not self-adjoint, and an observable is needed here.", null)]
    [InlineData("1/(x*«(2 - 2)»)", "This divides by zero.", null)]
    [InlineData("sqrt(«-1»)", "This is negative, and has no square root.", null)]
    [InlineData(
        "[q(a) > 0 && «p(a) > 0»]",
        "'p(a) > 0' does not commute with the condition before it, so no projector says that both hold. "
        + "Join only conditions on observables that commute.",
        null)]
    public void A_fault_is_placed_and_its_remedy_given(string marked, string message, string? suggestion) =>
        Marked.AssertFault(marked, message, suggestion, Bench.Read);

    [Theory]
    [InlineData("1/(4*«sigma»^2)", "sigma is not 0", "sigma != 0")]
    [InlineData("sqrt(«1 - t»)", "1 - t >= 0", "t <= 1")]
    [InlineData("«t»^1.5", "t >= 0", "t >= 0")]
    [InlineData("[x > 0]*log(«y»)", "y > 0", "x <= 0 || y > 0")]
    [InlineData("[x > 0 || 1/«y» > 2]", "y is not 0", "x > 0 || y != 0")]
    [InlineData("mean(n(a), Thermal(«nbar»))", "nbar >= 0", "nbar >= 0")]
    [InlineData("1/«k(w)»", "k(w) is not 0", "k(w) != 0")]
    [InlineData("[n(a) > 0]*adag(a)*log(«n(a)»)*a(a)", "n(a) > 0", "n(a) > 0")]
    public void A_partial_function_leaves_a_side_condition(string marked, string clause, string condition)
    {
        var (text, range) = Marked.From(marked);
        var holds = Assert.IsType<SideCondition.Holds>(Assert.Single(Bench.Read(text).Conditions));
        Assert.Equal((range, clause), (holds.Range, holds.Clause));
        Assert.True((holds.Condition - Bench.Read($"[{condition}]").Value.Finite.Symbol).Vanishes);
    }

    [Theory]
    [InlineData("log(x)*[x > 0]")]
    [InlineData("-[k(w) > 0]/k(w)")]
    [InlineData("[x > 0 && 1/x < 2]")]
    [InlineData("proj(c, 1)/k(c)")]
    [InlineData("sqrt(n(a)) + t^n(a) + 1/(n(a) + 1)")]
    public void A_guard_or_the_spectrum_discharges_a_side_condition(string text) => Assert.Empty(Bench.Read(text).Conditions);

    [Fact]
    public void Infinities_do_not_cancel()
    {
        var (text, range) = Marked.From("inf «- inf»");
        var positive = Assert.IsType<SideCondition.Positive>(Assert.Single(Bench.Read(text).Conditions));
        Assert.Equal((range, -Operator.Identity), (positive.Range, positive.Operator));
    }

    [Fact]
    public void Only_a_predicate_may_be_infinite() => Assert.Equal(
        new TextRange(4, 3), Assert.Throws<FormulaException>(() => FormulaReader.ReadOperator("1 + inf", Bench.Scope)).Range);

    [Fact]
    public void A_requirement_is_one_where_it_holds()
    {
        var condition = FormulaReader.ReadCondition("0 <= t <= 1 && !flag", Bench.Scope).Value;
        Assert.Equal(Bench.Read("[t >= 0]*[t <= 1]*[flag == 0]").Value.Finite.Symbol, condition);
    }

    [Theory]
    [InlineData("n(«a») < 2")]
    [InlineData("t > 0 && «r»")]
    public void A_requirement_is_a_condition_on_parameters(string marked)
    {
        var (text, range) = Marked.From(marked);
        Assert.Equal(range, Assert.Throws<FormulaException>(() => FormulaReader.ReadCondition(text, Bench.Scope)).Range);
    }

    [Fact]
    public void A_parameter_hides_a_constant_and_a_greek_name_hides_its_spelling()
    {
        var scope = Scope.Empty.With("i", 2).With("pi", 3).With("σ", 5).With("sigma", 7).With("θ", 11);
        Assert.Equal((Scalar)(2 * 3 * 5 * 7 * 11), FormulaReader.ReadOperator("i*pi*σ*sigma*theta", scope).Value.Symbol);
    }

    [Fact]
    public void A_divisor_is_inverted_factor_by_factor()
    {
        var atom = Assert.Single(Bench.Read("1/(x*(1 + t)^2)").Value.Finite.Symbol.Atoms.OfType<Reciprocal>());
        Assert.Equal(1 + (Scalar)new Symbol("t"), atom.Divisor);
    }

    [Theory]
    [InlineData("q(a)^65", "degree")]
    [InlineData("n(a)^65", "degree")]
    [InlineData("(q(a)^8)^9", "degree")]
    [InlineData("k(w)^40*k(w)^40", "degree")]
    [InlineData("q(a)^1e30", "degree")]
    [InlineData("9^9^9", "digits")]
    [InlineData("2^2^2^2^2^2", "digits")]
    [InlineData("0.5^-1e12", "digits")]
    [InlineData("sqrt(2)^1e9", "digits")]
    [InlineData("10^60000*10^60000", "digits")]
    [InlineData("sum(j, 0, 1e18, j)", "terms")]
    [InlineData("sum(j, 1, 60000, sum(l, 1, 60000, 1))", "terms")]
    public void A_formula_past_a_limit_is_refused(string text, string limit) =>
        Assert.Contains(limit, Assert.Throws<LimitException>(() => Bench.Read(text)).Limit, StringComparison.Ordinal);

    [Fact]
    public void Twenty_thousand_terms_are_added() =>
        Assert.Equal(Bench.Read("20000*q(a)").Value, Bench.Read(string.Join("+", Enumerable.Repeat("q(a)", 20_000))).Value);

    [Fact]
    public void Any_text_is_read_or_refused()
    {
        string[] pieces =
        [
            .. "q(a) p(a) n(a) k(w) k(u) X(c) Z(c) a m[ m.Length t flag inf i π 0 1 2 0.5 1e9 sqrt( exp( log( abs(".Split(' '),
            .. "mod( proj( outer( shift( tan( round( floor( max( Coherent( Thermal(".Split(' '),
            .. "sum(j, mean( Gkp( Cat( Basis( weyl( ( ) ) ) [ ] , , + + - * * / ^ ² ⁻¹ ⁻ √ < >= == = && || ! | . † \\ \uD800 \0".Split(' '),
        ];
        var random = new Random(1);
        int read = 0;
        for (int round = 0; round < 8_000; round++)
        {
            string text = string.Concat(Enumerable.Range(0, random.Next(1, 8)).Select(_ => pieces[random.Next(pieces.Length)]));
            using var budget = Effort.Begin(20_000);
            var fault = Record.Exception(() => Bench.Read(text));
            read += fault is null ? 1 : 0;
            Assert.True(fault is null or FormulaException or LimitException or UnsupportedException, $"{text}: {fault}");
            Assert.False(fault is FormulaException { Range: var range } && (range.Start < 0 || range.End > text.Length), text);
        }

        Assert.InRange(read, 200, 7_800);
    }
}
