using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class ResidualBoundTests
{
    // T halves both T(1) and T(b), so twice each solves its equation.
    private readonly FiniteSystem system = FiniteSystem.Of(SeriesOf(Toss, "1"))!;

    [Fact]
    public void A_solution_without_residual_is_the_sum() => AssertSum("1", Sum(system, time: "2", solution: "2"));

    [Theory]
    [InlineData("2", "1.99")]
    [InlineData("1", "2.01")]
    [InlineData("1", "0")]
    [InlineData("3", "-7")]
    [InlineData("2 + i/4", "2 + i")]
    public void Any_other_gives_bounds_around_the_sum(string time, string solution)
    {
        var (sum, one) = (Sum(system, time, solution)!, Predicate.Of(1));
        Assert.False(sum.IsExact);
        Assert.True(system.Series.Map.Dominates(sum.Upper, one) && system.Series.Map.Dominates(one, sum.Lower));
    }

    [Theory]
    [InlineData("0.999")]
    [InlineData("3.001")]
    [InlineData("2 + 1.001*i")]
    public void A_time_that_leaves_more_than_half_is_refused(string time) => Assert.Null(Sum(system, time, solution: "2"));

    // Every multiple of proj(c, 1) solves this equation, and the least is 0.
    [Theory]
    [InlineData("0")]
    [InlineData("1000000")]
    public void No_time_serves_a_loop_that_spins(string time)
    {
        var spinning = FiniteSystem.Of(SeriesOf(Spin, "1"))!;
        Assert.Null(ResidualBound.Sum(spinning, Scaled(spinning.Staying, ReadSymbol(time)), spinning.Staying));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(2)]
    public void An_index_beyond_the_system_is_refused(int index)
    {
        Assert.Null(ResidualBound.Sum(system, [(index, 1)], Scaled(system.Second, 2)));
        Assert.Null(ResidualBound.Sum(system, Scaled(system.Staying, 2), [(index, 1)]));
    }

    [Fact]
    public void A_solution_must_be_of_numbers() => Assert.Null(Sum(system, time: "2", solution: "2*t"));

    [Theory]
    [InlineData("t")]
    [InlineData("n(a)")]
    public void A_system_whose_coefficients_vary_is_refused(string post) =>
        Assert.Null(ResidualBound.Sum(FiniteSystem.Of(SeriesOf(Toss, post))!, Scaled(system.Staying, 2), []));

    private static SumBound? Sum(FiniteSystem system, string time, string solution) =>
        ResidualBound.Sum(system, Scaled(system.Staying, ReadSymbol(time)), Scaled(system.Second, ReadSymbol(solution)));
}
