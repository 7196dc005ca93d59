using Cvq.Algebra.Scalars;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Printing;

/// <summary>Writes a scalar term by term: operators first, by falling degree, and numbers last.</summary>
internal sealed class Typesetter(Composer composer)
{
    private readonly Dictionary<Monomial, ProductText> products = [];

    /// <summary>Whether its text has several summands, as that of one complex coefficient may.</summary>
    public static bool IsSum(Scalar x) => x.Terms is [_, _, ..] or [{ Coefficient: { Re.IsZero: false, Im.IsZero: false } }];

    /// <summary>Whether its text is one word, call or bracket.</summary>
    public static bool IsTight(Scalar x) => x.AsRational is { } number
        ? number.Sign >= 0 && Numerals.Decimal(number) is not null
        : x.Terms is [{ Coefficient.IsOne: true, Monomial: { Exponent.IsZero: true, Factors: [(var atom, 1)] } }]
            && atom is not (Reciprocal or Glyph { Shape: GlyphShape.Compound });

    /// <summary>The text without parentheses that enclose all of it.</summary>
    public static string Unwrap(string text)
    {
        int open = 0;
        return text[0] == '(' && text.TakeWhile(c => (open += c == '(' ? 1 : c == ')' ? -1 : 0) > 0).Count() == text.Length - 1
            ? text.Substring(1, text.Length - 2)
            : text;
    }

    public string Write(Scalar x)
    {
        var summands = Sorted(x).SelectMany(Summands).ToList();
        if (summands.FindIndex(summand => !summand.IsNegative) is > 0 and var positive)
        {
            summands.Insert(0, summands[positive]);
            summands.RemoveAt(positive + 1);
        }

        return summands.Count == 0 ? "0" : string.Concat(summands.Select((summand, j) =>
            (summand.IsNegative ? (j == 0 ? "-" : " - ") : (j == 0 ? "" : " + ")) + summand.Text));
    }

    /// <summary>The sign that makes a sum read best: <c>1 - t</c>, <c>q(a) - 1</c>.</summary>
    public int Orientation(Scalar x)
    {
        var terms = Sorted(x).ToList();
        return x.Symbols.Any(Glyph.IsOperator) ? terms.Max(SignOf)
            : Math.Sign(terms.Sum(SignOf)) is not 0 and var most ? most
            : SignOf(terms[^1].Monomial.IsOne ? terms[^1] : terms[0]);
    }

    /// <summary>The sign of the term that would be written first if all were positive.</summary>
    public int LeadingSign(Scalar x) => SignOf(Sorted(x).First());

    private static int SignOf(Term term) => term.Coefficient.Re.IsZero ? term.Coefficient.Im.Sign : term.Coefficient.Re.Sign;

    private IEnumerable<Term> Sorted(Scalar x) => x.Terms
        .Select(term => (Term: term, Text: ProductOf(term.Monomial)))
        .OrderByDescending(pair => pair.Text.Degree)
        .ThenBy(pair => pair.Term.Monomial.IsOne)
        .ThenBy(pair => pair.Text.Key, StringComparer.Ordinal)
        .Select(pair => pair.Term);

    private IEnumerable<(bool IsNegative, string Text)> Summands(Term term)
    {
        var product = ProductOf(term.Monomial);
        Effort.Spend(1 + (product.Key.Length / 64));
        return new[] { (Part: term.Coefficient.Re, Unit: (string?)null), (Part: term.Coefficient.Im, Unit: composer.Names.ImaginaryUnit) }
            .Where(pair => !pair.Part.IsZero)
            .Select(pair => (pair.Part.Sign < 0, Quotient(pair.Part.Abs() * product.Scale, pair.Unit, product)));
    }

    private static string Quotient(Rational size, string? unit, ProductText product)
    {
        string? number = Numerals.Decimal(size);
        string[] above = [.. new[] { number ?? Numerals.Decimal(size.Numerator), unit }.OfType<string>(), .. product.Above];
        string[] below = number is null ? [Numerals.Decimal(size.Denominator)!, .. product.Below] : [.. product.Below];
        string numerator = string.Join("*", above.Skip(above is ["1", _, ..] ? 1 : 0));
        return below switch
        {
            [] => numerator,
            [var only] => $"{numerator}/{only}",
            _ => $"{numerator}/({string.Join("*", below)})",
        };
    }

    private ProductText ProductOf(Monomial monomial) =>
        products.TryGetValue(monomial, out var known) ? known : products[monomial] = ProductText.Of(monomial, composer);
}
