using System.Globalization;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Numbers;

namespace Cvq.Analyzers.Tests.Lowering.Values;

public sealed class DoublesTests
{
    [Theory]
    [InlineData("0.29")]
    [InlineData("-0.12345678901234567891")]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740995")]
    [InlineData("1.7e308")]
    [InlineData("1e-300")]
    [InlineData("4.9e-324")]
    [InlineData("1e-400")]
    public void A_fraction_rounds_as_its_literal_does(string literal) =>
        Assert.Equal(Doubles.Just(double.Parse(literal, CultureInfo.InvariantCulture)), Doubles.Nearest(Rational.ParseDecimal(literal)));
}
