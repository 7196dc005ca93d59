using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>The normal form of e^x: whatever part of it is algebraic comes out of the exponent.</summary>
public static class Exponential
{
    private const int HighestPower = 4096;

    public static Scalar Of(Scalar x)
    {
        if (x.HasIndicator)
        {
            var guarded = x.Where(monomial => monomial.HasIndicator);
            return Of(x - guarded) * Piecewise.Lift(guarded, Of);
        }

        var (exponent, extracted) = Reduce(x);
        return extracted * new Monomial([], exponent);
    }

    /// <summary>e^(iθ).</summary>
    public static Scalar Phase(Scalar angle) => Of(Scalar.I * angle);

    /// <summary>Writes e^x as extracted·e^exponent.</summary>
    internal static (Scalar Exponent, Scalar Extracted) Reduce(Scalar x)
    {
        var (exponent, extracted) = (x, Scalar.One);
        foreach (var (coefficient, monomial) in x.Terms)
        {
            if (IsReducible(monomial))
            {
                var (taken, value) = monomial.Factors switch
                {
                    [(Log log, _)] => TakePower(coefficient.Re, log.Argument),
                    [(Pi, _)] => TakeRootOfUnity(coefficient.Im),
                    _ => TakeFullTurns(coefficient.Im),
                };
                exponent -= new Term(taken, monomial);
                extracted *= value;
            }
        }

        return (exponent, extracted);
    }

    /// <summary>Whether a term of an exponent is a logarithm, or π times an integer.</summary>
    internal static bool IsReducible(Monomial monomial) => monomial.Exponent.IsZero
        && (monomial.Factors is [(Log, 1)] || (monomial.PowerOf(Pi.Atom) == 1 && monomial.Without(atom => atom is Pi).IsInteger));

    // e^(c·log x) = x^c for whole and half c.
    private static (ComplexRational Taken, Scalar Value) TakePower(Rational power, Scalar positive)
    {
        if (power.Abs() > HighestPower)
        {
            return (default, Scalar.One);
        }

        int halves = (int)(power * 2).Floor();
        return (halves * Rational.Half, positive.Pow(halves >> 1) * (halves % 2 == 0 ? Scalar.One : Root.Of(positive)));
    }

    // e^(iπr) is a power of i times e^(iπs) with |s| ≤ 1/4. Multiples of 15° are written with √2 and √3.
    private static (ComplexRational Taken, Scalar Value) TakeRootOfUnity(Rational halfTurns)
    {
        var quarters = ((halfTurns * 2) + Rational.Half).Floor();
        var powerOfI = Scalar.I.Pow((int)(((quarters % 4) + 4) % 4));
        var twelfths = (halfTurns - (quarters * Rational.Half)) * 12;
        if (!twelfths.IsInteger)
        {
            return (new(0, quarters * Rational.Half), powerOfI);
        }

        var value = (int)twelfths.Abs().Numerator switch
        {
            0 => Scalar.One,
            1 => Root.Of(2) * (1 + Scalar.I) * (Root.Of(3) - Scalar.I) / 4,
            2 => (Root.Of(3) + Scalar.I) / 2,
            _ => Root.Of(2) * (1 + Scalar.I) / 2,
        };
        return (new(0, halfTurns), powerOfI * (twelfths.Sign < 0 ? value.Conjugate() : value));
    }

    // e^(2πik) = 1 for an integer k. What is left lies in (−π, π].
    private static (ComplexRational Taken, Scalar Value) TakeFullTurns(Rational halfTurns) =>
        (new(0, 2 * ((halfTurns - 1) * Rational.Half).Ceiling()), Scalar.One);
}
