using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Loops.Chains;
using Cvq.Search.Loops;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Chains;

public class MarkovChainTests
{
    private const int Reach = 150;
    private const int Sweeps = 2000;

    private static readonly Coordinate K = Coordinate.Label(Register.Lattice("w"));

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 60)];

    // The iterates rise to the least solution: they stay below it, reach it where they settle, and go on rising where it is infinite.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_closed_form_of_a_random_chain_is_the_limit_of_value_iteration(int seed)
    {
        int cost = seed % 2;
        var zones = RandomZones(new Random(seed), cost);
        var image = Scalar.Sum(zones.SelectMany(zone => zone.Moves.Select(move =>
            zone.Guard * new Rational(move.Eighths, 8)
                * TransitionKernel.Wave(K).Substitute(K, move.IsJump ? move.By : K + (Scalar)move.By))));
        var source = Scalar.Sum(zones.Select(zone => zone.Guard * zone.Source(K)));
        var sum = Regime.Join(
            Facts.None, FloatRoots.Of, regime => new MarkovChain(TransitionKernel.Read(image, K), source, 0, regime).Sum(() => true));

        var early = Iterate(zones, new double[(2 * Reach) + 1], cost);
        var late = Iterate(zones, [.. early], cost);
        for (int k = -12; k <= 12; k++)
        {
            double value = late[k + Reach], rise = value - early[k + Reach];
            if (sum.Infinite.Symbol.Substitute(K, k).IsZero)
            {
                double exact = Enclosure.Of(sum.Finite.Symbol.Substitute(K, k), 128).Re.Middle.ToDouble();
                Assert.InRange(exact - value, -1e-6 * (1 + value), (1e-6 * (1 + value)) + (1000 * rise));
            }
            else
            {
                Assert.True(rise > 1e-3, $"The iterates at {k} settle at {value}.");
            }
        }
    }

    private static List<Zone> RandomZones(Random random, int cost)
    {
        int?[] cuts = [null, .. Enumerable.Range(0, 3).Select(_ => random.Next(-9, 10)).Distinct().Order(), null];
        int exit = random.Next(cuts.Length - 1);
        return [.. cuts.Zip(cuts.Skip(1)).Select((ends, j) => j == exit
            ? new Zone(ends.First, ends.Second - 1, [], cost + random.Next(3), random.Next(2))
            : new Zone(ends.First, ends.Second - 1, RandomMoves(random), cost, 0))];
    }

    private static (int By, bool IsJump, int Eighths)[] RandomMoves(Random random)
    {
        int[] weights = random.Next(4) switch { 0 => [4, 4], 1 => [2, 6], 2 => [1, 3, 4], _ => [3, 4] };
        int stride = random.Next(5) == 0 ? 2 : 1;
        return [.. weights.Select(eighths => (stride * random.Next(-2, 3), random.Next(10) == 0, eighths))];
    }

    // A walk that leaves the window earns no payoff, but goes on paying.
    private static double[] Iterate(List<Zone> zones, double[] values, int cost)
    {
        var sites = Enumerable.Range(-Reach, values.Length).Select(k => (K: k, Zone: zones.First(zone => !(k > zone.High)))).ToList();
        double[] sources = [.. sites.Select(site => site.Zone.Source(site.K).AsRational!.Value.ToDouble())];
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var (k, zone) in sites)
            {
                double next = sources[k + Reach];
                foreach (var (by, isJump, eighths) in zone.Moves)
                {
                    next += eighths / 8.0
                        * (isJump ? values[Reach + by] : Math.Abs(k + by) > Reach ? cost * values[Reach + k] : values[Reach + k + by]);
                }

                values[k + Reach] = next;
            }
        }

        return values;
    }

    private sealed record Zone(int? Low, int? High, (int By, bool IsJump, int Eighths)[] Moves, int Constant, int Curvature)
    {
        public Scalar Guard => Indicator.Of(K, Extent.Closed(Low, High));

        public Scalar Source(Scalar k) => Constant + (Curvature * k * k);
    }
}
