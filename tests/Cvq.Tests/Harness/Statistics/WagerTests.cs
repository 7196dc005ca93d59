using Cvq.Harness.Statistics;

namespace Cvq.Tests.Harness.Statistics;

public class WagerTests
{
    /// <summary>Each has the mean 1.</summary>
    private static readonly Dictionary<string, Func<Random, double>> Laws = new()
    {
        ["constant"] = _ => 1,
        ["coin"] = random => 2 * random.Next(2),
        ["rare"] = random => random.Next(50) == 0 ? 50 : 0,
        ["exponential"] = random => -Math.Log(1 - random.NextDouble()),
        ["infinite variance"] = random => Math.Pow(1 - random.NextDouble(), -2.0 / 3) / 3,
    };

    public static TheoryData<string> Names => [.. Laws.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_tight_bound_is_rejected_no_more_often_than_the_risk_allows(string law)
    {
        var random = new Random(1);

        Assert.InRange(Enumerable.Range(0, 400).Count(_ => EverRejects(Laws[law], random, allowed: 1, risk: 0.05, samples: 300)), 0, 20);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Half_of_the_mean_is_rejected(string law) =>
        Assert.True(EverRejects(Laws[law], new Random(1), allowed: 0.5, risk: 1e-8, samples: 20_000));

    [Fact]
    public void One_infinite_sample_decides_nothing_and_a_few_do()
    {
        Assert.False(EverRejects(_ => double.PositiveInfinity, new Random(1), allowed: 1, risk: 1e-8, samples: 1));
        Assert.True(EverRejects(_ => double.PositiveInfinity, new Random(1), allowed: 1, risk: 1e-8, samples: 4));
    }

    private static bool EverRejects(Func<Random, double> draw, Random random, double allowed, double risk, int samples)
    {
        var wager = new Wager(allowed);
        for (int j = 0; j < samples && !wager.Rejects(risk); j++)
        {
            wager.Add(draw(random));
        }

        return wager.Rejects(risk);
    }
}
