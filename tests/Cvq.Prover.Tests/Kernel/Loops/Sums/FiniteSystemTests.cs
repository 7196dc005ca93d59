using Cvq.Algebra.Operators;
using Cvq.Kernel.Loops.Sums;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class FiniteSystemTests
{
    [Fact]
    public void Its_rows_are_1_less_T_on_terms_that_span_the_series()
    {
        var series = SeriesOf(While("(== (label c) 1)", "(sequence (unitary H (c) ()) (unitary Ry (d) ((/ (pi) 3))))"), "1 + X(d)");
        var system = FiniteSystem.Of(series)!;
        Assert.True((system.OperatorOf(system.Second) - series.Next(series.First)).Vanishes);
        Assert.True((system.OperatorOf(system.Staying) - series.Next(Operator.Identity)).Vanishes);
        Assert.Equal(system.Terms.Count, system.Rows.Count);
        Assert.All(system.Terms.Select(term => new Operator(term)), (term, j) =>
            Assert.True((system.OperatorOf(system.Rows[j]) - term + series.Next(term)).Vanishes));
    }

    [Fact]
    public void A_lattice_counts_as_finite_between_two_walls() =>
        Assert.NotNull(FiniteSystem.Of(SeriesOf(While("(and (> (label w) 0) (< (label w) 4))", "(unitary Shift (w) (1))"), "1")));

    [Fact]
    public void A_lattice_with_one_wall_does_not() => Assert.Null(FiniteSystem.Of(SeriesOf(Descend, "1")));

    // One term spans the series, but it is unbounded, and T doubles it.
    [Fact]
    public void Finitely_many_terms_that_are_unbounded_are_refused() => Assert.Null(
        FiniteSystem.Of(SeriesOf(While("(== (label c) 1)", "(sequence (unitary H (c) ()) (unitary Shift (w) (1)))"), "4^k(w)")));

    [Fact]
    public void A_source_with_an_infinite_part_is_refused() => Assert.Null(FiniteSystem.Of(SeriesOf(Toss, "inf*proj(d, 1)")));
}
