using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Predicates;

namespace Cvq.Search.Printing;

/// <summary>
/// Writes values in the predicate language, as a physicist would. Read in the given scope, the text has the same value.
/// Printing has a budget of its own: it never uses up a claim's, and when it runs low the terms are written as they stand.
/// </summary>
public static class Printer
{
    private const int MostTermsInAMessage = 60;
    private const int MostCharactersInAMessage = 300;
    private const int HighestPrecision = 4096;

    public static string Print(Scalar value, Scope? scope = null) => Print(new Operator(value), scope);

    public static string Print(Operator value, Scope? scope = null) => Print(Predicate.Of(value), scope);

    public static string Print(Predicate value, Scope? scope = null)
    {
        using var budget = Effort.Begin(Shares.Printing);
        var names = new Naming(scope ?? Scope.Empty, value.Finite.Registers);
        string finite = Write(value.Finite, names, isFactor: false);
        if (value.Infinite.IsZero)
        {
            return finite;
        }

        string infinite = value.Infinite.Symbol.IsOne ? names.Infinity : $"{names.Infinity}*{Write(value.Infinite, names, isFactor: true)}";
        return value.Finite.IsZero ? infinite : $"{finite} + {infinite}";
    }

    /// <summary>Whether its text is a predicate. An integral with no closed form is written for people only.</summary>
    public static bool CanBeRead(Predicate value)
    {
        using var budget = Effort.Begin(Shares.Printing);
        return Effort.Attempt(Shares.Typesetting, () => !new[] { value.Finite, value.Infinite }
            .SelectMany(part => Domain.FactorsWithin(part.Symbol))
            .Any(factor => factor.Atom is Integral)).Value;
    }

    /// <summary>For a message: the same as <c>Print</c> when that is short, and otherwise its start and an ellipsis.</summary>
    public static string Abridge(Predicate value, Scope? scope = null)
    {
        var shown = value.Map(part => new(Scalar.Sum(part.Symbol.Terms.Take(MostTermsInAMessage).Select(term => (Scalar)term))));
        int terms = value.Finite.Symbol.Terms.Length + value.Infinite.Symbol.Terms.Length;
        bool isWhole = terms <= MostTermsInAMessage * 10;
        string text = Print(isWhole ? value : shown, scope);
        if (text.Length <= MostCharactersInAMessage)
        {
            return isWhole ? text : $"{text} + …";
        }

        int cut = Math.Max(
            text.LastIndexOf(" + ", MostCharactersInAMessage, StringComparison.Ordinal),
            text.LastIndexOf(" - ", MostCharactersInAMessage, StringComparison.Ordinal));
        return text.Prefix(cut < 0 ? MostCharactersInAMessage : cut + 3) + "…";
    }

    public static string Abridge(Operator value, Scope? scope = null) => Abridge(Predicate.Of(value), scope);

    public static string Abridge(Scalar value, Scope? scope = null) => Abridge(new Operator(value), scope);

    /// <summary>
    /// A real constant to so many significant digits, such as 76.8. One that no enclosure pins down, because it is
    /// astronomically large or cannot be told from 0, is written exactly.
    /// </summary>
    public static string Approximate(Scalar constant, int digits = 3)
    {
        using var budget = Effort.Begin(Shares.Printing);
        return (constant.AsRational ?? Effort.Attempt(Shares.Digits, () => Estimate(constant, digits)).Value) is { } value
            ? (value.Sign < 0 ? "-" : "") + Numerals.Rounded(value.Abs(), digits)
            : Abridge(new Operator(constant));
    }

    private static Rational? Estimate(Scalar constant, int digits)
    {
        int bits = (4 * digits) + 16;
        for (int precision = bits + 32; precision <= Math.Max(HighestPrecision, 4 * bits); precision *= 4)
        {
            var bounds = Enclosure.Of(constant, precision).Re;
            if (bounds is { IsBounded: true, Sign: not (null or 0) }
                && (bounds.Width.Magnitude < bounds.Middle.Magnitude - bits || EndsAgree(bounds.Abs(), digits)))
            {
                return Math.Abs(bounds.Middle.Magnitude) < FormulaLimits.Digits ? bounds.Middle.ToRational() : default(Rational?);
            }

            if (precision == bits + 32 && constant.Vanishes)
            {
                return Rational.Zero;
            }
        }

        return null;
    }

    private static bool EndsAgree(Interval positive, int digits) => positive is { Lower.Magnitude: > -128, Upper.Magnitude: < 128 }
        && Numerals.Rounded(positive.Lower.ToRational(), digits) == Numerals.Rounded(positive.Upper.ToRational(), digits);

    private static string Write(Operator value, Naming names, bool isFactor)
    {
        string Compose(bool polishes)
        {
            var composer = new Composer(names, polishes);
            Scalar[] forms = polishes ? [PhotonNumbers.Respell(value.Symbol), value.Symbol] : [value.Symbol];
            var best = composer.Shortest(forms.Distinct().Select(form => composer.Polish(Letters.Respell(form, composer))));
            string text = composer.Verbatim(best);
            return !isFactor ? Typesetter.Unwrap(text) : Typesetter.IsSum(best) ? $"({text})" : text;
        }

        return Effort.Attempt(Shares.Typesetting, () => Compose(polishes: true)).Value ?? Compose(polishes: false);
    }
}
