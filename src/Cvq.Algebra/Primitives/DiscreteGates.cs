using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>The gates on qubits, qudits and lattices, and <c>Swap</c>. A gate on one qubit turns its Bloch vector.</summary>
internal static class DiscreteGates
{
    private static readonly Gate X =
        OnQubit(Opcode.X, (a, _) => a with { Y = -a.Y, Z = -a.Z }) with { Unitary = call => Operator.Pauli(call.A, Role.X) };

    private static readonly Gate Z =
        OnQubit(Opcode.Z, (a, _) => a with { X = -a.X, Y = -a.Y }) with { Unitary = call => Operator.Pauli(call.A, Role.Z) };

    // S^(−by)·f(k)·S^j·S^by = f(k + by)·S^j.
    private static readonly Gate Shift = new(
        Opcode.Shift, (symbol, call) => Piecewise.Lift(call[0], by => ShiftAlgebra.Translate(symbol, call.A, by)))
    {
        Unitary = call => new(Piecewise.Lift(call[0], by => ShiftAlgebra.Power(call.A, by))),
    };

    private static readonly Gate ControlledShift = Shift.Controlled(Opcode.ControlledShift);

    public static IEnumerable<Gate> All =>
    [
        X,
        Z,
        OnQubit(Opcode.Y, (a, _) => a with { X = -a.X, Z = -a.Z }),
        OnQubit(Opcode.H, (a, _) => new(a.I, a.Z, -a.Y, a.X)),
        OnQubit(Opcode.S, (a, _) => AboutZ(a, Scalar.Pi / 2)),
        OnQubit(Opcode.T, (a, _) => AboutZ(a, Scalar.Pi / 4)),
        OnQubit(Opcode.Rx, (a, call) => Cycle(Cycle(AboutZ(Cycle(a), call[0])))),
        OnQubit(Opcode.Ry, (a, call) => Cycle(AboutZ(Cycle(Cycle(a)), call[0]))),
        OnQubit(Opcode.Rz, (a, call) => AboutZ(a, call[0])),
        X.Controlled(Opcode.CNot),
        Z.Controlled(Opcode.CZ),
        X.Controlled(Opcode.CNot).Controlled(Opcode.Toffoli),
        Shift,
        ControlledShift,

        // One step up, and two down again when the coin is 1.
        new(Opcode.Walk, (symbol, call) => Shift.Pull(ControlledShift.Pull(symbol, call.With(-2)), call.WithoutControl().With(1))),
        new(Opcode.Swap, (symbol, call) => symbol.Substitute(symbol.Symbols
            .OfType<Coordinate>()
            .Where(coordinate => call.Registers.Contains(coordinate.Register))
            .ToDictionary(coordinate => (Symbol)coordinate, coordinate =>
                (Scalar)Coordinate.Of(coordinate.Register == call.A ? call.B : call.A, coordinate.Role)))),
    ];

    private static Gate OnQubit(Opcode code, Func<Paulis, Call, Paulis> image) =>
        new(code, (symbol, call) => image(Paulis.Of(symbol, call.A), call).On(call.A));

    // Under e^(−iθZ/2), X → X·cos θ − Y·sin θ and Y → Y·cos θ + X·sin θ.
    private static Paulis AboutZ(Paulis a, Scalar theta)
    {
        var (cos, sin) = (Functions.Cos(theta), Functions.Sin(theta));
        return a with { X = (a.X * cos) + (a.Y * sin), Y = (a.Y * cos) - (a.X * sin) };
    }

    // Renames the axes so that X becomes Z.
    private static Paulis Cycle(Paulis a) => new(a.I, a.Y, a.Z, a.X);
}
