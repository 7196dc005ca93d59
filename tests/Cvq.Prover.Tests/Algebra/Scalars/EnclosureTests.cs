using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Prover.Tests.Algebra.Signs;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Algebra.Scalars;

public class EnclosureTests
{
    [Theory]
    [InlineData("x^3*y - 2*x/y")]
    [InlineData("sqrt(2 + cos(x))*erf(sin(y))")]
    [InlineData("[x > 0]*log(x) + abs(x - y)")]
    [InlineData("mod(x, sqrt(pi))^2 + tanh(y)")]
    [InlineData("sqrt(1 + i*x)*exp(i*x*y) + erf(x/4 + i*y/4)")]
    public void The_enclosure_on_a_box_contains_the_estimate_at_a_member(string text)
    {
        var x = Written.Value(text);
        var random = new Random(5);
        for (int i = 0; i < 60; i++)
        {
            var point = x.Symbols.ToDictionary(symbol => symbol, _ => (random.NextDouble() * 8) - 4);
            Rational Reach() => Rational.FromDouble(Math.Pow(10, (random.NextDouble() * 6) - 6));
            var box = point.ToDictionary(
                pair => pair.Key,
                pair => Interval.Between(Rational.FromDouble(pair.Value) - Reach(), Rational.FromDouble(pair.Value) + Reach(), 40));
            var (range, value) = (Enclosure.Of(x, box, 40), Approximation.Of(x, symbol => point[symbol]));
            Assert.InRange(value.Real, range.Re.Lower.ToDouble() - 1e-12, range.Re.Upper.ToDouble() + 1e-12);
            Assert.InRange(value.Imaginary, range.Im.Lower.ToDouble() - 1e-12, range.Im.Upper.ToDouble() + 1e-12);
        }
    }
}
