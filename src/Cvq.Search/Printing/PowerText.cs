using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Printing;

/// <summary>Finds the powers that a scalar holds as exponentials: <c>t^n(a)</c>, <c>(2/3)^k(w)</c>, <c>parity(a)</c>.</summary>
internal static class PowerText
{
    public static Scalar Respell(Scalar x, Composer composer)
    {
        foreach (var term in x.Terms.Where(term => term.Monomial.HasIndicator))
        {
            foreach (var log in term.Monomial.Exponent.Atoms.OfType<Log>().Where(log => !log.Argument.IsConstant))
            {
                x = OfVariable(x, term, log, composer) ?? x;
            }
        }

        return x.Map(monomial => OfConstants(monomial, composer));
    }

    // b^y is e^(y·log b) where b > 0, with other terms for b ≤ 0. It is written so when all of them are there.
    private static Scalar? OfVariable(Scalar x, Term term, Log log, Composer composer)
    {
        var (@base, y) = (log.Argument, term.Monomial.Exponent.CoefficientOf(log, 1));
        var positive = Condition.Positive(@base).Atoms;
        var rest = new Term(term.Coefficient, term.Monomial.Without(positive.Contains)) * Exponential.Of(-y * log);
        var others = x - (rest * Functions.Pow(@base, y));
        return others.Terms.Length < x.Terms.Length && others.Terms.All(x.Terms.Contains)
            ? others + (rest * Raise(@base, y, composer))
            : null;
    }

    private static Scalar OfConstants(Monomial monomial, Composer composer)
    {
        var exponent = monomial.Exponent;
        var product = (Scalar)monomial.WithoutExponential();
        foreach (var (coefficient, part) in exponent.Terms)
        {
            if (coefficient == ComplexRational.I && part.PowerOf(Pi.Atom) == 1
                && part.Without(atom => atom is Pi) is { IsInteger: true } count)
            {
                exponent -= new Term(coefficient, part);
                product *= ((Scalar)count).AsSymbol is Glyph { Labelled: { Kind: RegisterKind.Mode } mode }
                    ? Glyph.Of($"parity({mode.Name})", count)
                    : Raise(-1, count, composer);
            }
        }

        // Logarithms of primes with proportional exponents make one base: 2^y·3^−y is (2/3)^y.
        var logs = exponent.Atoms.OfType<Log>()
            .Where(log => log.Argument.AsRational is not null && exponent.CoefficientOf(log, 1) is { IsZero: false, IsReal: true })
            .Select(log => (Log: log, Power: exponent.CoefficientOf(log, 1)))
            .Where(pair => !pair.Power.Atoms.Any(atom => atom is Log) && pair.Power.Content() is { IsInteger: true } size && size <= 64)
            .GroupBy(pair => pair.Power / pair.Power.SignedContent())
            .ToList();
        foreach (var group in logs)
        {
            var @base = Scalar.Product(group.Select(pair => pair.Log.Argument.Pow((int)pair.Power.SignedContent().Numerator)));
            exponent -= Scalar.Sum(group.Select(pair => pair.Power * pair.Log));
            product *= Raise(@base, group.Key, composer);
        }

        return exponent == monomial.Exponent ? monomial : product * Exponential.Of(exponent);
    }

    private static Glyph Raise(Scalar @base, Scalar exponent, Composer composer) => new(
        $"{composer.Tight(@base)}^{composer.Tight(exponent)}",
        GlyphShape.Compound,
        [.. Glyph.FootprintOf([.. @base.Symbols, .. exponent.Symbols]).Distinct()]);
}
