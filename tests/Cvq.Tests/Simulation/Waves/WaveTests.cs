using static Cvq.Ops;

namespace Cvq.Tests.Simulation.Waves;

public sealed class WaveTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void Two_photons_leave_a_balanced_beamsplitter_together()
    {
        Prepare(bench.A, State.Basis(1));
        Prepare(bench.B, State.Basis(1));
        Beamsplitter(bench.A, bench.B, Math.PI / 4);

        Assert.Equal(0, bench["proj(a, 1)*proj(b, 1)"], 1e-14);
        Assert.Equal(0.5, bench["proj(a, 2)"], 1e-14);
    }

    [Fact]
    public void A_beamsplitter_is_undone_on_many_photons()
    {
        Prepare(bench.A, State.Basis(60));
        Prepare(bench.B, State.Basis(40));
        Beamsplitter(bench.A, bench.B, 0.7, 0.3);
        Beamsplitter(bench.A, bench.B, -0.7, 0.3);

        Assert.Equal(1, bench["proj(a, 60)"], 1e-9);
    }

    [Fact]
    public void The_cutoff_grows_with_the_squeezing()
    {
        Prepare(bench.A, State.Squeezed(2));
        Kerr(bench.A, 0.1);

        Assert.Equal(Math.Pow(Math.Sinh(2), 2), bench["n(a)"], 1e-7);
        Assert.InRange(bench.Simulator.LostProbability, 1e-16, 1e-10);
    }

    [Theory]
    [InlineData(3, 1.8)]
    [InlineData(40, 1.5)]
    [InlineData(40, -1.5)]
    public void A_displaced_squeezed_state_loses_nothing_on_its_way_to_photon_numbers(double q, double r)
    {
        Squeeze(bench.A, r);
        ShiftQ(bench.A, q);
        Kerr(bench.A, 1);

        Assert.InRange(bench.Simulator.LostProbability, 0, 1e-10);
    }

    [Theory]
    [InlineData(1.5, 0.2)]
    [InlineData(40, 0.0002)]
    public void A_Kerr_gate_collapses_a_coherent_state(double alpha, double kappa)
    {
        Prepare(bench.A, State.Coherent(alpha, 0));
        Kerr(bench.A, kappa);
        double n = alpha * alpha, swing = n * Math.Exp(n * (Math.Cos(4 * kappa) - 1)) * Math.Cos((4 * kappa) + (n * Math.Sin(4 * kappa)));

        Assert.Equal(0.5 + n + swing, bench["q(a)^2"], 1e-6);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(-3)]
    public void A_cubic_gate_adds_the_square_of_position_to_momentum(double gamma)
    {
        Cubic(bench.A, gamma);

        Assert.Equal(gamma / 2, bench["p(a)"], 1e-8);
        Assert.Equal(0.5 + (0.75 * gamma * gamma), bench["p(a)^2"], 1e-6);
    }

    [Theory]
    [InlineData(1.3, 0)]
    [InlineData(1e-4, 1)]
    [InlineData(-12, 3)]
    public void A_cat_has_its_parity_and_energy(double alpha, int parity)
    {
        Prepare(bench.A, State.Cat(alpha, parity));

        Assert.Equal(Math.Pow(-1, parity), bench["parity(a)"], 1e-12);
        Assert.Equal(alpha * alpha * Math.Pow(Math.Tanh(alpha * alpha), Math.Pow(-1, parity)), bench["n(a)"], 1e-8);
    }

    [Fact]
    public void A_Gkp_state_has_the_moments_of_its_overlapping_teeth()
    {
        Prepare(bench.A, State.Gkp(0.4, 0.4));

        Assert.Equal(2.7586478, bench["q(a)^2"], 1e-6);
        Assert.Equal(2.7586478, bench["mean(q(x)^2, Gkp(0.4, 0.4))"], 1e-6);
    }

    [Fact]
    public void Gkp_correction_leaves_the_known_residual() => Bench.Averages(0.0551162, 150, run =>
    {
        Prepare(run.B, State.Gkp(0.3, 0.3));
        Fourier(run.B);
        Sum(run.A, run.B);
        ShiftQ(run.A, -Math.IEEERemainder(Homodyne(run.B, 0.1), Math.Sqrt(Math.PI)));
        return run["mod(q(a), sqrt(pi))^2"];
    });

    [Fact]
    public void A_count_heralds_the_same_count()
    {
        TwoModeSqueeze(bench.A, bench.B, 1);
        int count = Measure(bench.B);

        Assert.Equal(1, bench[$"proj(a, {count})"], 1e-9);
    }

    [Fact]
    public void A_qubit_reads_the_parity_of_a_mode()
    {
        Prepare(bench.A, State.Coherent(0.7, 0));
        H(bench.C);
        ControlledRotate(bench.C, bench.A, Math.PI);
        H(bench.C);

        Assert.Equal(Math.Exp(-0.98), bench["Z(c)"], 1e-9);
        Assert.Equal(1, bench[$"proj(a, Cat(0.7, {Measure(bench.C)}))"], 1e-9);
    }

    [Fact]
    public void Controlled_shifts_round_a_rectangle_leave_its_area_as_a_phase()
    {
        H(bench.C);
        ControlledShiftQ(bench.C, bench.A, 2);
        ControlledShiftP(bench.C, bench.A, 0.3);
        ControlledShiftQ(bench.C, bench.A, -2);
        ControlledShiftP(bench.C, bench.A, -0.3);

        Assert.Equal(Math.Sin(0.6), bench["Y(c)"], 1e-9);
    }

    [Fact]
    public void A_Hadamard_walk_interferes()
    {
        for (int step = 0; step < 3; step++)
        {
            H(bench.C);
            Walk(bench.C, bench.W);
        }

        Assert.Equal([0.125, 0.125, 0.625, 0.125], new[] { -3, -1, 1, 3 }.Select(k => Math.Round(bench[$"proj(w, {k})"], 12)));
    }

    [Fact]
    public void A_qudit_is_a_ring()
    {
        var ring = new Qudit(5);
        H(bench.C);
        ControlledShift(bench.C, ring, -1);
        Shift(ring, 13);

        Assert.Equal(2.5, bench.Simulator.Expect("k(ring)", new { ring }), 1e-12);
    }

    [Fact]
    public void Qubit_gates_turn_the_Bloch_vector_the_usual_way()
    {
        Ry(bench.C, 0.4);
        Rz(bench.C, 0.3);
        S(bench.C);
        T(bench.C);
        Rx(bench.D, 0.5);

        Assert.Equal(Math.Sin(0.4) * Math.Sin(0.3 + (0.75 * Math.PI)), bench["Y(c)"], 1e-12);
        Assert.Equal(-Math.Sin(0.5), bench["Y(d)"], 1e-12);
    }

    [Fact]
    public void Hundreds_of_qubits_in_basis_states_stay_apart()
    {
        Qubit[] c = [.. Enumerable.Range(0, 200).Select(_ => new Qubit())];
        X(c[0]);
        X(c[1]);
        for (int j = 2; j < c.Length; j++)
        {
            Toffoli(c[j - 2], c[j - 1], c[j]);
        }

        Assert.Equal(1, Measure(c[199]));
    }

    [Fact]
    public void A_test_keeps_the_coherence_within_each_side()
    {
        H(bench.C);
        CNot(bench.C, bench.D);

        Assert.True(Test(bench.C.K == bench.D.K));
        Assert.Equal(-1, bench["Y(c)*Y(d)"], 1e-12);
    }

    [Fact]
    public void A_test_of_position_cuts_the_wave_and_reports_its_blur()
    {
        int side = Test(bench.A.Q > 0) ? 1 : -1;

        Assert.Equal(side / Math.Sqrt(Math.PI), bench["q(a)"], 4e-3);
        Assert.InRange(bench.Simulator.LostProbability, 1e-4, 2.01e-3);
        Rotate(bench.A, 0.01);
        Assert.Equal(side / Math.Sqrt(Math.PI), bench["q(a)"], 4e-3);
    }

    [Fact]
    public void A_run_of_cuts_stays_small()
    {
        using var small = new Bench(options: new() { MemoryLimit = 1 << 23 });
        for (int round = 0; round < 12; round++)
        {
            ShiftQ(small.A, Test(small.A.Q > 0) ? -0.3 : 0.2);
        }

        Assert.InRange(small["q(a)^2"], 0, 0.1);
    }

    [Fact]
    public void A_test_of_a_difference_leaves_the_sum_alone()
    {
        using var coarse = new Bench(options: new() { EdgeTolerance = 0.02 });
        int side = Test(coarse.A.Q > coarse.B.Q) ? 1 : -1;

        Assert.Equal(side * Math.Sqrt(2 / Math.PI), coarse["q(a) - q(b)"], 0.04);
        Assert.Equal(1, coarse["(q(a) + q(b))^2"], 1e-4);
    }

    [Fact]
    public void Position_readings_of_one_photon_follow_the_continuous_density() => Bench.Averages(0.0811085, 3000, run =>
    {
        Prepare(run.A, State.Basis(1));
        return Math.Abs(MeasureQ(run.A)) < 0.5 ? 1 : 0;
    });

    [Fact]
    public void A_long_run_of_turns_and_losses_stays_small()
    {
        using var small = new Bench(options: new() { MemoryLimit = 1 << 20 });
        Prepare(small.A, State.Gkp(0.4, 0.4));
        for (int round = 0; round < 200; round++)
        {
            Rotate(small.A, 0.4);
            Shear(small.A, 0.01);
            Loss(small.A, 0.9);
        }

        Assert.InRange(small["n(a)"], 0, 1e-3);
    }
}
