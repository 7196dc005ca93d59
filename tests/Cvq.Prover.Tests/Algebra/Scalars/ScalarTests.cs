using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;
using static Cvq.Algebra.Scalars.Functions;

namespace Cvq.Prover.Tests.Algebra.Scalars;

public class ScalarTests
{
    private static readonly Symbol XSymbol = new("x"), YSymbol = new("y");
    private static readonly Scalar X = XSymbol, Y = YSymbol, K = new Symbol("k", isInteger: true), Pi = Scalar.Pi;

    [Fact]
    public void Identities_of_exponentials_and_roots_hold_in_the_normal_form()
    {
        Assert.Equal(1, Sin(X).Pow(2) + Cos(X).Pow(2));
        Assert.Equal(1 / Root.Of(2), Cos(Pi / 4));
        Assert.Equal(Root.Of(6) * 2, Root.Of(24));
        Assert.Equal(Root.Of(2) - 1, 1 / (1 + Root.Of(2)));
        Assert.Equal(4, Exponential.Of(2 * Log.Of(2)));
        Assert.Equal(Cos(X), Cos(X + (2 * Pi * K)));
        Assert.Equal(Mod(X, Root.Of(Pi)), Mod(X + (K * Root.Of(Pi)), Root.Of(Pi)));
    }

    [Fact]
    public void The_zero_test_sees_through_fractions_pieces_and_roots_of_unity()
    {
        Assert.True((1 + Tan(X).Pow(2) - Cos(X).Pow(-2)).Vanishes);
        Assert.True((Abs(X).Pow(2) - (X * X)).Vanishes);
        Assert.True((Cos(Pi / 5) - ((1 + Root.Of(5)) / 4)).Vanishes);
        Assert.True((Cos(Pi / 7) - Cos(2 * Pi / 7) + Cos(3 * Pi / 7) - Rational.Half).Vanishes);
    }

    [Fact]
    public void The_zero_test_refuses_near_identities()
    {
        Assert.False((Root.Of(X * X) - X).Vanishes);
        Assert.False((Cos(X + (2 * Pi * Y)) - Cos(X)).Vanishes);
        Assert.False((Cos(Pi / 7) - Cos(2 * Pi / 7) - Cos(3 * Pi / 7) - Rational.Half).Vanishes);
        Assert.False((Condition.Positive(X) + Condition.Positive(-X) - 1).Vanishes);
    }

    [Fact]
    public void A_root_stays_defined_wherever_its_radicand_is_not_negative() =>
        Assert.Equal(0, Root.Of(X * X * Y).Substitute(YSymbol, -1).Substitute(XSymbol, 0));

    [Fact]
    public void Reducing_a_fraction_cancels_its_common_factors() => Assert.Equal(X + Y, Fraction.Reduce(((X * X) - (Y * Y)) / (X - Y)));

    [Fact]
    public void A_guard_keeps_its_term_from_being_evaluated()
    {
        var safe = Piecewise.Choose(Condition.Zero(X), 7, 1 / X);
        Assert.Equal(7, safe.Substitute(XSymbol, 0));
        Assert.Equal(0, (safe * X).Substitute(XSymbol, 0));
        Assert.Throws<UndefinedException>(() => (1 / X).Substitute(XSymbol, 0));
    }

    [Theory]
    [InlineData(-2.5)]
    [InlineData(-1.5)]
    [InlineData(-0.75)]
    [InlineData(0.5)]
    [InlineData(1.5)]
    [InlineData(3)]
    public void Rounding_is_that_of_CSharp(double value)
    {
        Assert.Equal((long)Math.Round(value), Round(X).Substitute(XSymbol, Rational.FromDouble(value)));
        Assert.Equal((long)value, Truncate(X).Substitute(XSymbol, Rational.FromDouble(value)));
    }

    [Fact]
    public void Random_expressions_keep_their_values()
    {
        var random = new Random(3);
        for (int round = 0; round < 400; round++)
        {
            var (x, y) = (new Rational(random.Next(-999, 999), 487), new Rational(random.Next(-999, 999), 499));
            var (exact, value) = Grow(random, 3, x.ToDouble(), y.ToDouble());
            foreach (var form in new[] { exact, exact.Conjugate(), Fraction.Reduce(exact), Piecewise.Coalesce(exact) })
            {
                var found = Approximation.Of(form.Substitute(XSymbol, x).Substitute(YSymbol, y));
                Assert.True((found - value).Magnitude < 1e-6 * (1 + Math.Abs(value)), $"{form} is {found}, not {value}, at ({x}, {y})");
            }
        }
    }

    private static (Scalar Exact, double Value) Grow(Random random, int depth, double x, double y)
    {
        if (depth == 0)
        {
            int whole = random.Next(1, 4);
            return random.Next(4) switch { 0 => (X, x), 1 => (Y, y), 2 => (Pi / (whole + 2), Math.PI / (whole + 2)), _ => (whole, whole) };
        }

        var ((a, u), (b, v)) = (Grow(random, depth - 1, x, y), Grow(random, random.Next(depth), x, y));
        return random.Next(9) switch
        {
            0 => (a + b, u + v),
            1 => (a - b, u - v),
            2 => (a * b, u * v),
            3 => (a / (2 + Sin(b)), u / (2 + Math.Sin(v))),
            4 => (Root.Of(1 + (a * a)), Math.Sqrt(1 + (u * u))),
            5 => (Log.Of(2 + Cos(a)), Math.Log(2 + Math.Cos(u))),
            6 => (Max(a, b), Math.Max(u, v)),
            7 => (Exponential.Of(-Abs(a)), Math.Exp(-Math.Abs(u))),
            _ => (Floor.Of(a + new Rational(1, 7)), Math.Floor(u + (1.0 / 7))),
        };
    }
}
