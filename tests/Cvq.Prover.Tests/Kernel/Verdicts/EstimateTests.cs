using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Order;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;
using static Cvq.Prover.Tests.Kernel.Verdicts.Contracts;

namespace Cvq.Prover.Tests.Kernel.Verdicts;

public class EstimateTests
{
    [Theory]
    [InlineData(Target.Claimed, "t/2 + 1 + 4*proj(c, 1)")]
    [InlineData(Target.Complement, "1 - t/2")]
    [InlineData(Target.Ending, "1")]
    [InlineData(Target.Duration, "(1 + 4*proj(c, 1))/3000000000")]
    public void Each_target_has_its_postcondition_and_its_cost(Target target, string weakest) =>
        AssertSame(weakest, Exact(Upper("1", Toss, "t/2", cost: 1), target).Value);

    [Fact]
    public void The_complement_of_what_may_exceed_1_is_refused() =>
        Assert.Throws<UnsupportedException>(() => Exact(Lower("0", Toss, "2*t"), Target.Complement));

    [Theory]
    [InlineData(Side.Above, Side.Below)]
    [InlineData(Side.Below, Side.Above)]
    public void Only_an_exact_estimate_bounds_the_other_side(Side side, Side other)
    {
        var contract = Upper("1", Toss, "1");
        var (exact, crude) = (Exact(contract, side: side), Crude(contract, side));
        Assert.True(exact.Bounds(side) && exact.Bounds(other) && crude.Bounds(side));
        Assert.False(crude.Bounds(other));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void One_inexact_loop_of_two_makes_it_inexact(int inexact)
    {
        int asked = 0;
        LoopBound? Solve(LoopEquation equation) => asked++ == inexact ? Unrolling.Trivial(equation) : Kleene.Bound(equation, SumExactly);
        Assert.False(With(Solve, Upper("1", $"(sequence {Toss} {Toss})", "1"), Target.Claimed, Side.Below).IsExact);
    }

    [Fact]
    public void A_loops_bound_from_the_other_side_is_refused() => Assert.Throws<UnsupportedException>(() => With(
        asked => Unrolling.Trivial(new(asked.Map, asked.Lead, asked.Post, isPostExact: true, asked.Cost, Side.Below)),
        Upper("1", Toss, "1"),
        Target.Claimed,
        Side.Above));

    [Theory]
    [InlineData(0, "n(a)/2^40")]
    [InlineData(1, "n(a)/2^40 + 40")]
    public void Joining_spans_drops_no_cost(int cost, string weakest)
    {
        var contract = Upper("1", $"(sequence {string.Concat(Enumerable.Repeat("(unitary Loss (a) (1/2 0))", 40))})", "n(a)", cost);
        AssertSame(weakest, Estimate.Derive(contract, Target.Claimed, Side.Above, joinsSpans: true).Value);
    }

    [Fact]
    public void An_enclosure_lies_on_its_side_and_is_not_exact()
    {
        var contract = Upper("1", "(unitary Loss (a) (1/3 0))", "n(a)");
        var weakest = ReadPredicate("n(a)/3");
        var upper = Estimate.Enclose(contract, Target.Claimed, Side.Above)!;
        var lower = Estimate.Enclose(contract, Target.Claimed, Side.Below)!;
        Assert.NotNull(Domination.Prove(upper.Value, weakest, contract.Facts));
        Assert.NotNull(Domination.Prove(weakest, lower.Value, contract.Facts));
        Assert.False(upper.IsExact || lower.IsExact);
    }

    [Fact]
    public void A_loop_has_no_enclosure() => Assert.Null(Estimate.Enclose(Upper("1", Toss, "n(a)"), Target.Claimed, Side.Above));
}
