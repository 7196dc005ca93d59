using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Enclosures;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Search;

namespace Cvq.Core.Scalars.Signs;

/// <summary>The exact tests that a region has no point.</summary>
internal static class Deciders
{
    private const int HighestDegree = 130;
    private const int MostFactors = 9;
    private const int MostTerms = 24;
    private const int Precision = 40;

    /// <summary>Whether it is empty; null if the tests are not complete for such a region and none succeeds.</summary>
    public static bool? Empty(Region region)
    {
        if (region.IsEmpty)
        {
            return true;
        }

        var given = region.Inequalities.ToList();
        if (region.Symbols.ToList() is [var only] && given.TrueForAll(inequality => AsPolynomial(inequality.Value, only) is not null))
        {
            return FailOnLine(given, only);
        }

        bool isSmall = given.Count <= MostFactors && given.TrueForAll(inequality => inequality.Value.Terms.Length <= MostTerms);
        bool isLinear = given.TrueForAll(inequality => Domain.IsLinear(inequality.Value));
        return region.Symbols.Any(symbol => FailOnLine(given, symbol))
            || Cancel(region, given)
            || (isSmall && !isLinear && Cancel(region, [.. given, .. Products(given)])) ? true
            : isLinear && !region.Symbols.Any(symbol => symbol.IsInteger) ? false
            : null;
    }

    /// <summary>Whether no value of a symbol meets the inequalities that are polynomials in it alone.</summary>
    private static bool FailOnLine(List<Inequality> given, Symbol symbol)
    {
        var own = given.Select(next => (Polynomial: AsPolynomial(next.Value, symbol), next.IsStrict))
            .Where(next => next.Polynomial is not null).ToList();
        return own.Exists(next => next.Polynomial!.Degree > 1)
            && !RealRoots.SignPatterns([.. own.Select(next => next.Polynomial!)], symbol.IsInteger)
            .Any(signs => own.Select((next, i) => signs[i] >= (next.IsStrict ? 1 : 0)).All(holds => holds));
    }

    private static Polynomial? AsPolynomial(Scalar x, Symbol symbol) =>
        x.DegreeIn(symbol) <= HighestDegree && x.Terms.All(term => term.Coefficient.IsReal && term.Monomial.Exponent.IsZero
            && term.Monomial.Factors.All(factor => factor.Atom.Equals(symbol) && factor.Power > 0))
            ? new(Enumerable.Range(0, x.DegreeIn(symbol) + 1).Select(power => x.CoefficientOf(Monomial.Of(symbol, power)).Re))
            : null;

    // The square of a long form only adds monomials that nothing cancels.
    private static IEnumerable<Inequality> Products(List<Inequality> given) => given
        .SelectMany(
            (x, i) => given.Take(x.Value.Terms.Length <= 3 ? i + 1 : i),
            (x, y) => new Inequality(x.Value * y.Value, x.IsStrict && y.IsStrict));

    /// <summary>
    /// Whether a combination with weights ≥ 0, in which a strict inequality takes part, is 0. It would say that 0 &gt; 0.
    /// </summary>
    private static bool Cancel(Region region, List<Inequality> given)
    {
        List<Inequality> all = [new(1, IsStrict: true), .. given, .. TermBounds(region, given)];
        var monomials = all.SelectMany(inequality => inequality.Value.Terms).Select(term => term.Monomial).Distinct().ToList();
        Effort.Spend(monomials.Count * (long)all.Count / 4);
        var rows = monomials
            .Select(monomial => all.Select(inequality => inequality.Value.CoefficientOf(monomial)).ToList())
            .SelectMany(row => new Rational[][] { [.. row.Select(entry => entry.Re)], [.. row.Select(entry => entry.Im)] })
            .Where(row => row.Any(entry => !entry.IsZero))
            .ToList();
        return Simplex.Balance(rows, [.. all.Select(inequality => (Rational)(inequality.IsStrict ? 1 : 0))]) is { } weights
            && weights.All(weight => weight.Sign >= 0)
            && all.Where((inequality, i) => inequality.IsStrict && weights[i].Sign > 0).Any()
            && Scalar.Sum(all.Select((inequality, i) => weights[i] * inequality.Value)).IsZero;
    }

    /// <summary>What is known of the real part of each term by itself.</summary>
    private static IEnumerable<Inequality> TermBounds(Region region, List<Inequality> given)
    {
        var enclosure = new Enclosure(region.Box(region.Symbols, Precision), Precision);
        var parts = given.SelectMany(inequality => inequality.Value.Terms)
            .Where(term => !term.Monomial.IsOne && ((Scalar)term.Monomial).AsSymbol is null)
            .Select(term => ((Scalar)term).RealPart())
            .Where(part => !part.IsZero)
            .Select(part => part * (1 / part.SignedContent()))
            .Distinct();
        foreach (var part in parts)
        {
            var signs = PlainSigns.Of(part, region);
            if (!signs.HasFlag(SignSet.Positive | SignSet.Negative))
            {
                yield return new(signs.HasFlag(SignSet.Negative) ? -part : part, !signs.HasFlag(SignSet.Zero));
            }

            var bounds = Inequality.Within(part, enclosure.Of(part).Re.ToExtent());
            foreach (var bound in bounds.Where(bound => bound.Value != part && bound.Value != -part))
            {
                yield return bound;
            }
        }
    }
}
