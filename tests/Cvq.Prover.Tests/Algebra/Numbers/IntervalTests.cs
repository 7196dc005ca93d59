using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Algebra.Numbers;

public class IntervalTests
{
    [Fact]
    public void Arithmetic_contains_the_exact_result_at_members()
    {
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
        {
            var ((x, a), (y, b)) = (Draw(random), Draw(random));
            int power = random.Next(-5, 8);
            AssertContains(a + b, x + y);
            AssertContains(a - b, x - y);
            AssertContains(a * b, x * y);
            AssertContains(a / b, x / y);
            AssertContains(a.Pow(power), x.Pow(power));
            AssertContains(a.Abs().Sqrt().Pow(2), x.Abs());
            AssertContains(a.Floor(), x.Floor());
        }
    }

    [Fact]
    public void An_even_power_is_not_negative() => Assert.Equal(new Interval(0, 81, 64), new Interval(-3, 2, 64).Pow(4));

    [Fact]
    public void Zero_times_an_unbounded_interval_is_zero() => Assert.True((0 * Interval.Whole).IsZero);

    [Fact]
    public void The_reciprocal_of_a_half_line_is_a_half_line() =>
        Assert.Equal(new Interval(0, Dyadic.Infinity, 64), new Interval(0, Dyadic.Infinity, 64).Reciprocal());

    [Fact]
    public void A_tiny_addend_moves_only_one_end()
    {
        var sum = Interval.Point(1, 64) + Interval.Point(new(1, -1_000_000_000_000), 64);
        Assert.Equal(1, sum.Lower);
        Assert.True(sum.Upper > 1 && sum.Width.Magnitude < -60);
    }

    [Fact]
    public void Repeated_squaring_saturates_on_the_safe_side()
    {
        Interval large = 3, small = (Interval)1 / 3;
        for (int i = 0; i < 100; i++)
        {
            (large, small) = (large.Pow(2), small.Pow(2));
        }

        Assert.True(large.Upper.IsInfinite && !large.Lower.IsInfinite && large.Lower > 1);
        Assert.True(small.Lower.Sign == 0 && small.Upper.Sign > 0);
    }

    [Fact]
    public void Complex_functions_agree_with_their_principal_values()
    {
        var random = new Random(2);
        for (int i = 0; i < 200; i++)
        {
            var z = new Complex((random.NextDouble() * 8) - 4, (random.NextDouble() * 8) - 4);
            var box = new ComplexInterval(Interval.Of(Rational.FromDouble(z.Real), 90), Interval.Of(Rational.FromDouble(z.Imaginary), 90));
            AssertNear(box.Exp(), Complex.Exp(z));
            AssertNear(box.Sqrt(), Complex.Sqrt(z));
            AssertNear(box.Pow(-3), 1 / (z * z * z));
        }
    }

    private static void AssertNear(ComplexInterval box, Complex value)
    {
        Assert.True(Complex.Abs(new Complex(box.Re.Lower.ToDouble(), box.Im.Lower.ToDouble()) - value) < 1e-10);
        Assert.True(Complex.Abs(new Complex(box.Re.Upper.ToDouble(), box.Im.Upper.ToDouble()) - value) < 1e-10);
    }

    private static void AssertContains(Interval range, Rational value)
    {
        Assert.True(range.Lower.IsInfinite ? range.Lower.Sign < 0 : range.Lower.ToRational() <= value, $"{value} is below {range}");
        Assert.True(range.Upper.IsInfinite ? range.Upper.Sign > 0 : range.Upper.ToRational() >= value, $"{value} is above {range}");
    }

    private static (Rational Member, Interval Range) Draw(Random random)
    {
        Rational Size() =>
            new Rational(random.Next(1, 1000), random.Next(1, 1000)) * ((Rational)10).Pow(random.Next(-3, 4) * random.Next(12));
        Rational? Slack() => random.Next(6) switch { 0 => null, 1 or 2 => Size(), _ => Rational.Zero };
        var member = Size() * ((2 * random.Next(2)) - 1);
        return (member, Interval.Between(member - Slack(), member + Slack(), random.Next(30, 130)));
    }
}
