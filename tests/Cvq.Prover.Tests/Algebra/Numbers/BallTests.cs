using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Algebra.Numbers;

public class BallTests
{
    [Fact]
    public void A_ball_holds_the_true_value_and_little_more()
    {
        var random = new Random(5);
        for (int round = 0; round < 3000; round++)
        {
            Rational Draw() => new Rational(random.Next(-99_999, 99_999), random.Next(5000, 9999)) / (random.Next(4) == 0 ? 1000 : 1);
            var (x, y) = (Draw(), Draw());
            var (cos, sin) = (Ball.Of(x).Cos(0), Ball.Of(x).Cos(quarterTurns: -1));
            AssertHolds(Interval.Of(x + y, 128), Ball.Of(x) + Ball.Of(y));
            AssertHolds(Interval.Of(x * y, 128), Ball.Of(x) * Ball.Of(y));
            AssertHolds(Interval.Of(x, 128).Exp(), Ball.Of(x).Exp());
            AssertHolds(Interval.Of(x, 128).Cos(), cos);
            AssertHolds(Interval.Of(x, 128).Sin(), sin);
            AssertHolds(Interval.Of(x / y, 128), Ball.Of(x) / Ball.Of(y));
            AssertHolds(Interval.Of(x.Abs(), 128).Sqrt(), Ball.Of(x.Abs()).Sqrt());
            AssertHolds(Interval.Of(x, 128).Erf(), Ball.Of(x).Erf());
            AssertHolds(Interval.Of(x.Pow(9), 128), Ball.Of(x.Pow(9)));
        }
    }

    [Fact]
    public void What_overflows_bounds_nothing()
    {
        Assert.False(new Ball(800, 0).Exp().IsFinite);
        Assert.False(Ball.Of(((Rational)10).Pow(400)).IsFinite);
        Assert.False((Ball.Whole * new Ball(2, 0)).IsFinite);
    }

    [Fact]
    public void What_underflows_is_not_taken_for_zero() => Assert.True((new Ball(1e-200, 0) * new Ball(1e-200, 0)).Radius > 0);

    [Fact]
    public void An_exact_zero_stays_exact()
    {
        var third = Ball.Of(new Rational(1, 3));
        Assert.True((Ball.Of(Rational.Zero) * third).IsZero);
        Assert.True(Ball.Of(Interval.Point(0, 64)).IsZero);
        Assert.Equal(third, third + 0);
    }

    [Fact]
    public void A_quotient_by_what_may_be_zero_bounds_nothing() => Assert.False((1 / new Ball(1e-3, 1e-3)).IsFinite);

    [Fact]
    public void An_interval_made_from_a_ball_holds_its_ends_and_a_point_stays_a_point()
    {
        Assert.Equal(Interval.Point(1, 64), new Ball(1, 0).ToInterval(64));
        var thin = new Ball(1, 1e-100).ToInterval(64);
        Assert.True(thin.Lower < 1 && thin.Upper > 1);
    }

    [Fact]
    public void A_number_too_small_for_a_double_is_not_taken_for_zero()
    {
        var tiny = Ball.Of(((Rational)10).Pow(-400));
        Assert.InRange(tiny.Radius, double.Epsilon, 1e-100);
    }

    private static void AssertHolds(Interval truth, Ball ball)
    {
        var (middle, radius) = (Rational.FromDouble(ball.Middle), Rational.FromDouble(ball.Radius));
        Assert.True(middle - radius <= truth.Upper.ToRational() && truth.Lower.ToRational() <= middle + radius, $"{ball} misses {truth}");
        Assert.InRange(ball.Radius, 0, 1e-13 * (1 + Math.Abs(ball.Middle)));
    }
}
