using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops;

public class KleeneTests
{
    [Theory]
    [InlineData(Side.Above)]
    [InlineData(Side.Below)]
    public void An_exact_sum_is_the_least_solution(Side side)
    {
        var bound = Kleene.Bound(Equation(Spin, "1", side), SumExactly);
        AssertSame("proj(c, 0)", bound?.Value);
        Assert.True(bound is { IsExact: true, IsBeforeBody: false });
    }

    [Theory]
    [InlineData(Side.Above)]
    [InlineData(Side.Below)]
    public void Of_bounds_on_the_sum_it_takes_the_one_on_its_side(Side side)
    {
        var equation = Equation(Toss, "1", side);
        var (bound, one) = (Kleene.Bound(equation, SumRoughly)!, Predicate.Of(1));
        Assert.False(bound.IsExact);
        Assert.Equal(side == Side.Above, equation.Map.Dominates(bound.Value, one));
        Assert.Equal(side == Side.Below, equation.Map.Dominates(one, bound.Value));
    }

    [Fact]
    public void The_exact_sum_of_an_estimate_is_only_an_estimate() =>
        Assert.False(Kleene.Bound(Equation(Toss, "1", Side.Above, isPostExact: false), SumExactly)!.IsExact);

    [Fact]
    public void The_sum_of_another_series_is_refused()
    {
        var equation = Equation(Toss, "1", Side.Above);
        Assert.Null(Kleene.Bound(equation, _ => SumExactly(SeriesOf(Spin, "1"))));
        Assert.Null(Kleene.Bound(equation, series => SumExactly(series.AfterBody!)));
        Assert.Null(Kleene.Bound(equation, series => SumExactly(Series.Trial(series.Map, series.First, _ => Operator.Zero))));
    }

    [Fact]
    public void Only_a_series_of_zeros_has_the_empty_sum()
    {
        AssertSame("0", Kleene.Bound(Equation(Spin, "0", Side.Above), SumBound.OfZero)?.Value);
        Assert.Null(SumBound.OfZero(SeriesOf(Spin, "1")));
        Assert.Null(SumBound.OfZero(SeriesOf(Spin, "inf")));
    }

    [Fact]
    public void Before_the_body_it_gives_the_solution_taken_through_the_body()
    {
        var bound = Kleene.BeforeBody(Equation(Toss, "0", Side.Above, cost: 1), SumExactly);
        AssertSame("3 - 2*X(c)", bound?.Value);
        Assert.True(bound!.IsBeforeBody);
    }

    [Fact]
    public void Before_the_body_the_source_must_be_finite() =>
        Assert.Null(Kleene.BeforeBody(Equation(Toss, "inf", Side.Above), SumExactly));
}
