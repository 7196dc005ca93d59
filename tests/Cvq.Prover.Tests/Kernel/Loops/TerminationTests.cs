using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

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
    [InlineData("(exp(q(a)^2) + exp(p(a)^2))*q(b)^2")]
    [InlineData("exp(q(a)^4) + exp(q(b)^4) + 9^n(a)")]
    [InlineData("1/t")]
    public void A_cost_that_may_be_infinite_in_every_state_shows_nothing(string cost) =>
        Assert.False(Termination.FollowsFrom(ReadPredicate(cost), Assume("t >= 0")));

    [Fact]
    public void A_loop_of_finite_cost_ends()
    {
        var map = Map(Toss);
        Assert.Same(map, Termination.ByFiniteCost(map)?.Map);
    }

    [Fact]
    public void A_loop_that_spins_from_one_state_or_for_one_parameter_does_not()
    {
        Assert.Null(Termination.ByFiniteCost(Map(Spin)));
        Assert.Null(Termination.ByFiniteCost(Map(Nudge)));
    }

    [Fact]
    public void A_bound_on_another_equation_is_no_premise()
    {
        var map = Map(Spin);
        LoopEquation With(Rational cost, Side side) => new(map, lead: [], Predicate.Zero, isPostExact: true, cost, side);
        LoopBound?[] answers =
        [
            Unrolling.Trivial(With(Termination.SmallCost, Side.Below)),
            Kleene.Bound(With(0, Side.Above), SumBound.OfZero),
            Kleene.Bound(Termination.CostEquation(Map(Toss)), SumExactly),
        ];
        Assert.All(answers, answer =>
        {
            Assert.True(Termination.FollowsFrom(answer!.Value, map.Facts));
            Assert.Null(new Impostor<LoopQuestion>(_ => answer).During(() => Termination.ByFiniteCost(map)));
        });
    }

    // It would spin for ever at no cost, and a finite cost would then be taken for an end.
    [Theory]
    [InlineData("(sequence)")]
    [InlineData("(if (> t 0) (skip) (sequence))")]
    [InlineData("(let s t)")]
    public void A_loop_whose_guard_may_take_no_step_has_no_cost(string guard)
    {
        var refusal = Assert.Throws<UnsupportedException>(() => Termination.ByFiniteCost(Map($"(while {guard} 1 (sequence))")));
        Assert.Contains("no step", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_step_on_each_path_of_the_guard_is_enough() =>
        Assert.NotNull(Termination.ByFiniteCost(
            Map("(while (sequence (if (> t 0) (skip) (sequence)) (if (> t 0) (sequence) (skip))) 0 (sequence))")));
}
