using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Search.Derivations;
using Cvq.Search.Sampling;
using Cvq.Syntax.Programs;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Prover.Tests.Algebra.Operators;

/// <summary>An operator beside a matrix for it that was built without the algebra.</summary>
internal sealed record Twin(Operator Exact, Matrix<Complex> Matrix)
{
    public static Twin operator +(Twin x, Twin y) => new(x.Exact + y.Exact, x.Matrix + y.Matrix);

    public static Twin operator *(Twin x, Twin y) => new(x.Exact * y.Exact, x.Matrix * y.Matrix);

    public static Twin operator *(Scalar number, Twin x) => new(number * x.Exact, Approximation.Of(number) * x.Matrix);
}

/// <summary>Some registers, cut off far from the few levels on which results are compared.</summary>
internal sealed class Truncation(int levels, params Register[] registers)
{
    public static Matrix<Complex> Function(Matrix<Complex> hermitian, Func<double, Complex> f)
    {
        var spectrum = hermitian.Evd(Symmetricity.Hermitian);
        var values = Matrix<Complex>.Build.DenseOfDiagonalVector(spectrum.EigenValues.Map(value => f(value.Real)));
        return spectrum.EigenVectors * values * spectrum.EigenVectors.ConjugateTranspose();
    }

    public Twin Label(Register r) => new(Operator.Label(r), On(r, (i, j) => i == j ? i : 0));

    public Twin Lowering(Register mode) => new(Operator.Annihilation(mode), On(mode, (i, j) => j == i + 1 ? Math.Sqrt(j) : 0));

    public Twin Raising(Register mode) => new(Operator.Creation(mode), Lowering(mode).Matrix.Transpose());

    public Twin Q(Register mode) => new(Operator.Position(mode), (Lowering(mode).Matrix + Raising(mode).Matrix) / Math.Sqrt(2));

    public Twin P(Register mode) =>
        new(Operator.Momentum(mode), (Lowering(mode).Matrix - Raising(mode).Matrix) / new Complex(0, Math.Sqrt(2)));

    public Twin Outer(Register r, int row, int column) =>
        new(Operator.Outer(r, row, column), On(r, (i, j) => i == row && j == column ? 1 : 0));

    public Twin Pauli(Register qubit, Role letter) => new(Operator.Pauli(qubit, letter), On(qubit, (i, j) => letter switch
    {
        Role.X => i == j ? 0 : 1,
        Role.Y => new Complex(0, i - j),
        _ => i == j ? 1 - (2 * i) : 0,
    }));

    public Twin Step(Register r, int by) =>
        new(new Operator(ShiftAlgebra.Power(r, by)), On(r, (i, j) => (r.IsFinite ? (i - j - by) % r.Dimension : i - j - by) == 0 ? 1 : 0));

    /// <summary>A random sum of products, with few enough factors that the cutoff cannot reach the compared levels.</summary>
    public Twin Random(Random random, int factors, bool polynomial = false) => Enumerable.Range(0, 2)
        .Select(_ => (random.Next(1, 4) + (random.Next(-2, 3) * Scalar.I)) * Enumerable.Range(0, factors)
            .Select(_ => Generator(registers[random.Next(registers.Length)], random, polynomial))
            .Aggregate((x, y) => x * y))
        .Aggregate((x, y) => x + y);

    public void AssertAgree(Twin twin, double tolerance = 1e-7) => AssertAgree(twin.Exact.Symbol, twin.Matrix, 0, 0, 0, tolerance);

    public Matrix<Complex> On(Register register, Func<int, int, Complex> entry) => registers
        .Select(r => r == register
            ? Matrix<Complex>.Build.Dense(Size(r), Size(r), (i, j) => entry(i - Origin(r), j - Origin(r)))
            : Matrix<Complex>.Build.DenseIdentity(Size(r)))
        .Aggregate((x, y) => x.KroneckerProduct(y));

    private void AssertAgree(Scalar symbol, Matrix<Complex> matrix, int next, int row, int column, double tolerance)
    {
        if (next == registers.Length)
        {
            var (exact, truncated) = (Approximation.Of(symbol), matrix[row, column]);
            Assert.True((exact - truncated).Magnitude <= tolerance * (1 + truncated.Magnitude),
                $"⟨{row}|A|{column}⟩ is {truncated}, not {exact}");
            return;
        }

        var r = registers[next];
        int[] labels = [.. Enumerable.Range(r.Kind == RegisterKind.Lattice ? -1 : 0, r.IsFinite ? r.Dimension : 4 - registers.Length)];
        foreach (var (i, j) in labels.SelectMany(i => labels.Select(j => (i, j))))
        {
            var element = MatrixUnits.Element(symbol, r, i, j, Facts.None);
            AssertAgree(element, matrix, next + 1, (row * Size(r)) + i + Origin(r), (column * Size(r)) + j + Origin(r), tolerance);
        }
    }

    private Twin Generator(Register r, Random random, bool polynomial) =>
        (r.Kind, random.Next(polynomial && r.Kind == RegisterKind.Mode ? 4 : 7)) switch
        {
            (RegisterKind.Qubit, < 4) => Pauli(r, Role.X + random.Next(3)),
            (RegisterKind.Qubit, _) => Outer(r, random.Next(2), random.Next(2)),
            (_, 0) => Label(r),
            (RegisterKind.Mode, 1) => Q(r),
            (RegisterKind.Mode, 2) => P(r),
            (RegisterKind.Mode, 3) => Lowering(r),
            (_, < 4) => Step(r, random.Next(-2, 3)),
            (_, 4) => Outer(r, random.Next(3), random.Next(3)),
            (_, 5) => new(Spectrum.Apply(Operator.Label(r), k => Exponential.Of(-k / 2)), On(r, (i, j) => i == j ? Math.Exp(-i / 2.0) : 0)),
            _ => new(Spectrum.Apply(Operator.Label(r), k => Condition.Positive(k - 1)), On(r, (i, j) => i == j && i > 1 ? 1 : 0)),
        };

    private int Size(Register r) => r.IsFinite ? r.Dimension : levels;

    private int Origin(Register r) => r.Kind == RegisterKind.Lattice ? levels / 2 : 0;
}
