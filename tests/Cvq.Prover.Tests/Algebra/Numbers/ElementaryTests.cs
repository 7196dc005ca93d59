using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Numbers;
using MathNet.Numerics;

namespace Cvq.Prover.Tests.Algebra.Numbers;

public class ElementaryTests
{
    private static readonly Dictionary<string, (Func<Interval, Interval> Enclose, Func<double, double> Estimate)> Functions = new()
    {
        ["exp"] = (Elementary.Exp, Math.Exp),
        ["log"] = (x => x.Abs().Log(), x => Math.Log(Math.Abs(x))),
        ["sin"] = (Elementary.Sin, Math.Sin),
        ["cos"] = (Elementary.Cos, Math.Cos),
        ["erf"] = (Elementary.Erf, SpecialFunctions.Erf),
    };

    public static TheoryData<string> Names => [.. Functions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Enclosures_are_nested_tight_and_near_the_double_value(string name)
    {
        var (enclose, estimate) = Functions[name];
        var random = new Random(3);
        for (int i = 0; i < 150; i++)
        {
            double x = (random.NextDouble() - 0.5) * Math.Pow(2, random.Next(-12, 7)), reach = random.NextDouble() * random.Next(5);
            var exact = Rational.FromDouble(x);
            var fine = enclose(Interval.Of(exact, 200));
            var coarse = enclose(Interval.Between(exact - Rational.FromDouble(reach), exact + Rational.FromDouble(reach / 3), 32));
            Assert.True(coarse.Lower <= fine.Lower && fine.Upper <= coarse.Upper, $"{name}({x}) leaves {coarse}");
            Assert.True(fine.Width.Magnitude < fine.Lower.Magnitude - 185, $"{name}({x}) is loose");
            Assert.Equal(1, fine.Lower.ToDouble() / estimate(x), 1e-11);
        }
    }

    [Theory]
    [InlineData("exp", "1", "2.71828182845904523536028747135266249775724709")]
    [InlineData("log", "10", "2.30258509299404568401799145468436420760110148")]
    [InlineData("erf", "1", "0.84270079294971486934122063508260925929606699")]
    [InlineData("cos", "1", "0.54030230586813971740093660744297660373231042")]
    public void Known_digits_are_reproduced(string name, string argument, string digits)
    {
        var value = Functions[name].Enclose(Interval.Of(Rational.ParseDecimal(argument), 200));
        Assert.True(value.Lower.ToRational() > Rational.ParseDecimal(digits));
        Assert.True(value.Upper.ToRational() < Rational.ParseDecimal(digits) + Rational.ParseDecimal("1e-44"));
    }

    [Fact]
    public void Huge_arguments_are_reduced()
    {
        Assert.Equal(1e9, Interval.Point(1_000_000_000, 80).Exp().Log().Lower.ToDouble(), 1e-6);
        Assert.Equal(-0.8522008497671888, Interval.Of(Rational.ParseDecimal("1e22"), 80).Sin().Lower.ToDouble(), 1e-14);
        Assert.True(Interval.Of(Rational.ParseDecimal("1e30"), 80).Exp().Upper.IsInfinite);
    }

    [Fact]
    public void The_tail_of_erf_is_resolved() =>
        Assert.Equal(1, (1 - Interval.Point(20, 700).Erf()).Lower.ToDouble() / SpecialFunctions.Erfc(20), 1e-10);

    [Fact]
    public void The_whole_line_maps_to_the_range_of_each_function()
    {
        Assert.Equal("[0, Infinity]", Interval.Whole.Exp().ToString());
        Assert.Equal("[-Infinity, Infinity]", Interval.Whole.Log().ToString());
        Assert.Equal("[-1, 1]", Interval.Whole.Erf().ToString());
        Assert.Equal("[-1, 1]", Interval.Whole.Sin().ToString());
    }
}
