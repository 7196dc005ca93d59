using static Cvq.Ops;

namespace Cvq.Tests.Simulation.Gaussians;

public sealed class GaussianStateTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void Light_in_quadrature_leaves_through_one_port()
    {
        Prepare(bench.A, State.Coherent(1, 0));
        Prepare(bench.B, State.Coherent(0, 1));
        Beamsplitter(bench.A, bench.B, Math.PI / 4, Math.PI / 2);

        Assert.Equal(0, bench["n(a)"], 1e-14);
    }

    [Fact]
    public void Half_of_a_squeezed_pair_is_exactly_thermal()
    {
        TwoModeSqueeze(bench.A, bench.B, 0.8, 0.3);
        Reset(bench.B);
        double nbar = Math.Pow(Math.Sinh(0.8), 2);

        Assert.Equal((2 * nbar * nbar) + nbar, bench["n(a)^2"], 1e-12);
        Assert.Equal(nbar * nbar / Math.Pow(1 + nbar, 3), bench["proj(a, 2)"], 1e-9);
        Assert.Equal(0, bench.Simulator.LostProbability);
    }

    [Fact]
    public void Teleportation_has_the_textbook_fidelity() => Bench.Averages(1 / (1 + Math.Exp(-1)), 300, run =>
    {
        var (a, b, c) = (new Mode(), run.B, run.A);
        Prepare(a, State.Coherent(1, -2));
        Prepare(b, State.Squeezed(-0.5));
        Prepare(c, State.Squeezed(0.5));
        Beamsplitter(b, c, Math.PI / 4);
        Beamsplitter(a, b, Math.PI / 4);
        ShiftQ(c, Math.Sqrt(2) * MeasureQ(a));
        ShiftP(c, Math.Sqrt(2) * MeasureP(b));
        return run["proj(a, Coherent(1, -2))"];
    });

    [Fact]
    public void A_cluster_of_a_thousand_modes_has_its_nullifiers()
    {
        Mode[] m = [.. Enumerable.Range(0, 1000).Select(_ => new Mode())];
        Array.ForEach(m, mode => Squeeze(mode, -1));
        for (int j = 1; j < m.Length; j++)
        {
            CZ(m[j - 1], m[j]);
        }

        Assert.Equal(
            499 * Math.Exp(-2), bench.Simulator.Expect("sum(j, 1, 998, (p(m[j]) - q(m[j - 1]) - q(m[j + 1]))^2)", new { m }), 1e-9);
    }

    [Fact]
    public void A_long_run_of_gates_gives_what_they_give_one_at_a_time()
    {
        double Mesh(bool looksAfterEachGate)
        {
            Mode[] m = [.. Enumerable.Range(0, 24).Select(_ => new Mode())];
            for (int j = 0; j < 600; j++)
            {
                Squeeze(m[j % 24], 0.05, j);
                Beamsplitter(m[j % 24], m[(j + 1) % 24], 0.3 * j, 0.7 * j);
                _ = looksAfterEachGate ? bench.Simulator.Expect($"n(m[{j % 24}])", new { m }) : 0;
            }

            return bench.Simulator.Expect("(q(m[3]) + p(m[20]))^2", new { m });
        }

        Assert.Equal(Mesh(true), Mesh(false), 1e-11);
    }

    [Fact]
    public void Squeezing_past_double_precision_is_refused()
    {
        Squeeze(bench.A, 20);

        Assert.Throws<TruncationException>(() => Beamsplitter(bench.A, bench.B, 1));
    }
}
