using Cvq.Algebra.Integrals;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Prover.Tests.Kernel.Witnesses;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Search.Witnesses;

public class RandomRefutationTests
{
    private static readonly Facts Window = Inequalities.Given("x >= -1 && x <= 2");

    [Fact]
    public void A_sum_of_squares_is_never_refuted() => Assert.All(
        Enumerable.Range(0, 12),
        seed => Assert.Null(Find(RandomSquares.Next(new Random(seed)), Predicate.Zero)));

    [Fact]
    public void A_bound_one_part_in_a_million_above_the_floor_is_refuted() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var random = new Random(seed);
        var squares = RandomSquares.Next(random);
        var bound = RandomSquares.AboveFloor(squares, new Rational(random.Next(-100, 200), 100));

        Assert.NotNull(Find(squares, Predicate.Of(bound)));
    });

    private static Counterexample? Find(Operator larger, Predicate smaller)
    {
        using var budget = Effort.Begin(Effort.Default);
        return Refutation.Find(Predicate.Of(larger), smaller, Window);
    }
}
