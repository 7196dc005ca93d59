using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Printing;

/// <summary>Writes indicators as projectors and conditions.</summary>
internal static class Guards
{
    /// <summary>A product of indicators: a <c>proj</c> for each label that it fixes, and one bracket for the rest.</summary>
    public static (List<Glyph> Projectors, Glyph? Condition) Write(IEnumerable<Indicator> indicators, Composer composer)
    {
        List<Glyph> projectors = [];
        List<Indicator> rest = [];
        foreach (var indicator in indicators)
        {
            if (indicator is { Form.AsSymbol: Glyph { Labelled: { } register }, Extent.Point: { } label })
            {
                projectors.Add(Glyph.Of($"proj({register.Name}, {label})", indicator.Form));
            }
            else
            {
                rest.Add(indicator);
            }
        }

        return (projectors, rest.Count == 0 ? null : Bracket(Conjunction(rest, composer), rest));
    }

    /// <summary>Joins terms that differ only in guards that exclude each other: [k &lt; 0] + [k &gt; 0] is [k != 0].</summary>
    public static Scalar Join(Scalar x, Composer composer) => Scalar.Sum(x.Terms
        .GroupBy(
            term => term with { Monomial = term.Monomial.Without(atom => atom is Indicator) },
            term => term.Monomial.Indicators.ToList())
        .Select(group => composer.Shortest(
            group.Key * Scalar.Sum(group.Select(Product)),
            Disjunction([.. group], composer) is { } either ? group.Key * either : null)));

    /// <summary>form ∈ extent, such as <c>0 &lt; k(w) &amp;&amp; k(w) &lt; 10</c>.</summary>
    public static string Membership(Scalar form, Extent extent, Composer composer)
    {
        if (extent.Point is { } point)
        {
            return Compare(form - point, "==", composer);
        }

        var reach = form.AsSymbol?.Bounds ?? default;
        string? Side(Rational? end, bool isClosed, bool isImplied, int outward, bool isMirrored)
        {
            if (end is not { } value || isImplied)
            {
                return null;
            }

            // Among integers k > 0 reads better than k >= 1, but k >= 0 better than k > -1.
            bool opens = form.IsInteger && !value.IsZero;
            string relation = (outward < 0 ? ">" : "<") + (isClosed && !opens ? "=" : "");
            return Compare(form - value - (opens ? outward : 0), relation, composer, isMirrored);
        }

        string? high = Side(extent.High, extent.HasHigh, (extent.High, extent.HasHigh) == (reach.High, reach.HasHigh), 1, false);
        string? low = Side(extent.Low, extent.HasLow, (extent.Low, extent.HasLow) == (reach.Low, reach.HasLow), -1, high is not null);
        return string.Join(" && ", new[] { low, high }.OfType<string>());
    }

    public static Scalar Product(IEnumerable<Indicator> indicators) =>
        Scalar.Product(indicators.Select(indicator => (Scalar)indicator));

    private static Glyph Bracket(string condition, IEnumerable<Indicator> parts) =>
        new($"[{condition}]", GlyphShape.Guard, [.. parts.SelectMany(part => Glyph.FootprintOf(part.Symbols)).Distinct()]);

    private static string Conjunction(IEnumerable<Indicator> indicators, Composer composer) => string.Join(" && ", indicators
        .Select(indicator => Membership(indicator.Form, indicator.Extent, composer))
        .OrderBy(text => text.Length)
        .ThenBy(text => text, StringComparer.Ordinal));

    private static Scalar? Disjunction(List<List<Indicator>> cases, Composer composer)
    {
        bool areExclusive = cases.Count > 1 && cases.TrueForAll(one => one.Count > 0)
            && cases.SelectMany((one, j) => cases.Take(j).Select(other => Product(one) * Product(other))).All(both => both.IsZero);
        if (!areExclusive)
        {
            return null;
        }

        var shared = cases[0].Where(indicator => cases.TrueForAll(one => one.Contains(indicator))).ToList();
        var own = cases.Select(one => one.Except(shared).ToList()).OrderBy(one => one[0].Extent.Low).ToList();
        var otherwise = Condition.Not(Scalar.Sum(own.Select(Product)));
        string text = otherwise.Terms is [{ Monomial.Factors: [(Indicator { Extent.Point: { } point } gap, _)] }]
            ? Compare(gap.Form - point, "!=", composer)
            : string.Join(" || ", own.Select(one => Conjunction(one, composer)));
        var parts = own.SelectMany(one => one).ToList();
        var symbols = parts.SelectMany(part => part.Symbols).ToImmutableArray();
        return Glyph.Commute(symbols, symbols) ? Product(shared) * Bracket(text, parts) : null;
    }

    // "difference relation 0", with operators or else variables on the left, and the smallest coefficient there made 1.
    private static string Compare(Scalar difference, string relation, Composer composer, bool isMirrored = false)
    {
        difference = composer.Shortest(difference, Kinks.Remainders(difference, composer));
        var left = difference.Where(monomial => monomial.Symbols.Any(Glyph.IsOperator)) is { IsZero: false } operators ? operators
            : difference.Where(monomial => !monomial.IsConstant) is { IsZero: false } variables ? variables
            : difference.Where(monomial => !monomial.IsOne);
        var rising = left.Where(monomial => left.CoefficientOf(monomial) is { IsReal: true, Re.Sign: > 0 });
        if (rising.IsZero && left.Terms.All(term => term.Coefficient.IsReal))
        {
            (difference, left, relation) = (-difference, -left, Mirror(relation));
        }
        else if (left.Terms.All(term => term.Coefficient.IsReal && term.Monomial.Exponent.IsZero))
        {
            left = rising;
        }

        var scale = Rational.One / composer.Polish(left).Content();
        var (near, far) = (composer.Write(left * scale), composer.Write((left - difference) * scale));
        return isMirrored ? $"{far} {Mirror(relation)} {near}" : $"{near} {relation} {far}";
    }

    private static string Mirror(string relation) => relation[0] switch
    {
        '<' => relation.Replace('<', '>'),
        _ => relation.Replace('>', '<'),
    };
}
