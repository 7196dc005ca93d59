using System.Reflection;
using static Cvq.Ops;

namespace Cvq.Tests.Simulation;

/// <summary>The three ways to hold a mode have kernels of their own, so each checks the others.</summary>
public class RepresentationTests
{
    private static readonly string[] Moments =
    [
        "q(a)", "p(a)", "q(b)", "p(b)", "q(a)^2", "p(b)^2", "n(a)", "q(a)*p(a) + p(a)*q(a)", "q(a)*q(b)", "p(a)*q(b)", "q(a)*p(b)",
        "n(a)*n(b)",
    ];

    private static readonly (Holding, Holding)[] Pairs =
        [(Holding.Numbers, Holding.Numbers), (Holding.Grid, Holding.Grid), (Holding.Numbers, Holding.Gaussian)];

    public static TheoryData<string> Gates => [.. ModeGates().Select(gate => gate.Name)];

    public static TheoryData<Holding> Holdings => [.. Enum.GetValues<Holding>()];

    [Theory]
    [MemberData(nameof(Gates))]
    public void A_gate_does_the_same_however_its_modes_are_held(string name)
    {
        var gate = ModeGates().Single(each => each.Name == name);
        foreach (double[] numbers in new[] { new[] { 0.4, 0.9 }, [name is nameof(Beamsplitter) or nameof(Rotate) ? -2.2 : -0.3, -2.6] })
        {
            var expected = MomentsAfter(gate, numbers, Holding.Gaussian, Holding.Gaussian);
            foreach (var (a, b) in Pairs)
            {
                Assert.Equal(expected, MomentsAfter(gate, numbers, a, b), (x, y) => Math.Abs(x - y) < 1e-6);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Holdings))]
    public void Thermal_loss_mixes_in_the_bath(Holding holding) => Bench.Averages((0.7 * Math.Pow(Math.Cosh(0.5), 2)) + 0.6, 300, bench =>
    {
        Prepare(bench.A, State.Squeezed(0.5, 1));
        Displace(bench.A, 0.6, 0.8);
        Bench.Hold(bench.A, holding);
        Loss(bench.A, 0.7, 2);
        return bench["n(a)"];
    });

    [Theory]
    [MemberData(nameof(Holdings))]
    public void Pure_loss_keeps_a_coherent_state_coherent(Holding holding)
    {
        using var bench = new Bench();
        Prepare(bench.A, State.Coherent(2, -1));
        Rotate(bench.A, 1);
        Bench.Hold(bench.A, holding);
        Rotate(bench.A, -1);
        Loss(bench.A, 0.36);

        Assert.Equal(1, bench["proj(a, Coherent(1.2, -0.6))"], 1e-8);
    }

    [Theory]
    [MemberData(nameof(Holdings))]
    public void Reading_one_half_of_a_squeezed_pair_steers_the_other(Holding holding)
    {
        using var bench = new Bench();
        TwoModeSqueeze(bench.A, bench.B, 0.6);
        Bench.Hold(bench.A, holding);
        double x = MeasureP(bench.A);

        Assert.Equal(-Math.Tanh(1.2) * x, bench["p(b)"], 1e-5);
        Assert.Equal(0.5 / Math.Cosh(1.2), bench["p(b)^2"] - Math.Pow(bench["p(b)"], 2), 1e-5);
        Assert.Equal(0, bench["n(a)"], 1e-12);
    }

    [Theory]
    [MemberData(nameof(Holdings))]
    public void A_noisy_reading_narrows_its_quadrature_and_widens_the_conjugate(Holding holding)
    {
        using var bench = new Bench();
        Bench.Hold(bench.A, holding);
        double x = Homodyne(bench.A, 0.1, 0.7);
        Rotate(bench.A, -0.7);

        Assert.Equal(x * 0.5 / 0.51, bench["q(a)"], 1e-5);
        Assert.Equal(25.5, bench["p(a)^2"], 1e-4);
    }

    [Theory]
    [MemberData(nameof(Holdings))]
    public void Heterodyning_adds_one_photon(Holding holding) => Bench.Averages(2 + Math.Pow(Math.Sinh(0.7), 2), 500, bench =>
    {
        Prepare(bench.A, State.Squeezed(0.7));
        Displace(bench.A, 0, 1);
        Bench.Hold(bench.A, holding);
        var (re, im) = Heterodyne(bench.A);
        Assert.Equal(Math.Sqrt(2) * re, bench["q(a)"], 1e-12);
        return (re * re) + (im * im);
    });

    [Fact]
    public void A_mixed_Gaussian_state_unravels_into_waves_with_its_own_correlations()
    {
        static void Mix(Bench bench)
        {
            Prepare(bench.A, State.Thermal(0.8));
            Prepare(bench.B, State.Thermal(0.2));
            Beamsplitter(bench.A, bench.B, 0.7, 1.1);
            Shear(bench.A, 0.5);
        }

        using var exact = new Bench();
        Mix(exact);
        Bench.Averages(exact["(q(a) + p(b))^2"], 300, bench =>
        {
            Mix(bench);
            Bench.Hold(bench.A, Holding.Grid);
            return bench["(q(a) + p(b))^2"];
        });
    }

    private static IEnumerable<MethodInfo> ModeGates() => typeof(Ops).GetMethods().Where(method =>
        method.ReturnType == typeof(void) && method.Name != nameof(Loss) && method.GetParameters() is [var first, ..]
            && first.ParameterType == typeof(Mode));

    private static double[] MomentsAfter(MethodInfo gate, double[] numbers, Holding a, Holding b)
    {
        using var bench = new Bench();
        Prepare(bench.A, State.Squeezed(0.2, 1));
        Displace(bench.A, 0.5, -0.2);
        Prepare(bench.B, State.Coherent(-0.3, 0.6));
        Bench.Hold(bench.A, a);
        Bench.Hold(bench.B, b);
        Rotate(bench.A, 0.3);
        int modes = gate.GetParameters().Count(parameter => parameter.ParameterType == typeof(Mode));
        gate.Invoke(null, [.. new[] { bench.A, bench.B }[..modes], .. numbers[..(gate.GetParameters().Length - modes)]]);
        return [.. Moments.Select(moment => bench[moment])];
    }
}
