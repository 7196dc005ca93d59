using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Algebra.Operators;

public class OperatorTests
{
    private static readonly Register A = Register.Mode("a"), B = Register.Mode("b"), C = Register.Qubit("c"), D = Register.Qubit("d");
    private static readonly Register W = Register.Lattice("w"), V = Register.Qudit("v", 4);
    private static readonly Register[][] Spaces = [[A], [C, D], [W], [V], [A, C], [W, V], [A, B]];

    public static TheoryData<int> SpaceNumbers => [.. Enumerable.Range(0, Spaces.Length)];

    [Theory]
    [MemberData(nameof(SpaceNumbers))]
    public void Products_and_adjoints_agree_with_truncated_matrices(int space)
    {
        var (random, truncation) =
            (new Random(space), new Truncation(Spaces[space] is [_, { Kind: RegisterKind.Mode }] ? 9 : 20, Spaces[space]));
        for (int round = 0; round < 12; round++)
        {
            var twin = truncation.Random(random, factors: 3);
            truncation.AssertAgree(twin);
            truncation.AssertAgree(new(twin.Exact.Adjoint(), twin.Matrix.ConjugateTranspose()));
        }
    }

    [Fact]
    public void Both_forms_of_a_mode_are_the_same_operator()
    {
        var (random, truncation) = (new Random(1), new Truncation(20, A));
        for (int round = 0; round < 12; round++)
        {
            var twin = truncation.Random(random, factors: 2);
            var weyl = Representation.InPhaseSpace(twin.Exact.Symbol, A, Facts.None);
            Assert.False(Representation.IsOnLadder(weyl, A));
            truncation.AssertAgree(twin with { Exact = new(weyl) });
            truncation.AssertAgree(twin with { Exact = new(Representation.OnLadder(weyl, A, Facts.None)) });
        }
    }

    [Fact]
    public void Displacements_multiply_as_their_matrices_do()
    {
        var space = new Truncation(50, A);
        Twin Wave(Twin x) =>
            new(Spectrum.Apply(x.Exact, Exponential.Phase), Truncation.Function(x.Matrix, value => Complex.FromPolarCoordinates(1, value)));
        space.AssertAgree(Wave(space.Q(A)) * space.P(A) * Wave(space.P(A)) * space.Q(A) * space.Outer(A, 1, 0));
    }

    [Fact]
    public void The_commutator_of_q_and_p_is_i()
    {
        var (q, p) = (Operator.Position(A), Operator.Momentum(A));
        Assert.Equal(new Operator(Scalar.I), (q * p) - (p * q));
    }

    [Fact]
    public void A_function_of_operators_that_do_not_commute_is_refused()
    {
        var (q, p) = (Operator.Position(A), Operator.Momentum(A));
        Assert.Throws<UnsupportedException>(() => Spectrum.Apply((q * q) - (p * p), Condition.Positive));
        Assert.Throws<UnsupportedException>(() => Spectrum.Apply(Operator.Label(A) + q, Condition.Positive));
        Assert.Throws<UnsupportedException>(
            () => Spectrum.Apply(Operator.Pauli(C, Role.X) + Operator.Pauli(C, Role.Z), Condition.Positive));
    }

    [Fact]
    public void The_EPR_quadratures_commute()
    {
        var (x, y) = (Operator.Position(A) - Operator.Position(B), Operator.Momentum(A) + Operator.Momentum(B));
        Assert.NotNull(Spectrum.Diagonalise([(x * x) + (y * y)], Facts.None));
        Assert.Null(Spectrum.Diagonalise([x, Operator.Momentum(A)], Facts.None));
    }

    [Fact]
    public void A_sharp_cut_in_q_has_no_product_with_p() =>
        Assert.Throws<UnsupportedException>(() => Spectrum.Apply(Operator.Position(A), Condition.Positive) * Operator.Momentum(A));

    [Fact]
    public void A_qudits_projectors_sum_to_the_identity() =>
        Assert.True((Operator.Sum(Enumerable.Range(0, 4).Select(j => j * Operator.Outer(V, j, j))) - Operator.Label(V)).Vanishes);
}
