using System.Numerics;
using Cvq.Execution;
using Cvq.Simulation.Formulas;
using Cvq.Simulation.Waves;

namespace Cvq.Simulation;

/// <summary>The kernel of each member of <see cref="Ops"/>, from its registers r and its numbers x.</summary>
internal static class Instructions
{
    private static readonly Complex I = Complex.ImaginaryOne;

    private static readonly Dictionary<string, Action<Engine, Site[], IReadOnlyList<double>>> Gates = new()
    {
        [nameof(Ops.Skip)] = (_, _, _) => { },
        [nameof(Ops.Abort)] = (_, _, _) => { },
        [nameof(Ops.Reset)] = (engine, r, _) => engine.Reset(r[0]),
        [nameof(Ops.Loss)] = (engine, r, x) => engine.Loss(r[0], x[0], x[1]),
        [nameof(Ops.ShiftQ)] = (_, r, x) => ModeGates.Shift(r[0], x[0]),
        [nameof(Ops.ShiftP)] = (_, r, x) => ModeGates.Shift(r[0], new(0, x[0])),
        [nameof(Ops.Displace)] = (_, r, x) => ModeGates.Shift(r[0], Math.Sqrt(2) * new Complex(x[0], x[1])),
        [nameof(Ops.Rotate)] = (_, r, x) => ModeGates.Rotate(r[0], x[0]),
        [nameof(Ops.Fourier)] = (_, r, _) => ModeGates.Rotate(r[0], Math.PI / 2),
        [nameof(Ops.Squeeze)] = (_, r, x) => ModeGates.Squeeze(r[0], x[0], x[1]),
        [nameof(Ops.Shear)] = (_, r, x) => ModeGates.Shear(r[0], x[0]),
        [nameof(Ops.Cubic)] = (engine, r, x) => ModeGates.Cubic(engine, r[0], x[0]),
        [nameof(Ops.Kerr)] = (engine, r, x) => ModeGates.Kerr(engine, r[0], x[0]),
        [nameof(Ops.CrossKerr)] = (engine, r, x) => ModeGates.ControlledRotate(engine, r[0], r[1], x[0]),
        [nameof(Ops.Beamsplitter)] = (engine, r, x) => ModeGates.Beamsplitter(engine, r[0], r[1], x[0], x[1]),
        [nameof(Ops.TwoModeSqueeze)] = (engine, r, x) => ModeGates.TwoModeSqueeze(engine, r[0], r[1], x[0], x[1]),
        [nameof(Ops.Sum)] = (engine, r, x) => ModeGates.Sum(engine, r[0], r[1], x[0]),
        [nameof(Ops.CZ)] = (engine, r, x) => CZ(engine, r[0], r[1], x),
        [nameof(Ops.ControlledShiftQ)] = (engine, r, x) => ModeGates.ControlledShift(engine, r[0], r[1], 0, x[0]),
        [nameof(Ops.ControlledShiftP)] = (engine, r, x) => ModeGates.ControlledShift(engine, r[0], r[1], Math.PI / 2, x[0]),
        [nameof(Ops.ControlledRotate)] = (engine, r, x) => ModeGates.ControlledRotate(engine, r[0], r[1], x[0]),
        [nameof(Ops.H)] = (_, r, _) => Labels.Hadamard(r[0]),
        [nameof(Ops.X)] = (_, r, _) => Labels.Apply(r[0], 0, 1, 1, 0),
        [nameof(Ops.Y)] = (_, r, _) => Labels.Apply(r[0], 0, -I, I, 0),
        [nameof(Ops.Z)] = (_, r, _) => Labels.Apply(r[0], 1, 0, 0, -1),
        [nameof(Ops.S)] = (_, r, _) => Labels.Apply(r[0], 1, 0, 0, I),
        [nameof(Ops.T)] = (_, r, _) => Labels.Apply(r[0], 1, 0, 0, Wave.Cis(Math.PI / 4)),
        [nameof(Ops.Rx)] = (_, r, x) => Spin(r[0], x[0], -I, -I),
        [nameof(Ops.Ry)] = (_, r, x) => Spin(r[0], x[0], -1, 1),
        [nameof(Ops.Rz)] = (_, r, x) => Labels.Apply(r[0], Wave.Cis(-x[0] / 2), 0, 0, Wave.Cis(x[0] / 2)),
        [nameof(Ops.CNot)] = (_, r, _) => Labels.Shift(r[1], [r[0]], 1),
        [nameof(Ops.Toffoli)] = (_, r, _) => Labels.Shift(r[2], [r[0], r[1]], 1),
        [nameof(Ops.Shift)] = (_, r, x) => Labels.Shift(r[0], [], (long)x[0]),
        [nameof(Ops.ControlledShift)] = (_, r, x) => Labels.Shift(r[1], [r[0]], (long)x[0]),
        [nameof(Ops.Walk)] = (_, r, _) => Labels.Shift(r[1], [r[0]], on: -1, off: 1),
    };

    public static Complex Run(Step step, Site[] r, Engine engine, Simulator simulator)
    {
        var x = step.Arguments;
        switch (step.Name)
        {
            case var _ when step.Declaration is { } declaration:
                return Declarations.Run(declaration, engine, simulator);
            case nameof(Ops.Test):
                return Instruments.Test(Events.Read(step.Event!.Term, simulator), engine) ? 1 : 0;
            case nameof(Ops.Measure):
                return engine.Measure(r[0]) is var label && Math.Abs(label) <= int.MaxValue
                    ? label
                    : throw new OverflowException("'Measure' read a label too large for an int. Use 'Test', or smaller shifts.");
            case nameof(Ops.Homodyne):
                return engine.Homodyne(r[0], x[0], x[1]);
            case nameof(Ops.MeasureQ):
                return engine.MeasureQuadrature(r[0], 0);
            case nameof(Ops.MeasureP):
                return engine.MeasureQuadrature(r[0], Math.PI / 2);
            case nameof(Ops.MeasureQuadrature):
                return engine.MeasureQuadrature(r[0], x[0]);
            case nameof(Ops.Heterodyne):
                return engine.Heterodyne(r[0]);
            case nameof(Ops.Prepare):
                engine.Prepare(r[0], step.State!.Name, step.State.Arguments);
                return 0;
            case nameof(Ops.Swap):
                (step.Registers[0].Site, step.Registers[1].Site) = (r[1], r[0]);
                return 0;
            default:
                Gates[step.Name](engine, r, x);
                return 0;
        }
    }

    /// <summary>cos(θ/2) + sin(θ/2)·[[0, upper], [lower, 0]].</summary>
    private static void Spin(Site qubit, double theta, Complex upper, Complex lower)
    {
        var (sin, cos) = Math.SinCos(theta / 2);
        Labels.Apply(qubit, cos, sin * upper, sin * lower, cos);
    }

    private static void CZ(Engine engine, Site a, Site b, IReadOnlyList<double> x)
    {
        if (a.IsMode)
        {
            ModeGates.CZ(engine, a, b, x[0]);
        }
        else
        {
            Couplings.Phase(a, null, b, null, Math.PI);
            a.Wave.Settle();
        }
    }
}
