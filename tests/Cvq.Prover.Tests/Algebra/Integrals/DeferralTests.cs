using Cvq.Algebra.Integrals;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Search.Loops;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Algebra.Integrals;

public class DeferralTests
{
    private static readonly Symbol X = new("x"), Y = new("y");

    public static TheoryData<int> Bodies => [.. Enumerable.Range(0, ClosedForms.Length)];

    private static Scalar[] ClosedForms =>
    [
        ((Scalar)X).Pow(6),
        Exponential.Of(2 * (Scalar)X),
        Functions.Cos(5 * (Scalar)X) * X,
        Functions.Abs(X - (Scalar)1) * Exponential.Of(-(Scalar)X * X),
        Erf.Of((3 * (Scalar)X) + 1) * X,
        Condition.Positive(((Scalar)X * X) - 2),
    ];

    [Theory]
    [MemberData(nameof(Bodies))]
    public void Quadrature_encloses_the_closed_form(int index)
    {
        var (f, mean, variance) = (ClosedForms[index], new Rational(1, 3), new Rational(2, 5));
        var gap = Deferral.Mean(f, X, Law.Normal, variance, mean, Facts.None) - Gaussian.Average(f, X, mean, variance, Facts.None);
        var bounds = Enclosure.Of(gap, 256).Re;
        Assert.True(bounds.Contains(0), $"{bounds}");
        Assert.InRange(bounds.Width.ToDouble(), 0, 1e-7);
    }

    // The smaller spacing folds into one period. The larger is spread over all of it, where the teeth overlap.
    [Theory]
    [InlineData(101)]
    [InlineData(37)]
    public void Teeth_taken_at_once_agree_with_teeth_taken_one_by_one(int hundredths)
    {
        var j = new Symbol("j", isInteger: true, Extent.Closed(0, null));
        var f = Functions.Cos(Y * Functions.Mod(X, 1));
        var mean = Deferral.Mean(f, X, Law.Normal, new Rational(1, 20), new Rational(hundredths, 100) * (Scalar)j, Facts.None)
            .Substitute(Y, 3);
        var atOnce = Deferral.OverCounts(mean, j, Law.Poisson, 1, Facts.None);
        var oneByOne = Scalar.Sum(Enumerable.Range(0, 16).Select(count => mean.Substitute(j, count) / Functions.Factorial(count)));
        var gap = Enclosure.Of(atOnce - (oneByOne * Exponential.Of(-1)), 256).Re;
        Assert.InRange(gap.Abs().Upper.ToDouble(), 0, 1e-7);
    }

    // The distance from y to the rounded reading of y is greatest halfway between two integers, where its mean square is 1/4.
    [Theory]
    [InlineData(251, true)]
    [InlineData(249, false)]
    public void A_rounding_error_is_bounded_over_the_whole_line(int thousandths, bool holds)
    {
        var error = Gaussian.Average((Y - Functions.Round(X)).Pow(2), X, Y, new Rational(1, 100), Facts.None);
        Assert.Equal(holds, Facts.None.ProvesNonNegative(new Rational(thousandths, 1000) - error));
    }

    [Fact]
    public void The_bound_variable_has_no_name() => Assert.Equal(Blur(Remainder(X), X, 1).Substitute(X, Y), Blur(Remainder(Y), Y, 1));

    [Fact]
    public void Successive_noises_merge() => Assert.Equal(Blur(Remainder(X), X, 3), Blur(Blur(Remainder(X), X, 1), X, 2));

    [Fact]
    public void A_period_survives_the_average() =>
        Assert.Equal(Blur(Remainder(X), X, 1), Blur(Remainder(X), X, 1).Substitute(X, X + (Scalar)1));

    [Fact]
    public void Noise_on_a_function_with_jumps_cannot_be_undone() => Assert.Throws<UnsupportedException>(() => Blur(Remainder(X), X, -1));

    [Fact]
    public void A_pole_has_no_mean() => Assert.Throws<UnsupportedException>(() => Blur(((Scalar)X).Pow(-2), X, 1));

    private static Scalar Remainder(Scalar x) => Functions.Mod(x, 1).Pow(2);

    private static Scalar Blur(Scalar f, Symbol x, int variance) => Gaussian.Smooth(f, x, variance, Facts.None);
}
