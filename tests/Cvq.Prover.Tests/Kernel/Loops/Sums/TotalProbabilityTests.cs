using Cvq.Kernel.Loops.Sums;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class TotalProbabilityTests
{
    [Fact]
    public void The_chance_of_ending_has_no_infinite_part() =>
        AssertSum("proj(c, 0)", TotalProbability.Sum(SumExactly(SeriesOf(Spin, "1"))!));

    [Fact]
    public void A_cost_keeps_its_infinite_part() => Assert.Null(TotalProbability.Sum(SumExactly(SeriesOf(Spin, "0", cost: 1))!));

    [Fact]
    public void So_does_a_source_that_has_one() =>
        Assert.Null(TotalProbability.Sum(InfiniteSource.Sum(SeriesOf(Toss, "1 + inf*proj(d, 1)"), SumExactly)!));

    [Fact]
    public void Bounds_do_not_become_exact() => Assert.Null(TotalProbability.Sum(SumRoughly(SeriesOf(Toss, "1"))!));
}
