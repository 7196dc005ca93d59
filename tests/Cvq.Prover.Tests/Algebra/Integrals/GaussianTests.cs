using System.Numerics;
using Cvq.Algebra.Integrals;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Algebra.Integrals;

public class GaussianTests
{
    private static readonly Symbol Variable = new("x");
    private static readonly Scalar X = Variable;

    private static readonly Scalar[] Integrands =
    [
        X.Pow(6) - X.Pow(3),
        X * X * Functions.Cos((2 * X) + 1),
        X * Exponential.Of((X * X / 5) + X),
        Exponential.Of(-(1 + (3 * Scalar.I)) * X * X),
        Functions.Abs(X - 1).Pow(3),
        Condition.Positive(X + 1) * Condition.Positive(2 - X) * X * Exponential.Of(-X * X),
    ];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Integrands.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void An_average_agrees_with_the_midpoint_rule(int number)
    {
        const double Width = 1.0 / 256;
        var sum = Complex.Zero;
        for (double x = -14 + (Width / 2); x < 14; x += Width)
        {
            sum += Approximation.Of(Integrands[number], _ => x) * Math.Exp(-(x - 0.25) * (x - 0.25)) / Math.Sqrt(Math.PI) * Width;
        }

        var average = Approximation.Of(Gaussian.Average(Integrands[number], Variable, new Rational(1, 4), Rational.Half, Facts.None));
        Assert.InRange((average - sum).Magnitude, 0, 1e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_divergent_average_has_no_value(int growth) =>
        Assert.Throws<UnsupportedException>(() => Gaussian.Average(Exponential.Of(growth * X * X), Variable, 0, Rational.Half, Facts.None));

    [Fact]
    public void Convergence_may_rest_on_the_facts()
    {
        var growth = new Symbol("g");
        var integrand = Exponential.Of(growth * X * X);
        Assert.Throws<UnsupportedException>(() => Gaussian.Average(integrand, Variable, 0, Rational.Half, Facts.None));
        var average = Gaussian.Average(integrand, Variable, 0, Rational.Half, Facts.None.And(Condition.Positive(1 - (Scalar)growth)));
        Assert.Equal(2, average.Substitute(growth, new Rational(3, 4)));
    }
}
