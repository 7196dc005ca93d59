using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Integrals;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Search;
using Cvq.Core.Scalars.Signs;
using Cvq.Core.Tests.Predicates;

namespace Cvq.Core.Tests.Scalars.Integrals;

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
        double sum = Enumerable.Range(-400, 801).Select(j => j / 20.0).Sum(at => Estimate.Of(f, _ => at).Real * Density(at) / 20);

        Assert.Equal(sum, Estimate.Of(Gaussian.Average(f, x, Rational.Half, 2, Facts.None)).Real, 1e-9);
    }
}
