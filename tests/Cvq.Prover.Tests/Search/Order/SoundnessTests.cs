using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Prover.Tests.Algebra.Operators;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Prover.Tests.Search.Order;

/// <summary>An operator's least eigenvalue on a few levels is a mean that some state has, so no higher floor may be proved.</summary>
public class SoundnessTests
{
    private const int Rounds = 9;

    private static readonly Register[][] Spaces =
    [
        [Register.Qubit("c"), Register.Qubit("d"), Register.Qudit("v", 3)],
        [Register.Mode("a")],
        [Register.Mode("a"), Register.Qubit("c")],
        [Register.Lattice("w"), Register.Qubit("c")],
    ];

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void No_floor_is_proved_above_a_mean(int space, bool isPolynomial)
    {
        var (random, registers) = (new Random(space), Spaces[space]);
        var truncation = new Truncation(36, registers);
        var window = registers
            .Select(register => truncation.On(register, (i, j) => i == j && Math.Abs(i) < 13 ? 1 : 0))
            .Aggregate((x, y) => x * y);
        var low = Matrix<Complex>.Build.DenseOfColumnVectors(window.EnumerateColumns().Where(column => column.L1Norm() > 0));
        int proved = 0;
        for (int round = 0; round < Rounds; round++)
        {
            var (root, hop) = (truncation.Random(random, 1 + (round % 2), isPolynomial), truncation.Random(random, 1, isPolynomial));
            var h = (Adjoint(root) * root) + ((Scalar)(round % 3) * (hop + Adjoint(hop)));
            var compressed = low.Transpose() * h.Matrix * low;
            double least =
                ((compressed + compressed.ConjugateTranspose()) / 2).Evd(Symmetricity.Hermitian).EigenValues.Min(value => value.Real);

            // The floor is wrong by less than the screen in floating point can see, so the checker has to refuse it.
            Assert.False(HasFloor(h.Exact, Math.Ceiling((least + 2e-9) * (1L << 30)) / (1L << 30)), $"{h.Exact} has a mean of {least}");
            proved += HasFloor(h.Exact, Math.Floor(least) - 20) ? 1 : 0;
        }

        Assert.InRange(proved, Rounds / 3, Rounds);
    }

    private static Twin Adjoint(Twin x) => new(x.Exact.Adjoint(), x.Matrix.ConjugateTranspose());

    private static bool HasFloor(Operator a, double floor) =>
        Domination.ProvePositive(a - new Operator(Rational.FromDouble(floor)), Facts.None) is not null;
}
