using static Cvq.Ops;

namespace Cvq.Tests.Simulation;

/// <summary>A gate on a grid must leave a box that holds the state, whatever comes next. A circuit and its inverse test that.</summary>
public class RandomCircuitTests
{
    private static readonly Action<Bench, double, double>[] Gates =
    [
        (on, x, _) => ShiftQ(on.A, 2 * x),
        (on, x, _) => ShiftP(on.B, 2 * x),
        (on, x, _) => Rotate(on.A, 4 * x),
        (on, x, phi) => Squeeze(on.B, 0.4 * x, phi),
        (on, x, _) => Shear(on.A, 0.7 * x),
        (on, x, _) => Cubic(on.B, 0.1 * x),
        (on, x, _) => Kerr(on.A, x),
        (on, x, _) => CrossKerr(on.A, on.B, x),
        (on, x, phi) => Beamsplitter(on.A, on.B, 4 * x, phi),
        (on, x, phi) => TwoModeSqueeze(on.B, on.A, 0.3 * x, phi),
        (on, x, _) => Sum(on.A, on.B, 0.6 * x),
        (on, x, _) => CZ(on.A, on.B, 0.6 * x),
        (on, x, _) => ControlledShiftQ(on.C, on.A, x),
        (on, x, _) => ControlledRotate(on.C, on.B, 2 * x),
        (on, x, _) => Rx(on.C, 2 * x),
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_circuit_and_its_inverse_restore_the_input(int seed)
    {
        var random = new Random(seed);
        var circuit = Enumerable.Range(0, 5)
            .Select(_ => (Gate: Gates[random.Next(Gates.Length)], X: (2 * random.NextDouble()) - 1, Phi: 6 * random.NextDouble()))
            .ToList();
        using var bench = new Bench();
        Prepare(bench.A, State.Cat(1, 1));
        Prepare(bench.B, State.Coherent(0.5, 0));
        H(bench.C);
        circuit.ForEach(step => step.Gate(bench, step.X, step.Phi));
        circuit.Reverse();
        circuit.ForEach(step => step.Gate(bench, -step.X, step.Phi));

        Assert.Equal(1, bench["proj(a, Cat(1, 1))*proj(b, Coherent(0.5, 0))*X(c)"], 1e-8);
        Assert.InRange(bench.Simulator.LostProbability, 0, 1e-9);
    }
}
