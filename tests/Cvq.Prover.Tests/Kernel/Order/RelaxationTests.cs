using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

public class RelaxationTests
{
    [Fact]
    public void A_multiplier_adds_that_much_of_the_infinite_part() =>
        Assert.Equal(Read("X(c) + 3*n(a)"), new Relaxation(Operator.Zero, null, 3).Apply(Read("X(c)"), Read("n(a)"), Facts.None));

    [Fact]
    public void Only_the_chosen_part_is_compressed() => Assert.Equal(
        Read("X(c) + 5*proj(c, 0) + 2*proj(c, 1)"),
        new Relaxation(Read("5"), null, 2).Apply(Read("X(c) + 5"), Read("proj(c, 1)"), Facts.None));

    [Theory]
    [InlineData("n(a)", "proj(a, 0)")]
    [InlineData("0", "1")]
    [InlineData("2", "0")]
    [InlineData("q(a)^2 + t^2", "0")]
    [InlineData("(q(a) - 1)^2", "0")]
    [InlineData("t^2*q(a)^2", "[t == 0 || q(a) == 0]")]
    [InlineData("q(a)^2*k(w)^2", "[k(w) == 0 || q(a) == 0]")]
    [InlineData("t^2*s^2*exp(u)/g^2", "[t == 0 || s == 0]")]
    [InlineData("t^2 + k(w)^2", "[t == 0 && k(w) == 0]")]
    [InlineData("(k(w) - 1)^2", "[(k(w) - 1)^2 == 0]")]
    [InlineData("[q(a) > 0]", "[q(a) <= 0]")]
    [InlineData("floor(q(a))^2*q(b)^2", "[floor(q(a)) == 0 || q(b) == 0]")]
    [InlineData("(floor(q(a)) - 1)^2", "[(floor(q(a)) - 1)^2 == 0]")]
    public void The_identity_is_compressed_to_the_projector_on_the_kernel(string infinite, string kernel) => Assert.True(
        (new Relaxation(Operator.Identity, null, 0).Apply(Operator.Identity, Read(infinite), Facts.None)! - Read(kernel)).Vanishes);

    [Fact]
    public void An_inverse_that_is_right_leaves_only_the_kernel() => Assert.Equal(
        Read("2/5*(1 + (3*X(c) + 4*Z(c))/5)"),
        new Relaxation(Read("Z(c)"), Read("1/10"), 0).Apply(Read("Z(c)"), Read("5 - 3*X(c) - 4*Z(c)"), Facts.None));

    [Fact]
    public void An_inverse_that_is_wrong_changes_no_mean_on_the_kernel()
    {
        var relaxed = new Relaxation(Read("X(c) - 2"), Read("3 + Y(c)"), 7).Apply(Read("X(c) - 2"), Read("proj(c, 1)"), Facts.None);
        Assert.Equal(-2, MatrixUnits.Element(relaxed!.Symbol, Register.Qubit("c"), 0, 0, Facts.None));
    }

    [Theory]
    [InlineData("-1", "1/t")]
    [InlineData("-1/t", "1")]
    public void Nothing_may_be_divided_by_what_can_be_zero(string compressed, string inverse)
    {
        var relaxation = new Relaxation(Read(compressed), Read(inverse), 0);
        Assert.NotNull(relaxation.Apply(Read("-1"), Read("t"), Assume("t > 0")));
        Assert.Null(relaxation.Apply(Read("-1"), Read("t"), Assume("t >= 0")));
    }
}
