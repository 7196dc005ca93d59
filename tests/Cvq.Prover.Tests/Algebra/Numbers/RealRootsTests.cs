using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Algebra.Numbers;

public class RealRootsTests
{
    [Fact]
    public void A_double_irrational_root_is_seen() => Assert.Equal(["0", "1"], Patterns(false, new Polynomial([4, 0, -4, 0, 1])));

    [Fact]
    public void A_dip_between_integers_is_seen_only_on_the_reals()
    {
        Assert.Equal(["0", "1"], Patterns(true, new Polynomial([0, -1, 1])));
        Assert.Equal(["-1", "0", "1"], Patterns(false, new Polynomial([0, -1, 1])));
    }

    [Fact]
    public void Patterns_are_those_found_by_trying_every_cell()
    {
        var random = new Random(4);
        Polynomial Draw() => Enumerable.Range(0, random.Next(4))
            .Aggregate(new Polynomial([random.Next(-2, 3)]), (product, _) => product * new Polynomial([random.Next(-9, 10), 2]));
        for (int i = 0; i < 100; i++)
        {
            Polynomial[] pair = [Draw(), Draw()];
            IEnumerable<string> Tried(int parts) => Enumerable.Range(-30, 61)
                .Select(n => string.Join(" ", pair.Select(p => p.SignAt((Rational)n / parts)))).Distinct().Order(StringComparer.Ordinal);
            Assert.Equal(Tried(1), Patterns(true, pair));
            Assert.Equal(Tried(4), Patterns(false, pair));
        }
    }

    private static IEnumerable<string> Patterns(bool onIntegers, params Polynomial[] polynomials) =>
        RealRoots.SignPatterns(polynomials, onIntegers).Select(signs => string.Join(" ", signs)).Distinct().Order(StringComparer.Ordinal);
}
