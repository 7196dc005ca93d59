using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

/// <summary>Each rule takes a sound certificate and refuses a damaged one.</summary>
public class PositivityTests
{
    private static readonly Operator[] Quadratures = [Read("q(a)"), Read("p(a)")];
    private static readonly Scalar T = new Symbol("t");

    [Fact]
    public void Zero_is_only_what_vanishes()
    {
        Assert.NotNull(Positivity.Zero(Read("proj(v, 0) + proj(v, 1) + proj(v, 2) - 1"), Facts.None));
        Assert.Null(Positivity.Zero(Read("proj(v, 0) + proj(v, 1) - 1"), Facts.None));
    }

    [Theory]
    [InlineData("[q(a) >= 0] - [q(a) > 0]", "[t >= 0] - [t > 0]")]
    [InlineData("[q(a) >= 0] - [q(a) > 0]", "[q(a) >= 0] - [q(a) > 1e-30]")]
    [InlineData("[p(a) == t]", "[n(a) == t]")]
    [InlineData("[q(a) == k(w)]", "[k(w) == 0]")]
    [InlineData("[q(a) == 0] + [p(b) == 0]", "[q(a) == 0] + [t == 0]")]
    [InlineData("[(1 + t^2)*q(a) == 0]", "[t*q(a) == 0]")]
    [InlineData("[q(a)*q(b) == 0]", "[q(a)*n(b) == 0]")]
    [InlineData("[q(a) == floor(q(a))]", "[floor(q(a)) == 0]")]
    public void Only_a_quadrature_has_values_that_hold_no_state(string zero, string twin)
    {
        Assert.NotNull(Positivity.Zero(Read(zero), Facts.None));
        Assert.Null(Positivity.Zero(Read(twin), Facts.None));
    }

    [Theory]
    [InlineData("q(a)^2 & p(b)^2", "q(a)^2 & p(a)^2")]
    [InlineData("n(a)^2 - n(a)", "n(a)^2 - 2*n(a)")]
    [InlineData("1 + q(a)^2 + 2*X(c)*q(a)", "1 + q(a)^2 + (2*X(c) + Z(c))*q(a)")]
    [InlineData("1 + shift(v, 1) + shift(v, 2)", "1 - shift(v, 1) - shift(v, 2)")]
    [InlineData("(2 - k(v))*(1 + X(c))", "(1 - k(v))*(1 + X(c))")]
    [InlineData("k(w)^2", "shift(w, 2)")]
    public void A_matrix_of_commuting_observables_is_tried_at_each_point(string truth, string twin)
    {
        Assert.NotNull(Positivity.Pointwise(new(ReadSymbol(truth)), Facts.None));
        Assert.Null(Positivity.Pointwise(new(ReadSymbol(twin)), Facts.None));
    }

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

    [Theory]
    [InlineData("q(a)^2 & p(b)^2", "q(a)^2 & p(a)^2")]
    [InlineData("1, cos(q(a)); cos(q(a)), 1", "1, q(a) + i*p(a); q(a) - i*p(a), q(a)^2 + p(a)^2")]
    [InlineData("1, t; t, t^2", "1; 0, X(c) & X(c) & Y(c) & Y(c) & t^2")]
    [InlineData("k(v)^2", "shift(w,2)")]
    public void A_sandwich_needs_elements_that_commute(string gram, string twin)
    {
        Assert.NotNull(Positivity.Sandwich([Operator.Identity, Read("q(b)")], ReadMatrix(gram), Facts.None));
        Assert.Null(Positivity.Sandwich([Operator.Identity, Read("q(b)")], ReadMatrix(twin), Facts.None));
    }

    [Fact]
    public void A_sandwich_sees_the_spectrum_of_the_photon_number() =>
        Assert.Equal(Read("adag(a)*n(a)*a(a)"), Positivity.Sandwich([Read("a(a)")], ReadMatrix("n(a)"), Facts.None)?.Subject);

    [Fact]
    public void A_certificate_may_not_divide_by_what_can_be_zero()
    {
        var gram = SparseMatrix.TwoByTwo(T * T, 1, 1 / (T * T));
        Assert.NotNull(Positivity.Sandwich(Quadratures, gram, Assume("t > 0")));
        Assert.Null(Positivity.Sandwich(Quadratures, gram, Assume("t >= 0")));
        Assert.Null(Positivity.Sandwich([Read("1/t")], ReadMatrix("1"), Assume("t >= 0")));
        Assert.Null(Positivity.Norm(Read("X(c)/t^2"), 1 / (T * T), Assume("t >= 0")));
        Assert.Null(Positivity.Norm(Read("X(c)*(1 + t)/(1 + t)"), 1, Facts.None));
        Assert.Null(Positivity.Norm(Read("X(c)"), ReadSymbol("(1 + t)/(1 + t)"), Facts.None));
        Assert.Null(Positivity.Product(Theorem("1/t^2"), Theorem("t^2")));
        Assert.Null(Positivity.Product(Theorem("t^2"), Theorem("1/t^2")));
        Assert.Null(Positivity.Sum(Read("t^2"), Facts.None, [Theorem("1/t^2")], (_, _) => throw new InvalidOperationException()));
    }

    [Fact]
    public void A_sharp_cut_may_not_meet_momentum() =>
        Assert.Throws<UnsupportedException>(() =>
            Positivity.Sandwich([Read("[q(a) > 0]")], new([new(0, 0, Read("p(a)^2").Symbol)]), Facts.None));

    [Fact]
    public void A_norm_must_be_exact_and_not_negative()
    {
        var field = Read("3*X(c) + 4*Z(c)");
        Assert.Equal(Read("5 + 3*X(c) + 4*Z(c)"), Positivity.Norm(field, 5, Facts.None)?.Subject);
        Assert.Null(Positivity.Norm(field, 4, Facts.None));
        Assert.Null(Positivity.Norm(field, -5, Facts.None));
        Assert.Null(Positivity.Norm(Read("5*X(c) + 4*i*Z(c)"), 3, Facts.None));
        Assert.Null(Positivity.Norm(Read("q(a)^2"), ReadSymbol("q(a)^2"), Facts.None));
    }

    [Fact]
    public void A_product_needs_factors_that_commute()
    {
        Assert.Equal(Read("(1 + X(c))*q(a)^2"), Positivity.Product(Theorem("1 + X(c)"), Theorem("q(a)^2"))?.Subject);
        Assert.NotNull(Positivity.Product(Theorem("1 + cos(2*pi*q(a))"), Theorem("1 + cos(p(a))")));
        Assert.Null(Positivity.Product(Theorem("1 + cos(pi*q(a))"), Theorem("1 + cos(p(a))")));
        Assert.Null(Positivity.Product(Theorem("1 + X(c)"), Theorem("1 + Z(c)")));
        Assert.Null(Positivity.Product(Theorem("p(a)^2"), Theorem("q(a)^2")));
    }

    // Unbounded operators can commute on a dense set while their spectral projectors do not.
    [Fact]
    public void Factors_on_one_register_must_both_be_bounded()
    {
        Assert.Null(Positivity.Product(Theorem("1 + q(a)^2"), Theorem("1 + cos(q(a))")));
        Assert.Null(Positivity.Product(Theorem("1 + cos(q(a))"), Theorem("1 + q(a)^2")));
    }

    [Fact]
    public void Parts_must_add_up_to_the_goal()
    {
        Positivity[] parts = [Theorem("q(a)^2"), Theorem("p(a)^2")];
        Assert.NotNull(Positivity.Sum(Read("q(a)^2 + p(a)^2"), Facts.None, parts, Positivity.Zero));
        Assert.Null(Positivity.Sum(Read("q(a)^2 + p(a)^2 - 2"), Facts.None, parts, Positivity.Zero));
        Assert.Null(Positivity.Sum(Read("q(a)^2 + p(a)^2 - 2"), Facts.None, parts, (_, _) => Theorem("1")));
        Assert.Null(Positivity.Sum(Read("-q(a)^2 - p(a)^2"), Facts.None, parts, Positivity.Zero));
        Assert.Null(Positivity.Sum(Read("q(a)^2"), Facts.None, [parts[0], null], Positivity.Zero));
    }

    [Fact]
    public void A_theorem_does_not_outlive_its_assumptions()
    {
        var assuming = Positivity.Pointwise(Read("t"), Assume("t > 0"));
        Assert.NotNull(assuming);
        Assert.Null(Positivity.Sum(Read("t"), Facts.None, [assuming], Positivity.Zero));
        Assert.Null(Positivity.Sum(Read("1 + t"), Facts.None, [Theorem("1"), assuming], Positivity.Zero));
        Assert.Null(Positivity.Product(Theorem("1"), assuming));
        Assert.Null(Positivity.Find(Read("t"), Facts.None, (_, _) => assuming));
    }

    [Fact]
    public void A_theorem_says_nothing_where_its_subject_has_no_value()
    {
        var facts = Assume("t == 1");
        var empty = Positivity.Pointwise(Read("-(t - 1)/(t - 1)"), facts);
        Assert.NotNull(empty);
        Assert.Null(Positivity.Find(Read("-1"), facts, (_, _) => empty));
    }

    [Fact]
    public void A_theorem_serves_for_its_subject_in_another_form()
    {
        Assert.NotNull(Positivity.Find(Read("1"), Facts.None, (_, _) => Theorem("(1 + t^2)/(1 + t^2)")));
        Assert.NotNull(Positivity.Find(Read("1/t^2"), Facts.None, (_, _) => Theorem("1/t^2")));
    }

    [Fact]
    public void A_theorem_names_its_main_step()
    {
        var norm = Positivity.Norm(Read("X(c)"), 1, Facts.None)!;
        Assert.Equal("a bound on the norm", Positivity.Product(Theorem("2"), norm)?.Method);
        Assert.Equal("a bound on the norm", Positivity.Sum(norm.Subject, Facts.None, [norm], Positivity.Zero)?.Method);
        Assert.Equal("the two sides are equal", Positivity.Sum(Operator.Zero, Facts.None, [], Positivity.Zero)?.Method);
        Assert.Equal("a product of positive operators that commute", Positivity.Product(norm, norm)?.Method);
        Assert.Equal("a sum of squares", Positivity.Sandwich(Quadratures, ReadMatrix("1"), Facts.None)?.Method);
    }

    private static Positivity Theorem(string positive) => Assert.IsType<Positivity>(Positivity.Pointwise(Read(positive), Facts.None));
}
