namespace Cvq.Algebra.Scalars;

/// <summary>A scalar over a common denominator.</summary>
/// <param name="Numerator">Has no <see cref="Reciprocal"/> among its factors, though it may have negative powers of other atoms.</param>
/// <param name="Divisors">The reciprocals that were cleared, with their powers.</param>
public sealed record Fraction(Scalar Numerator, ImmutableArray<(Reciprocal Reciprocal, int Power)> Divisors)
{
    public Scalar Denominator => Scalar.Product(Divisors.Select(divisor => divisor.Reciprocal.Divisor.Pow(divisor.Power)));

    /// <summary>Clears the denominators of a scalar. It must have no indicators, for they may be what keeps a divisor from 0.</summary>
    public static Fraction Of(Scalar x)
    {
        var divisors = ImmutableArray.CreateBuilder<(Reciprocal, int)>();
        while (FirstReciprocal(x) is { } reciprocal)
        {
            int highest = x.DegreeIn(reciprocal);
            x = Scalar.Sum(x.ByPowersOf(reciprocal).Select(part => part.Coefficient * reciprocal.Divisor.Pow(highest - part.Power)));
            divisors.Add((reciprocal, highest));
        }

        return new(x, divisors.ToImmutable());
    }

    /// <summary>The same value over a common denominator, without the divisors that go into the numerator exactly.</summary>
    public static Scalar Reduce(Scalar x)
    {
        if (FirstReciprocal(x) is null)
        {
            return x;
        }

        if (x.HasIndicator)
        {
            var byGuard = x.Terms.GroupBy(
                term => term.Monomial.WithoutExponential().Without(atom => atom is not Indicator),
                term => (Scalar)new Term(term.Coefficient, term.Monomial.Without(atom => atom is Indicator)));
            return Scalar.Sum(byGuard.Select(group => group.Key * Reduce(Scalar.Sum(group))));
        }

        var (numerator, divisors) = Of(x);
        var left = Scalar.One;
        foreach (var (reciprocal, power) in divisors)
        {
            int remaining = power;
            for (; remaining > 0 && ExactDivision.Quotient(numerator, reciprocal.Divisor) is { } quotient; remaining--)
            {
                numerator = quotient;
            }

            left *= Monomial.Of(reciprocal, remaining);
        }

        return numerator * left;
    }

    /// <summary>
    /// The same value with the fractions in its exponents reduced, and then the coefficient of each product of the other
    /// symbols. Unlike <see cref="Reduce"/> it brings no unrelated terms over one denominator.
    /// </summary>
    public static Scalar Tidy(Scalar x)
    {
        if (x.Terms.Any(term => FirstReciprocal(term.Monomial.Exponent) is not null))
        {
            var exponents = x.Terms.Select(term => term.Monomial.Exponent).Distinct().ToDictionary(exponent => exponent, Tidy);
            x = x.Map(monomial => monomial.WithoutExponential() * Exponential.Of(exponents[monomial.Exponent]));
        }

        if (FirstReciprocal(x) is null)
        {
            return x;
        }

        var below = new HashSet<Symbol>(x.Atoms.OfType<Reciprocal>().SelectMany(reciprocal => reciprocal.Symbols));
        return Scalar.Sum(x.Collect(symbol => !below.Contains(symbol)).Select(term => term.Part * Reduce(term.Coefficient)));
    }

    private static Reciprocal? FirstReciprocal(Scalar x) =>
        x.Depth == 0 ? null : x.Terms.SelectMany(term => term.Monomial.Factors).Select(factor => factor.Atom).OfType<Reciprocal>()
            .FirstOrDefault();
}
