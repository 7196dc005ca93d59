using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>
/// The functions that are no atoms, written with exponentials, indicators and floors. Their identities then need no rules.
/// </summary>
public static class Functions
{
    public static Scalar Cosh(Scalar x) => (Exponential.Of(x) + Exponential.Of(-x)) * Rational.Half;

    public static Scalar Sinh(Scalar x) => (Exponential.Of(x) - Exponential.Of(-x)) * Rational.Half;

    public static Scalar Tanh(Scalar x) => Sinh(x) / Cosh(x);

    public static Scalar Cos(Scalar x) => Cosh(Scalar.I * x);

    public static Scalar Sin(Scalar x) => -Scalar.I * Sinh(Scalar.I * x);

    public static Scalar Tan(Scalar x) => Sin(x) / Cos(x);

    public static Scalar Abs(Scalar x) => Piecewise.Lift(x, value => Max(value, -value));

    public static Scalar Max(Scalar x, Scalar y) => Piecewise.Choose(Condition.NonNegative(x - y), x, y);

    public static Scalar Min(Scalar x, Scalar y) => -Max(-x, -y);

    /// <summary>Towards zero.</summary>
    public static Scalar Truncate(Scalar x) => x.IsInteger ? x : Piecewise.Choose(Condition.NonNegative(x), Floor.Of(x), -Floor.Of(-x));

    /// <summary>To the nearest integer, and from halfway to the even one.</summary>
    public static Scalar Round(Scalar x)
    {
        var raised = x + Rational.Half;
        var isOddTie = Condition.Zero(raised - 1 - (2 * Floor.Of(raised * Rational.Half)));
        return Floor.Of(raised) - isOddTie;
    }

    /// <summary>The remainder in [−period/2, period/2).</summary>
    public static Scalar Mod(Scalar x, Scalar period) => x - (period * Floor.Of((x / period) + Rational.Half));

    /// <summary>x^y for a real x, wherever x &gt; 0, or x = 0 ≤ y, or x &lt; 0 and y is an integer. 0^0 is 1.</summary>
    public static Scalar Pow(Scalar x, Scalar y)
    {
        if (y.HasIndicator)
        {
            return Piecewise.Lift(y, power => Pow(x, power));
        }

        if ((2 * y).AsInt32 is { } halves)
        {
            return halves % 2 == 0 ? x.Pow(halves / 2) : Root.Of(x).Pow(halves);
        }

        bool isPositive = x.Terms is [{ Coefficient: { IsReal: true, Re.Sign: > 0 }, Monomial.Factors.IsEmpty: true }] && x.IsReal;
        return isPositive
            ? Exponential.Of(y * Log.Of(x))
            : Piecewise.Guard(Condition.Positive(x), () => Exponential.Of(y * Log.Of(x)))
                + (Condition.Zero(x) * Condition.Zero(y))
                + Piecewise.Guard(
                    y.IsInteger || !y.IsConstant ? Condition.Positive(-x) : 0, () => Cos(Scalar.Pi * y) * Exponential.Of(y * Log.Of(-x)));
    }

    /// <summary>1 where <see cref="Pow"/> is seen to have a value.</summary>
    public static Scalar PowIsDefined(Scalar x, Scalar y) =>
        Piecewise.Coalesce(
            Condition.Positive(x) + (Condition.Zero(x) * Condition.NonNegative(y)) + (y.IsInteger ? Condition.Positive(-x) : 0));

    public static Rational Factorial(int n) => Enumerable.Range(1, n).Aggregate(Rational.One, (product, j) => Charged(product * j));

    public static Rational Binomial(int n, int k) =>
        Enumerable.Range(0, k).Aggregate(Rational.One, (product, j) => Charged(product * (n - j) / (j + 1)));

    /// <summary>x·(x − 1)⋯(x − count + 1).</summary>
    public static Scalar Falling(Scalar x, int count) => Scalar.Product(Enumerable.Range(0, count).Select(j => x - j));

    private static Rational Charged(Rational value)
    {
        Effort.Spend(1 + (value.Size / 32));
        return value;
    }
}
