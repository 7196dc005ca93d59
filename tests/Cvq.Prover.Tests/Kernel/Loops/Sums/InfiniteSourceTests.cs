using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class InfiniteSourceTests
{
    [Fact]
    public void The_sum_is_infinite_in_each_state_that_leads_to_the_infinite_part()
    {
        string loop = While("(== (label c) 1)", "(sequence (unitary X (c) ()) (unitary X (d) ()))");
        AssertSum("1 + inf*(1 - Z(c)*Z(d))", InfiniteSource.Sum(SeriesOf(loop, "1 + inf*proj(d, 1)"), SumExactly));
    }

    [Fact]
    public void It_is_infinite_everywhere_if_every_state_does() =>
        Assert.Equal(Predicate.Top, InfiniteSource.Sum(SeriesOf(Toss, "inf"), SumExactly)?.Upper);

    [Fact]
    public void It_is_also_infinite_where_the_finite_part_diverges() => AssertSum(
        "1 + inf*(proj(c, 1) + proj(d, 1))", InfiniteSource.Sum(SeriesOf(Spin, "inf*proj(d, 1)", cost: 1), SumExactly));

    [Fact]
    public void Bounds_on_the_sums_are_not_enough() => Assert.Null(InfiniteSource.Sum(SeriesOf(Toss, "inf"), SumRoughly));

    [Fact]
    public void One_sum_does_not_serve_for_both_parts()
    {
        SumBound? first = null;
        Assert.Null(InfiniteSource.Sum(SeriesOf(Toss, "1 + inf*proj(d, 1)"), part => first ??= SumExactly(part)));
        Assert.NotNull(first);
    }
}
