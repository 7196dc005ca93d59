using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops;

public class MartingaleTests
{
    private const string Height = "[k(w) > 0]*k(w)";

    [Fact]
    public void A_height_without_drift_shows_that_the_walk_ends()
    {
        var map = Map(FairWalk);
        Assert.Same(map, Martingale.Ends(map, Read(Height))?.Map);
    }

    [Fact]
    public void A_height_that_rises_shows_no_end() =>
        Assert.Null(Martingale.Ends(Map(Walk(down: -1, up: 2)), Read(Height)));

    // The walker is thrown back from 1, and so never ends. The height is so large there that its square and its cube are in order.
    [Fact]
    public void Nor_does_one_that_rises_at_a_single_site() => Assert.Null(Martingale.Ends(
        Map(Either("(== (label w) 1)", "(unitary Shift (w) (1))", Step(-1, 1))), Read("[k(w) > 0]*(k(w)/4 + 2^20)")));

    [Theory]
    [InlineData("0")]
    [InlineData("proj(c, 1)")]
    public void A_height_that_stands_still_shows_no_end(string height) => Assert.Null(Martingale.Ends(Map(Spin), Read(height)));

    [Fact]
    public void A_height_that_falls_without_a_floor_shows_no_end() =>
        Assert.Null(Martingale.Ends(Map(Climb), Read("-[k(w) > 0]*(k(w) + 2^20)")));

    [Fact]
    public void A_height_whose_steps_grow_with_it_shows_no_end() =>
        Assert.Null(Martingale.Ends(Map(Walk(down: -2, up: 1)), Read("[k(w) > 0]*(3/2)^k(w)")));

    [Fact]
    public void A_height_without_drift_costs_infinity_wherever_it_is_positive()
    {
        var bound = Martingale.CostsInfinity(Equation(FairWalk, "0", Side.Below, cost: 1), Read(Height));
        AssertSame("1 + inf*[k(w) > 0]", bound?.Value);
        Assert.False(bound!.IsExact);
    }

    [Fact]
    public void That_is_no_bound_from_above() =>
        Assert.Null(Martingale.CostsInfinity(Equation(FairWalk, "0", Side.Above, cost: 1), Read(Height)));

    [Fact]
    public void A_walk_whose_steps_are_free_costs_nothing() =>
        Assert.Null(Martingale.CostsInfinity(Equation(FairWalk, "0", Side.Below), Read(Height)));

    [Fact]
    public void A_height_that_falls_shows_no_infinite_cost() =>
        Assert.Null(Martingale.CostsInfinity(Equation(Descend, "0", Side.Below, cost: 1), Read(Height)));

    [Fact]
    public void Nor_does_one_that_falls_at_a_single_barrier()
    {
        string loop = Either("(== (label w) 200)", "(unitary Shift (w) (-1))", Step(-1, 1));
        Assert.Null(Martingale.CostsInfinity(Equation(loop, "0", Side.Below, cost: 1), Read(Height)));
    }

    [Fact]
    public void A_walk_that_does_not_start_for_some_parameter_has_no_height_there()
    {
        var equation = Equation($"(while (bind (go) Test () ((> (label w) 0))) (and go (> t 0)) {Step(-1, 1)})", "0", Side.Below, cost: 1);
        Assert.Null(Martingale.CostsInfinity(equation, Read(Height)));
        Assert.NotNull(Martingale.CostsInfinity(equation, Read($"[t > 0]*{Height}")));
    }

    [Fact]
    public void A_negative_height_shows_no_infinite_cost() =>
        Assert.Null(Martingale.CostsInfinity(Equation(Descend, "0", Side.Below, cost: 1), Read($"-{Height}")));

    // The walk drifts to its end at a finite cost, yet the mean of 4ᵏ rises.
    [Fact]
    public void A_height_whose_steps_grow_with_it_shows_no_infinite_cost() => Assert.Null(
        Martingale.CostsInfinity(Equation(Walk(down: -2, up: 1), "0", Side.Below, cost: 1), Read("[k(w) > 0]*4^k(w)")));

    [Fact]
    public void A_height_on_a_mode_shows_no_infinite_cost() =>
        Assert.Null(Martingale.CostsInfinity(Equation(Spin, "0", Side.Below, cost: 1), Read("proj(c, 1)*n(a)")));

    [Theory]
    [InlineData("d", true)]
    [InlineData("a", false)]
    public void Only_a_finite_register_may_steer_the_walk(string register, bool isShown)
    {
        var equation = Equation(Either($"(== (label {register}) 0)", Step(-1, 1), Step(-2, 2)), "0", Side.Below, cost: 1);
        Assert.Equal(isShown, Martingale.CostsInfinity(equation, Read(Height)) is not null);
    }

    // A walk on the positive labels, whose step depends on a test.
    private static string Either(string condition, string then, string otherwise) =>
        While("(> (label w) 0)", $"(sequence (bind (again) Test () ({condition})) (if again {then} {otherwise}))");
}
