using Cvq.Algebra.States;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops;

public class UnrollingTests
{
    [Theory]
    [InlineData(Side.Above, "inf", "1 + inf*proj(c, 1)")]
    [InlineData(Side.Below, "proj(c, 0)", "1 - proj(c, 1)/2")]
    public void A_round_takes_the_trivial_bound_closer_on_its_side(Side side, string start, string next)
    {
        var trivial = Unrolling.Trivial(Equation(Toss, "1", side));
        var unrolled = Unrolling.Once(trivial);
        AssertSame(start, trivial.Value);
        AssertSame(next, unrolled?.Value);
        Assert.False(trivial.IsExact || unrolled!.IsExact);
        Assert.Same(trivial, unrolled!.Premises[0].Theorem);
    }

    [Fact]
    public void A_source_that_is_an_estimate_from_below_is_never_negative()
    {
        AssertSame("0", Unrolling.Trivial(Equation(Toss, "-1", Side.Below, isPostExact: false)).Value);
        AssertSame("proj(c, 0)", Unrolling.Trivial(Equation(Toss, "1", Side.Below, isPostExact: false)).Value);
    }

    [Fact]
    public void A_bound_from_before_the_body_is_not_unrolled()
    {
        var bound = Kleene.BeforeBody(Equation(Toss, "1", Side.Above), SumExactly);
        Assert.NotNull(bound);
        Assert.Null(Unrolling.Once(bound));
    }

    [Theory]
    [InlineData(Side.Above, true)]
    [InlineData(Side.Below, false)]
    public void A_bound_that_is_infinite_off_a_subspace_is_unrolled_only_from_above(Side side, bool isUnrolled)
    {
        var equation = Equation($"(init w Basis 2) {Descend}", "1", side);
        var bound = new InvariantSubspace(equation, [new(Register.Lattice("w"), 0, 2)], leadingSteps: 1).Bound(SumExactly);
        Assert.NotNull(bound);
        Assert.Equal(isUnrolled, Unrolling.Once(bound) is not null);
    }
}
