using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Signs;
using static Cvq.Core.Tests.Order.Claims;

namespace Cvq.Core.Tests.Order.Certificates;

/// <summary>Each rule takes a sound certificate and refuses a damaged one.</summary>
public class PositivityTests
{
    private static readonly Register Mode = Register.Mode("a");
    private static readonly Operator[] Quadratures = [Read("q(a)"), Read("p(a)")];
    private static readonly Scalar T = new Symbol("t");

    [Fact]
    public void A_sandwich_computes_its_own_subject() =>
        Assert.Equal(Read("4*q(a)^2 + p(a)^2 - 2"),
            Positivity.Sandwich(Quadratures, SparseMatrix.TwoByTwo(4, 2 * Scalar.I, 1), Facts.None)?.Subject);

    [Fact]
    public void A_sandwich_needs_a_positive_Hermitian_matrix()
    {
        Assert.Null(Positivity.Sandwich(Quadratures, SparseMatrix.TwoByTwo(4, 3 * Scalar.I, 1), Facts.None));
        Assert.Null(Positivity.Sandwich(Quadratures, SparseMatrix.TwoByTwo(0, Scalar.I, 1), Facts.None));
        Assert.Null(Positivity.Sandwich(Quadratures, new([new(0, 0, 4), new(0, 1, 1), new(1, 1, 4)]), Facts.None));
    }

    [Fact]
    public void A_sandwich_needs_elements_that_commute() =>
        Assert.Null(Positivity.Sandwich([Operator.Identity], new([new(0, 0, Read("q(a)^2").Symbol * Read("p(a)^2").Symbol)]), Facts.None));

    [Fact]
    public void A_certificate_may_not_divide_by_what_can_be_zero()
    {
        var gram = SparseMatrix.TwoByTwo(T * T, 1, 1 / (T * T));
        Assert.NotNull(Positivity.Sandwich(Quadratures, gram, Assume("t > 0")));
        Assert.Null(Positivity.Sandwich(Quadratures, gram, Assume("t >= 0")));
    }

    [Fact]
    public void A_sharp_cut_may_not_meet_momentum() =>
        Assert.Throws<UnsupportedException>(() =>
            Positivity.Sandwich([Read("[q(a) > 0]")], new([new(0, 0, Read("p(a)^2").Symbol)]), Facts.None));

    [Fact]
    public void A_norm_must_be_exact_and_not_negative()
    {
        var field = Read("3*X(c) + 4*Z(c)");
        Assert.NotNull(Positivity.Norm(field, 5, Facts.None));
        Assert.Null(Positivity.Norm(field, 4, Facts.None));
        Assert.Null(Positivity.Norm(field, -5, Facts.None));
        Assert.Null(Positivity.Norm(Read("5*X(c) + 4*i*Z(c)"), 3, Facts.None));
    }

    [Fact]
    public void A_product_needs_factors_that_commute()
    {
        Assert.NotNull(Positivity.Product(Theorem("1 + X(c)"), Theorem("q(a)^2")));
        Assert.Null(Positivity.Product(Theorem("1 + X(c)"), Theorem("1 + Z(c)")));
        Assert.Null(Positivity.Product(Theorem("p(a)^2"), Theorem("q(a)^2")));
    }

    [Fact]
    public void Parts_must_add_up_to_the_goal()
    {
        Positivity[] parts = [Theorem("q(a)^2"), Theorem("p(a)^2")];
        Assert.NotNull(Positivity.Sum(Read("q(a)^2 + p(a)^2"), Facts.None, parts, Positivity.Zero));
        Assert.Null(Positivity.Sum(Read("q(a)^2 + p(a)^2 - 2"), Facts.None, parts, Positivity.Zero));
        Assert.Null(Positivity.Sum(Read("q(a)^2 + p(a)^2 - 2"), Facts.None, parts, (_, _) => Theorem("1")));
    }

    [Fact]
    public void A_theorem_does_not_outlive_its_assumptions()
    {
        var assuming = Positivity.Pointwise(Read("t"), Assume("t > 0"));
        Assert.NotNull(assuming);
        Assert.Null(Positivity.Sum(Read("t"), Facts.None, [assuming], Positivity.Zero));
        Assert.Null(Positivity.Find(Read("t"), Facts.None, (_, _) => assuming));
    }

    [Fact]
    public void Every_case_must_be_proved()
    {
        Assert.NotNull(Positivity.ByCases(Read("abs(t)*q(a)^2"), Facts.None, Positivity.Pointwise));
        Assert.Null(Positivity.ByCases(Read("q(a)^2 - [t == 0]"), Facts.None, Positivity.Pointwise));
    }

    [Fact]
    public void Only_an_observable_that_commutes_may_be_given_a_value()
    {
        Coordinate[] position = [Coordinate.Position(Mode)];
        Assert.NotNull(Positivity.AtEachValue(Read("q(a)^2*p(b)^2"), position, Facts.None, Positivity.Pointwise));
        Assert.Null(Positivity.AtEachValue(new(Read("q(a)^2").Symbol * Read("p(a)^2").Symbol), position, Facts.None, Positivity.Pointwise));
    }

    [Fact]
    public void A_frame_must_keep_the_commutator()
    {
        var amplitude = Read("q(a) + i*p(a)").Symbol;
        Assert.NotNull(Positivity.InFrame(Read("q(a)^2 + p(a)^2 - 1"), [(Mode, Scalar.I * amplitude)], Facts.None, AsSquares));
        Assert.Null(Positivity.InFrame(Read("q(a)^2 + p(a)^2 - 4"), [(Mode, 2 * amplitude)], Facts.None, AsSquares));

        static Positivity? AsSquares(Operator goal, Facts facts) =>
            Positivity.Sandwich(Quadratures, (Scalar)goal.Symbol.Content() * SparseMatrix.TwoByTwo(1, Scalar.I, 1), facts);
    }

    [Theory]
    [InlineData("t^2*q(a)^2", "t >= 0", true)]
    [InlineData("t^2*q(a)^2 - [t == 0]", "t >= 0", false)]
    [InlineData("t^2 - 1", "t == 0 || t > 1", false)]
    [InlineData("t - 1", "t == 0", false)]
    public void A_limit_needs_continuity_and_room_to_approach_it(string goal, string known, bool isProved) =>
        Assert.Equal(isProved, Positivity.ByContinuity(Read(goal), [T * T], Assume(known), Positivity.Pointwise) is not null);

    [Fact]
    public void An_inverse_that_is_wrong_changes_no_mean_on_the_kernel()
    {
        var relaxed = new Relaxation(Read("X(c) - 2"), Read("3 + Y(c)"), 7).Apply(Read("X(c) - 2"), Read("proj(c, 1)"), Facts.None);
        Assert.Equal(-2, MatrixUnits.Element(relaxed!.Symbol, Register.Qubit("c"), 0, 0, Facts.None));
    }

    private static Positivity Theorem(string positive) => Assert.IsType<Positivity>(Positivity.Pointwise(Read(positive), Facts.None));
}
