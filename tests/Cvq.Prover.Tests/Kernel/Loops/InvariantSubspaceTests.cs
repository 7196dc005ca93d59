using Cvq.Algebra.States;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops;

public class InvariantSubspaceTests
{
    private const string Inside = "[0 <= k(w) <= 2]", Cost = $"{Inside}*(1 + 2*k(w)) + inf*(1 - {Inside})";

    private static readonly Register W = Register.Lattice("w");

    [Theory]
    [InlineData(Side.Above)]
    [InlineData(Side.Below)]
    public void A_loop_that_starts_in_a_subspace_and_keeps_to_it_is_solved_there(Side side)
    {
        var bound = Bound($"(init w Basis 2) {Descend}", side, new(W, 0, 2), leadingSteps: 1);
        AssertSame(Cost, bound?.Value);
        Assert.True(bound!.IsExact);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void Without_a_start_it_is_a_bound_from_above_and_no_more(int leadingSteps)
    {
        var bound = Bound(Descend, Side.Above, new(W, 0, 2), leadingSteps);
        AssertSame(Cost, bound?.Value);
        Assert.False(bound!.IsExact);
        Assert.Null(Bound(Descend, Side.Below, new(W, 0, 2), leadingSteps));
    }

    [Fact]
    public void A_subspace_may_reach_below_0() => AssertSame(
        "1 + 2*[k(w) > 0]*k(w) + inf*([k(w) < -2] + [k(w) > 2])", Bound(Descend, Side.Above, new(W, -2, 2), leadingSteps: 0)?.Value);

    [Fact]
    public void A_subspace_that_a_round_leaves_at_either_end_is_refused()
    {
        Assert.Null(Bound(Descend, Side.Above, new(W, 1, 2), leadingSteps: 0));
        Assert.Null(Bound(Climb, Side.Above, new(W, 0, 2), leadingSteps: 0));
    }

    [Theory]
    [InlineData("(init w Basis 3)", 1)]
    [InlineData("(init w Basis -1)", 1)]
    [InlineData("(init w Basis 2) (unitary Shift (w) (1))", 2)]
    [InlineData("(init w Basis 2) (unitary Shift (w) (1))", 1)]
    [InlineData("(init w Basis 2) (skip)", 1)]
    [InlineData("", 1)]
    public void Leading_steps_that_may_end_outside_are_refused(string lead, int leadingSteps) =>
        Assert.Null(Bound($"{lead} {Descend}", Side.Below, new(W, 0, 2), leadingSteps));

    [Fact]
    public void Only_the_last_steps_need_lead_inside() =>
        Assert.NotNull(Bound($"(init w Basis 9) (init w Basis 2) {Descend}", Side.Below, new(W, 0, 2), leadingSteps: 1));

    [Fact]
    public void A_range_must_be_of_an_infinite_register_of_the_loop()
    {
        Assert.Null(Bound(Toss, Side.Above, new(Register.Qubit("c"), 0, 1), leadingSteps: 0));
        LabelRange[] ranges = [new(W, 0, 2), new(Register.Mode("a"), 0, 1)];
        Assert.Null(new InvariantSubspace(Equation(Descend, "1", Side.Above), [.. ranges], leadingSteps: 0).Bound(SumExactly));
    }

    [Fact]
    public void Every_range_must_be_kept_to()
    {
        var equation = Equation(While("(> (label w) 0)", "(sequence (unitary Shift (w) (-1)) (init a Basis 1))"), "1", Side.Above);
        LoopBound? UpTo(int photons) =>
            new InvariantSubspace(equation, [new(W, 0, 2), new(Register.Mode("a"), 0, photons)], leadingSteps: 0).Bound(SumExactly);
        Assert.NotNull(UpTo(1));
        Assert.Null(UpTo(0));
    }

    [Fact]
    public void An_estimated_postcondition_leaves_it_inexact()
    {
        var equation = Equation($"(init w Basis 2) {Descend}", "1", Side.Above, isPostExact: false);
        Assert.False(new InvariantSubspace(equation, [new(W, 0, 2)], leadingSteps: 1).Bound(SumExactly)!.IsExact);
    }

    [Fact]
    public void The_sum_on_another_subspace_is_refused()
    {
        var equation = Equation(Descend, "0", Side.Above, cost: 1);
        SumBound? smaller = null;
        Assert.NotNull(new InvariantSubspace(equation, [new(W, 0, 1)], leadingSteps: 0).Bound(series => smaller = SumExactly(series)));
        Assert.Null(new InvariantSubspace(equation, [new(W, 0, 2)], leadingSteps: 0).Bound(_ => smaller));
    }

    // A cyclic shift would take the loop's own guard and body for those of the compressed round.
    [Fact]
    public void The_compressed_series_cannot_be_shifted()
    {
        Series? compressed = null;
        var subspace = new InvariantSubspace(Equation(Descend, "1", Side.Above), [new(W, 0, 2)], leadingSteps: 0);
        Assert.NotNull(subspace.Bound(series => SumExactly(compressed = series)));
        Assert.Null(compressed!.AfterBody);
    }

    private static LoopBound? Bound(string program, Side side, LabelRange range, int leadingSteps) =>
        new InvariantSubspace(Equation(program, "0", side, cost: 1), [range], leadingSteps).Bound(SumExactly);
}
