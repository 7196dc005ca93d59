using Cvq.Algebra.Integrals;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Prover.Tests.Kernel.Elaboration;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Algebra.Integrals;

public class ErfAverageTests
{
    [Theory]
    [InlineData("erf(2*x - 1)")]
    [InlineData("x^3*erf(1 - 3*x)")]
    [InlineData("x^2*exp(x - x^2)*erf(x/2 + 1)")]
    public void The_closed_form_agrees_with_quadrature(string formula)
    {
        var (f, x) = (Bench.Read(formula).Value.Finite.Symbol, new Symbol("x"));
        double Density(double at) => Math.Exp(-(at - 0.5) * (at - 0.5) / 4) / Math.Sqrt(4 * Math.PI);
        double sum = Enumerable.Range(-400, 801).Select(j => j / 20.0).Sum(at => Approximation.Of(f, _ => at).Real * Density(at) / 20);

        Assert.Equal(sum, Approximation.Of(Gaussian.Average(f, x, Rational.Half, 2, Facts.None)).Real, 1e-9);
    }
}
