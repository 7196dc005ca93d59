using System.Numerics;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Chains;
using Cvq.Search.Loops;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Chains;

public class LeastSolutionTests
{
    private static readonly Register W = Register.Lattice("w");

    [Fact]
    public void A_countdown_costs_its_length() => AssertSum("1 + 2*[k(w) > 0]*k(w)", Sum(SeriesOf(Descend, "0", cost: 1)));

    // 1 solves this equation too.
    [Fact]
    public void Of_many_solutions_it_takes_the_least() => AssertSum("[k(w) <= 0]", Sum(SeriesOf(Climb, "1")));

    // The equation has the solution −k², among others.
    [Fact]
    public void With_no_positive_solution_the_sum_is_infinite() =>
        AssertSum("1 + inf*[k(w) > 0]", Sum(SeriesOf(FairWalk, "0", cost: 1)));

    // The walk ends, but its length has no finite mean, and nor has what counts it.
    [Fact]
    public void What_grows_with_each_round_of_an_endless_mean_is_not_summed()
    {
        var series = SeriesOf(While("(> (label w) 0)", $"(sequence {Step(-1, 1)} (unitary ShiftQ (a) (1)))"), "q(a)^2");
        Assert.Throws<UnsupportedException>(() => Sum(series));
    }

    [Fact]
    public void A_coin_that_is_not_reset_makes_no_chain() =>
        Assert.Null(Sum(SeriesOf(While("(> (label w) 0)", "(sequence (unitary H (c) ()) (unitary Walk (c w) ()))"), "1")));

    [Fact]
    public void A_source_of_unknown_sign_is_refused() => Assert.Null(Sum(Series.OfPart(Map(Descend), Read("-1"))));

    [Fact]
    public void The_label_must_be_that_of_a_register_of_the_loop_and_of_no_qubit()
    {
        Assert.Null(Sum(SeriesOf(Toss, "1")));
        Assert.Null(LeastSolution.Sum(SeriesOf(Toss, "1"), Register.Qubit("c"), FloatRoots.Of));
    }

    [Fact]
    public void Wrong_missing_or_repeated_roots_are_refused()
    {
        var series = SeriesOf(Walk(down: -1, up: 3), "1");
        Assert.NotNull(Sum(series));
        Func<ValueList<Complex>, IEnumerable<Complex>>[] damages =
        [
            roots => roots.Select(root => root * 1.001),
            roots => roots.Skip(1),
            roots => roots.Select(_ => roots.MaxBy(root => root.Real)),
            roots => roots.Select(_ => Complex.NaN),
        ];
        Assert.All(damages, damage => Assert.Throws<UnsupportedException>(
            () => LeastSolution.Sum(series, W, polynomial => [.. damage(FloatRoots.Of(polynomial))])));
    }

    private static SumBound? Sum(Series series) => LeastSolution.Sum(series, W, FloatRoots.Of);
}
