using Cvq.Simulation;
using static Cvq.Ops;

namespace Cvq.Tests.Simulation;

public class SimulatorTests
{
    [Fact]
    public void Shots_are_the_same_on_any_number_of_threads_and_each_replays_from_its_seed()
    {
        static (long Seed, double X) Shot(Simulator simulator)
        {
            var a = new Mode();
            Prepare(a, State.Cat(2, 0));
            return (simulator.Seed, MeasureQ(a));
        }

        var alone = Simulator.Shots(40, 7, Shot, new() { Threads = 1 });
        using var replay = Simulator.Start(alone[17].Seed);

        Assert.Equal(alone, Simulator.Shots(40, 7, Shot, new() { Threads = 4 }));
        Assert.Equal(40, alone.DistinctBy(shot => shot.X).Count());
        Assert.Equal(alone[17], Shot(replay));
    }

    [Fact]
    public void Bad_arguments_leave_the_state_and_the_count_as_they_were()
    {
        Mode foreign;
        using (Simulator.Start(2))
        {
            foreign = new();
        }

        using var bench = new Bench();
        Displace(bench.A, 1, 0);
        Action[] faults =
        [
            () => Beamsplitter(bench.A, bench.A, 1), () => Loss(bench.A, 1.5), () => Loss(bench.A, 0.5, -1),
            () => Rotate(bench.A, double.NaN),
            () => Sum(bench.A, foreign), () => Homodyne(bench.A, 0), () => Prepare(bench.A, State.Basis(-1)), () => Fourier(null!),
            () => Prepare(bench.A, State.Cat(0, 1)), () => Prepare(bench.C, State.Thermal(1)), () => Test(bench.A.Q > 0 & bench.A.P > 0),
        ];

        Assert.All(faults, fault => Assert.ThrowsAny<ArgumentException>(fault));
        Assert.Equal(1, bench["n(a)"], 1e-12);
        Assert.Equal(6, bench.Simulator.Steps);
    }

    [Fact]
    public void An_aborted_run_stops_and_has_no_state()
    {
        using var bench = new Bench();

        Assert.False(bench.Simulator.Run(() =>
        {
            while (Measure(bench.C) == 0)
            {
                Abort();
            }
        }));
        Assert.Equal((true, 7, 0), (bench.Simulator.Aborted, bench.Simulator.Steps, bench["1"]));
    }

    [Fact]
    public void An_endless_loop_meets_the_step_limit()
    {
        using var bench = new Bench(options: new() { StepLimit = 100 });

        Assert.Throws<StepLimitException>(() =>
        {
            while (Test(bench.W.K != 1))
            {
                Shift(bench.W, -1);
            }
        });
        Assert.Equal(100, bench.Simulator.Steps);
    }

    [Fact]
    public void A_state_past_the_memory_limit_ends_the_run_and_names_the_setting()
    {
        using var bench = new Bench(options: new() { MemoryLimit = 1 << 20 });
        TwoModeSqueeze(bench.A, bench.B, 3);

        Assert.Contains("MemoryLimit", Assert.Throws<MemoryLimitException>(() => Kerr(bench.A, 1)).Message);
        Assert.Throws<InvalidOperationException>(() => bench["n(a)"]);
    }

    [Fact]
    public void Losing_more_than_the_tolerance_throws()
    {
        var budget = new Budget(new() { Tolerance = 1e-3 });
        budget.Lose(6e-4);

        Assert.Contains("Tolerance", Assert.Throws<TruncationException>(() => budget.Lose(6e-4)).Message);
    }

    [Fact]
    public void Only_an_uncertain_outcome_is_offered_to_chance_with_its_probabilities()
    {
        var chance = new LastOutcome();
        using var simulator = Simulator.Start(0, null, chance);
        Qubit c = new(), d = new();
        H(c);
        CNot(c, d);
        CNot(c, d);
        Reset(c);
        Ry(c, Math.PI / 3);

        Assert.Equal((1, 1), (Measure(c), Measure(c)));
        Assert.Equal(0.25, Assert.Single(chance.Offered), 1e-12);
    }

    private sealed class LastOutcome() : Chance(0)
    {
        public List<double> Offered { get; } = [];

        public override int Choose(ReadOnlySpan<double> probabilities)
        {
            Offered.Add(probabilities[^1]);
            return probabilities.Length - 1;
        }
    }
}
