using Cvq.Kernel.Loops;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Loops;

public class TerminationTests
{
    [Theory]
    [InlineData("1 + n(a)^3 + k(w)^2")]
    [InlineData("9^n(a) + q(a)^2")]
    [InlineData("exp(q(a)^4)")]
    [InlineData("[q(a) > 0]/q(a)")]
    [InlineData("exp(q(a)^2) + p(a)^2 + 9^n(b)")]
    [InlineData("cosh(q(a)) + cosh(p(a))")]
    [InlineData("exp(q(a)^2/2) + exp(p(a)^2/2)")]
    [InlineData("abs(q(a)) + abs(p(a))")]
    public void A_cost_that_is_finite_on_a_dense_set_shows_an_end(string cost) =>
        Assert.True(Termination.FollowsFrom(ReadPredicate(cost), Assume("t >= 0")));

    [Theory]
    [InlineData("1 + inf*proj(c, 1)")]
    [InlineData("exp(q(a)^2) + exp(p(a)^2)")]
    [InlineData("exp(t*q(a)^2) + exp(p(a)^2/2)")]
    [InlineData("exp(q(a)^4) + 9^n(a)")]
    [InlineData("[q(a) > 0]*exp(1/q(a)) + cosh(p(a))")]
    [InlineData("1/t")]
    public void A_cost_that_may_be_infinite_in_every_state_shows_nothing(string cost) =>
        Assert.False(Termination.FollowsFrom(ReadPredicate(cost), Assume("t >= 0")));
}
