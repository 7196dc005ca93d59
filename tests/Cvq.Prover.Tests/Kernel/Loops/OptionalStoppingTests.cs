using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops;

public class OptionalStoppingTests
{
    private const string Height = "[k(w) > 0]*k(w)";

    [Fact]
    public void A_bounded_subinvariant_of_a_loop_that_ends_is_a_bound_and_is_not_called_exact()
    {
        var bound = OptionalStopping.Bound(Equation(Toss, "1", Side.Below), Read("1"), potential: null);
        AssertSame("1", bound?.Value);
        Assert.False(bound!.IsExact);
        Assert.Contains(bound.Premises, premise => premise.Theorem is Termination);
    }

    [Fact]
    public void A_floor_that_a_round_lowers_is_refused() =>
        Assert.Null(OptionalStopping.Bound(Equation(Toss, "1", Side.Below), Read("1.001"), potential: null));

    [Fact]
    public void It_gives_no_bound_from_above() =>
        Assert.Null(OptionalStopping.Bound(Equation(Toss, "1", Side.Above), Read("1/2"), potential: null));

    [Fact]
    public void A_floor_must_be_positive() =>
        Assert.Null(OptionalStopping.Bound(Equation(Toss, "1", Side.Below), Read("-1"), potential: null));

    [Fact]
    public void A_loop_that_may_spin_is_refused() => AssertOnlySubinvariant(Equation(Spin, "1", Side.Below), "1", potential: null);

    [Fact]
    public void The_end_of_another_loop_is_no_premise()
    {
        var ends = Termination.ByFiniteCost(Map(Toss));
        Assert.NotNull(ends);
        Assert.Null(new Impostor<TerminationQuestion>(_ => ends)
            .During(() => OptionalStopping.Bound(Equation(Spin, "1", Side.Below), Read("1"), potential: null)));
    }

    // The walk ends at height 0, though its mean height never falls.
    [Fact]
    public void An_unbounded_floor_needs_more_than_an_end()
    {
        var equation = Equation(FairWalk, "0", Side.Below);
        var ends = Martingale.Ends(equation.Map, Read(Height));
        Assert.NotNull(ends);
        Assert.True(OptionalStopping.IsSubinvariant(equation, Read(Height)));
        Assert.Null(new Impostor<TerminationQuestion>(_ => ends).During(() => OptionalStopping.Bound(equation, Read(Height), null)));
    }

    [Fact]
    public void A_potential_that_sums_an_unbounded_floor_shows_that_it_fades() =>
        AssertSame(Height, OptionalStopping.Bound(Equation(Descend, "0", Side.Below, cost: 1), Read(Height), Read("k(w)^2"))?.Value);

    [Fact]
    public void A_potential_may_grow_as_the_floor_does()
    {
        string loop = While("(== (label c) 1)", "(sequence (unitary H (c) ()) (unitary Shift (w) (1)))");
        var (floor, potential) = (Read("(3/2)^k(w)*(1 + 2*proj(c, 1))"), Read("(3/2)^k(w)*(1 + 14*proj(c, 1))"));
        Assert.NotNull(OptionalStopping.Bound(Equation(loop, "(3/2)^k(w)", Side.Below), floor, potential));
    }

    [Fact]
    public void A_potential_that_falls_too_slowly_is_refused()
    {
        AssertOnlySubinvariant(Equation(Descend, "0", Side.Below, cost: 1), Height, "k(w)^2/2");
        AssertOnlySubinvariant(Equation(FairWalk, "0", Side.Below), Height, Height);
    }

    // The mean of −k³ falls by 3k in each round, and so pays for the height for ever.
    [Fact]
    public void A_potential_must_be_positive() =>
        AssertOnlySubinvariant(Equation(FairWalk, "0", Side.Below), Height, "-[k(w) > 0]*k(w)^3");

    [Theory]
    [InlineData("4^k(w)")]
    [InlineData("1/(4^(-k(w)) + 8^(-k(w)))*[k(w) > 0]*8")]
    [InlineData("sqrt(1 + 16^k(w))*[k(w) > 0]*8")]
    public void A_potential_may_not_grow_in_a_way_that_the_floor_does_not(string potential) =>
        AssertOnlySubinvariant(Equation(Descend, "0", Side.Below, cost: 1), Height, potential);

    private static void AssertOnlySubinvariant(LoopEquation equation, string floor, string? potential)
    {
        Assert.True(OptionalStopping.IsSubinvariant(equation, Read(floor)));
        Assert.Null(OptionalStopping.Bound(equation, Read(floor), potential is null ? null : Read(potential)));
    }
}
