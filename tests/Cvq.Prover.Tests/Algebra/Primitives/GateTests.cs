using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Prover.Tests.Algebra.Operators;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Prover.Tests.Algebra.Primitives;

/// <summary>Each gate against e^(iH), for the Hamiltonian that its documentation gives.</summary>
public class GateTests
{
    private const double X = 0.1, Y = 0.7;

    private static readonly Register A = Register.Mode("a"), B = Register.Mode("b"), C = Register.Qubit("c"), D = Register.Qubit("d");
    private static readonly Complex I = Complex.ImaginaryOne, Phase = Complex.Exp(I * Y);

    private static readonly Dictionary<string, (Register[] On, Func<Truncation, Matrix<Complex>> Hamiltonian)> Gates = new()
    {
        ["ShiftQ"] = ([A], s => -X * s.P(A).Matrix),
        ["ShiftP"] = ([A], s => X * s.Q(A).Matrix),
        ["Displace"] = ([A], s => PlusAdjoint(-I * new Complex(X, Y) * s.Raising(A).Matrix)),
        ["Rotate"] = ([A], s => X * s.Label(A).Matrix),
        ["Fourier"] = ([A], s => Math.PI / 2 * s.Label(A).Matrix),
        ["Squeeze"] = ([A], s => PlusAdjoint(I * X / 2 * Phase * s.Raising(A).Matrix.Power(2))),
        ["Shear"] = ([A], s => X / 2 * s.Q(A).Matrix.Power(2)),
        ["Cubic"] = ([A], s => X / 3 * s.Q(A).Matrix.Power(3)),
        ["Kerr"] = ([A], s => X * s.Label(A).Matrix.Power(2)),
        ["CrossKerr"] = ([A, B], s => X * s.Label(A).Matrix * s.Label(B).Matrix),
        ["Beamsplitter"] = ([A, B], s => PlusAdjoint(-I * X * Phase * s.Lowering(A).Matrix * s.Raising(B).Matrix)),
        ["TwoModeSqueeze"] = ([A, B], s => PlusAdjoint(-I * X * Phase * s.Raising(A).Matrix * s.Raising(B).Matrix)),
        ["Sum"] = ([A, B], s => -X * s.Q(A).Matrix * s.P(B).Matrix),
        ["CZ"] = ([A, B], s => X * s.Q(A).Matrix * s.Q(B).Matrix),
        ["ControlledShiftQ"] = ([C, A], s => -X * s.Label(C).Matrix * s.P(A).Matrix),
        ["ControlledShiftP"] = ([C, A], s => X * s.Label(C).Matrix * s.Q(A).Matrix),
        ["ControlledRotate"] = ([C, A], s => X * s.Label(C).Matrix * s.Label(A).Matrix),
        ["X"] = ([C], s => Math.PI / 2 * s.Pauli(C, Role.X).Matrix),
        ["Y"] = ([C], s => Math.PI / 2 * s.Pauli(C, Role.Y).Matrix),
        ["Z"] = ([C], s => Math.PI / 2 * s.Pauli(C, Role.Z).Matrix),
        ["H"] = ([C], s => Math.PI / Math.Sqrt(8) * (s.Pauli(C, Role.X) + s.Pauli(C, Role.Z)).Matrix),
        ["S"] = ([C], s => Math.PI / 2 * s.Label(C).Matrix),
        ["T"] = ([C], s => Math.PI / 4 * s.Label(C).Matrix),
        ["Rx"] = ([C], s => -X / 2 * s.Pauli(C, Role.X).Matrix),
        ["Ry"] = ([C], s => -X / 2 * s.Pauli(C, Role.Y).Matrix),
        ["Rz"] = ([C], s => -X / 2 * s.Pauli(C, Role.Z).Matrix),
        ["CNot"] = ([C, D], s => Math.PI / 2 * (s.Label(C).Matrix - (s.Label(C) * s.Pauli(D, Role.X)).Matrix)),
    };

    public static TheoryData<string> Names => [.. Gates.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_gate_conjugates_as_its_matrix_does(string name)
    {
        var (registers, hamiltonian) = Gates[name];
        var space = new Truncation(registers is [{ Kind: RegisterKind.Mode }, _] ? 10 : 44, registers);
        var unitary = Truncation.Function(hamiltonian(space), energy => Complex.FromPolarCoordinates(1, energy));
        Check(name, registers, [new Rational(1, 10), new Rational(7, 10)], space, unitary, factors: registers.Length == 1 ? 4 : 2);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void Walks_and_shifts_conjugate_as_their_matrices_do(int dimension)
    {
        var w = dimension == 0 ? Register.Lattice("w") : Register.Qudit("w", dimension);
        var space = new Truncation(24, C, w);
        var (tails, heads) = (space.Outer(C, 0, 0), space.Outer(C, 1, 1));
        Check("Walk", [C, w], [], space, ((tails * space.Step(w, 1)) + (heads * space.Step(w, -1))).Matrix, factors: 3);
        Check("ControlledShift", [C, w], [3], space, (tails + (heads * space.Step(w, 3))).Matrix, factors: 3);
        Check("Shift", [w], [-2], space, space.Step(w, -2).Matrix, factors: 3);
    }

    private static Matrix<Complex> PlusAdjoint(Matrix<Complex> half) => half + half.ConjugateTranspose();

    private static void Check(
        string name, Register[] registers, ValueList<Scalar> arguments, Truncation space, Matrix<Complex> unitary, int factors)
    {
        var gate = Catalog.FindGate(new Operation(Enum.Parse<Opcode>(name), [.. registers], []));
        var random = new Random(7);
        for (int round = 0; round < 4; round++)
        {
            var post = space.Random(random, factors, polynomial: true);
            var pre = gate.Pull(post.Exact.Symbol, new Call([.. registers], arguments, Facts.None));
            space.AssertAgree(new(new Operator(pre), unitary.ConjugateTranspose() * post.Matrix * unitary), tolerance: 1e-4);
        }
    }
}
