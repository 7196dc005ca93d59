using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops;

public class ParkInductionTests
{
    [Theory]
    [InlineData("1 + 4*proj(c, 1)")]
    [InlineData("2 + 9*proj(c, 1)")]
    [InlineData("1 + inf*proj(c, 1)")]
    public void An_inductive_invariant_is_a_bound_and_is_not_called_exact(string invariant)
    {
        var bound = Bound(Equation(Toss, "0", Side.Above, cost: 1), invariant);
        AssertSame(invariant, bound?.Value);
        Assert.False(bound!.IsExact);
    }

    [Theory]
    [InlineData("1 + 3.999*proj(c, 1)")]
    [InlineData("0.999 + 9*proj(c, 1)")]
    public void One_that_a_round_raises_is_refused(string invariant) =>
        Assert.Null(Bound(Equation(Toss, "0", Side.Above, cost: 1), invariant));

    [Fact]
    public void It_gives_no_bound_from_below() => Assert.Null(Bound(Equation(Spin, "1", Side.Below), "1"));

    [Fact]
    public void A_fixed_point_that_is_not_positive_is_refused()
    {
        var equation = Equation(Spin, "1", Side.Above);
        AssertSame("Z(c)", equation.Round(ReadPredicate("Z(c)")));
        Assert.Null(Bound(equation, "Z(c)"));
    }

    [Fact]
    public void A_postcondition_that_is_not_positive_is_no_invariant_either() =>
        Assert.Null(Bound(Equation(Spin, "Z(c)", Side.Above), "Z(c)"));

    [Fact]
    public void An_infinite_part_that_is_not_positive_is_refused() =>
        Assert.Null(ParkInduction.Bound(Equation(Spin, "1", Side.Above), new(Read("1"), Read("-proj(c, 1)"))));

    [Fact]
    public void An_operator_that_is_not_self_adjoint_is_refused() =>
        Assert.Null(ParkInduction.Bound(Equation(Spin, "1", Side.Above), Predicate.Of(Read("1 + i*proj(c, 1)"))));

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void At_least_one_round_is_needed(int rounds) => Assert.Null(Bound(Equation(Toss, "1", Side.Above), "0", rounds));

    [Fact]
    public void Two_rounds_may_show_what_one_does_not()
    {
        var equation = Equation(While("(== (label c) 1)", "(unitary X (c) ())"), "1", Side.Above);
        Assert.Null(Bound(equation, "1 + proj(c, 0)"));
        AssertSame("1 + proj(c, 0)", Bound(equation, "1 + proj(c, 0)", rounds: 2)?.Value);
    }

    [Fact]
    public void An_invariant_must_have_a_value_for_every_parameter()
    {
        var equation = Equation(Toss, "1", Side.Above);
        Assert.NotNull(Bound(equation, "2/(1 + t)"));
        Assert.Null(Bound(equation, "1/t"));
    }

    [Fact]
    public void The_bound_is_infinite_where_a_round_has_no_value()
    {
        var bound = Bound(Equation(Toss, "sqrt(t - 1/2)", Side.Above), "1");
        AssertSame("inf*[t < 1/2] + 1", bound?.Value);
    }

    [Fact]
    public void So_it_is_where_the_infinite_part_of_a_round_has_none() => AssertSame(
        "inf*(proj(d, 1) + [t == 0])", Bound(Equation(Toss, "inf*proj(d, 1)/t", Side.Above), "inf*proj(d, 1)")?.Value);

    [Fact]
    public void A_round_that_has_no_value_at_some_labels_is_refused()
    {
        var post = Predicate.Of(Exponential.Of(-1 / Read("(k(w) + t)^2").Symbol));
        var equation = new LoopEquation(Map(Spin), lead: [], post, isPostExact: true, cost: 0, Side.Above);
        Assert.True(equation.Map.Dominates(Predicate.Of(1), equation.Round(Predicate.Of(1))));
        Assert.Null(Bound(equation, "1"));
    }

    [Fact]
    public void An_invariant_may_not_mention_an_outcome_of_the_loop()
    {
        var equation = Equation(Spin, "1", Side.Above);
        Scalar outcome = equation.Map.Inquiry.Variables.SymbolOf(new("go", ValueKind.Boolean));
        Assert.Null(ParkInduction.Bound(equation, Predicate.Of(1 + ((1 - outcome) * Read("proj(c, 0)").Symbol))));
    }

    // The algebra works with symbols of its own, which must not meet their names in what it is given.
    [Fact]
    public void An_invariant_may_not_mention_a_symbol_of_the_provers_own()
    {
        Scalar stranger = new Symbol("#frequency");
        Assert.Null(ParkInduction.Bound(Equation(Toss, "1", Side.Above), Predicate.Of(1 + (stranger * stranger))));
    }

    // With such a symbol for an invariant, every comparison would hold.
    [Fact]
    public void There_is_no_symbol_without_a_value()
    {
        Assert.Throws<UndefinedException>(() => new Symbol("x", isInteger: false, Extent.Closed(1, 0)));
        Assert.Throws<UndefinedException>(() => new Symbol("x", isInteger: true, Extent.Open(0, 1)));
    }

    private static LoopBound? Bound(LoopEquation equation, string invariant, int rounds = 1) =>
        ParkInduction.Bound(equation, ReadPredicate(invariant), rounds);
}
