using Cvq.Algebra.Operators;
using Cvq.Kernel.Loops.Sums;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class CyclicShiftTests
{
    [Fact]
    public void The_sum_from_the_body_gives_the_sum_from_the_condition() =>
        AssertSum("1 + 4*proj(c, 1)", CyclicShift.Sum(SeriesOf(Toss, "0", cost: 1), SumExactly));

    [Fact]
    public void Bounds_stay_on_their_sides()
    {
        var (series, one) = (SeriesOf(Toss, "1"), Predicate.Of(1));
        var sum = CyclicShift.Sum(series, SumRoughly)!;
        Assert.False(sum.IsExact);
        Assert.True(series.Map.Dominates(sum.Upper, one) && series.Map.Dominates(one, sum.Lower));
    }

    [Fact]
    public void The_sum_of_the_series_itself_is_no_premise()
    {
        var series = SeriesOf(Toss, "0", cost: 1);
        Assert.Null(CyclicShift.Sum(series, _ => SumExactly(series)));
    }

    [Fact]
    public void Only_the_loops_own_rounds_on_a_finite_source_can_be_shifted()
    {
        Assert.Null(CyclicShift.Sum(SeriesOf(Toss, "1").AfterBody!, SumExactly));
        Assert.Null(CyclicShift.Sum(SeriesOf(Toss, "inf"), SumExactly));
    }
}
