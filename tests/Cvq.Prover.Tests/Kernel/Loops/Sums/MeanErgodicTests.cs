using Cvq.Kernel.Loops.Sums;
using Cvq.Syntax.Limits;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class MeanErgodicTests
{
    [Fact]
    public void A_system_with_one_solution_sums_to_it() => AssertSum("1 + 4*proj(c, 1)", SumExactly(SeriesOf(Toss, "0", cost: 1)));

    [Fact]
    public void Of_many_solutions_it_takes_the_least() => AssertSum("proj(c, 0)", SumExactly(SeriesOf(Spin, "1")));

    [Fact]
    public void Terms_that_never_fade_sum_to_infinity() => AssertSum("1 + inf*proj(c, 1)", SumExactly(SeriesOf(Spin, "0", cost: 1)));

    [Fact]
    public void The_order_of_elimination_changes_nothing()
    {
        var system = FiniteSystem.Of(SeriesOf(While("(== (label c) 1)", "(unitary CNot (d c) ())"), "1"))!;
        var order = Enumerable.Range(0, system.Rows.Count).ToArray();
        var random = new Random(1);
        for (int turn = 0; turn < 6; turn++)
        {
            random.Shuffle(order);
            AssertSum("1 - proj(c, 1)*proj(d, 0)", MeanErgodic.Sum(system, [.. order]));
        }
    }

    [Theory]
    [InlineData]
    [InlineData(0)]
    [InlineData(0, 0)]
    [InlineData(1, 2)]
    [InlineData(-1, 0)]
    [InlineData(0, 1, 1)]
    public void An_order_that_is_no_permutation_is_refused(params int[] order)
    {
        var system = FiniteSystem.Of(SeriesOf(Toss, "1"))!;
        Assert.Equal(2, system.Rows.Count);
        Assert.Null(MeanErgodic.Sum(system, [.. order]));
    }

    [Fact]
    public void A_pivot_that_is_0_for_some_parameter_is_refused() =>
        Assert.Throws<UnsupportedException>(() => SumExactly(SeriesOf(Nudge, "1")));
}
