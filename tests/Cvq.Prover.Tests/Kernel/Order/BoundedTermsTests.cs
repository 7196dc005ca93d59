using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Order;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

/// <summary>Each bounded term has a twin that is unbounded for some t &gt; 0 and some s.</summary>
public class BoundedTermsTests
{
    [Theory]
    [InlineData("s*X(c)*k(v)*shift(v, 1)", "s*X(c)*k(w)")]
    [InlineData("shift(w, 1)*exp(i*k(w)^2)", "shift(w, 1)*exp(k(w))")]
    [InlineData("parity(a)", "a(a)*parity(a)")]
    [InlineData("parity(a)*shift(w, 1)", "parity(a)*k(w)")]
    [InlineData("outer(a, 1, 4)", "a(a)*[n(a) > 4]")]
    [InlineData("k(w)*[0 < k(w) < 5]", "k(w)*[0 < k(w)]")]
    [InlineData("k(w)*[0 < k(w) < 5]", "k(w)*[k(w) < 5]")]
    [InlineData("k(w)*[0 < k(w) < 5]*[n(a) > 3]", "k(w)*[0 < n(a) < 5]")]
    public void A_label_must_be_confined_or_appear_in_bounded_functions(string bounded, string twin) => Separates(bounded, twin);

    [Theory]
    [InlineData("exp(-t*n(a))*n(a)", "exp(t*n(a))")]
    [InlineData("exp(-t*n(a))*a(a)", "exp(-s^2*n(a))*a(a)")]
    [InlineData("exp(-n(a))", "exp(-k(w))")]
    [InlineData("exp(-n(a))", "exp(n(a)^2 - n(a))")]
    [InlineData("exp(-n(a))", "exp(n(a)*sqrt(n(a)) - n(a))")]
    [InlineData("exp(-n(a) - n(b))", "exp(n(b) - n(a))")]
    [InlineData("[s > 0]*exp(-s*n(a))*n(a)", "[s >= 0]*exp(-s*n(a))*n(a)")]
    [InlineData("[s > 0]*exp(-s*n(a))*[n(a) > 2]", "[0 < q(b) < 1]*exp(-q(b)*n(a))*n(a)")]
    public void A_mode_may_decay_with_its_photon_number(string bounded, string twin) => Separates(bounded, twin);

    [Theory]
    [InlineData("exp(i*q(a) + i*p(a))", "exp(q(a)) & exp(i*p(a))")]
    [InlineData("exp(i*q(a)*p(b))", "exp(2*i*q(a)*p(b)) & exp(2*i*q(b)*p(a))")]
    [InlineData("[q(a) > 0]*erf(p(b))", "[q(a) > 0]*p(b)")]
    [InlineData("[q(a) > 0]*erf(q(a))", "[q(a) > 0]/erf(q(a))")]
    [InlineData("[0 < q(a) < 1]*q(a)", "[0 < q(a) < 1]/q(a)")]
    [InlineData("[0 < q(a) < 1]*exp(q(a))", "[0 < q(a) < 1]*exp(q(b))")]
    [InlineData("[0 < q(a) < 1]*q(a)", "[0 < q(a) + q(b) < 1]*q(a)")]
    public void Quadratures_that_commute_need_a_bounded_function(string bounded, string twin) => Separates(bounded, twin);

    [Theory]
    [InlineData("exp(-q(a)^2) & exp(-p(a)^2) & q(a)", "exp(-q(a)^2) & p(a)")]
    [InlineData("exp(-q(a)^2) & exp(-t*p(a)^2)", "exp(-q(a)^2) & exp(t*p(a)^2)")]
    [InlineData("exp(-q(a)^2 - q(b)^2 + q(a)*q(b))", "exp(-q(a)^2 - q(b)^2 + 3*q(a)*q(b))")]
    [InlineData("exp(-q(a)^2 - q(b)^2 + q(a))", "exp(-(q(a) - q(b))^2 + q(a))")]
    [InlineData("exp(-q(a)^2 - q(b)^2)*q(a)", "exp(-q(a)^2 - q(b)^2)/q(a)")]
    [InlineData("exp(-q(a)^2)", "exp(q(a)^4 - q(a)^2)")]
    [InlineData("exp(-q(a)^2 - q(b)^2)*q(a)", "exp(-exp(q(a)) - q(b)^2)*q(a)")]
    [InlineData("exp(-q(a)^2)", "exp(-q(a)^2)*k(w)")]
    public void A_Gaussian_must_fall_in_every_direction(string bounded, string twin) => Separates(bounded, twin);

    // Curvature that varies may fade at infinity, so none is relied on.
    [Fact]
    public void An_exponent_that_is_concave_but_not_quadratic_is_no_Gaussian() =>
        Assert.False(Includes(ReadSymbol("exp(-q(a)^4 - q(a)^2 - q(b)^2)*q(a)")));

    [Fact]
    public void The_error_function_grows_off_the_real_line() =>
        Assert.False(Includes(Erf.Of(Scalar.I * Coordinate.Position(Register.Mode("a")))));

    [Theory]
    [InlineData("1 + parity(a)", true)]
    [InlineData("10000000*t^2*(q(a) - floor(q(a)))", true)]
    [InlineData("1 + k(w)^2", false)]
    public void What_is_not_bounded_term_by_term_needs_a_ceiling(string positive, bool isBounded) =>
        Assert.Equal(isBounded, Domination.IsBounded(Read(positive), Assume("t < 1")));

    private static void Separates(string bounded, string twin)
    {
        Assert.True(Includes(ReadSymbol(bounded)));
        Assert.False(Includes(ReadSymbol(twin)));
    }

    private static bool Includes(Scalar symbol) => symbol.Terms.All(term => BoundedTerms.Includes(term.Monomial, Assume("t > 0")));
}
