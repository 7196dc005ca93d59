using System.Globalization;

namespace Cvq.Syntax.Predicates;

/// <summary>What the characters of a typeset formula stand for. Tables, since Unicode normalisation varies with the machine.</summary>
public static class Typography
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const string GreekLetters = "αβγδεζηθικλμνξοπρστυφχψω";

    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
        "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    /// <summary>A name with its Greek letters spelt out: <c>sigma1</c> for <c>σ1</c>, <c>Delta</c> for <c>Δ</c>.</summary>
    public static string SpellOut(string name) => string.Concat(name.Select(SpellOut));

    /// <summary>Includes the invisible marks that come along with copied text.</summary>
    internal static bool IsBlank(char c) => char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    /// <summary>The digit or sign that a raised character shows.</summary>
    internal static char? Lowered(char c) => c switch
    {
        '⁻' => '-',
        '⁺' => '+',
        _ => Raised.IndexOf(c) is >= 0 and var digit ? (char)('0' + digit) : null,
    };

    /// <summary>The keyboard's character for the one at <paramref name="index"/>, and how many UTF-16 units that took.</summary>
    internal static (char Plain, int Width) Read(string text, int index) =>
        char.IsSurrogatePair(text, index) ? (Upright(char.ConvertToUtf32(text, index)), 2) : (Plain(text[index]), 1);

    /// <summary>The token that a single character stands for, where that is not the character itself.</summary>
    internal static (TokenKind Kind, string Text)? Ligature(char c) => c switch
    {
        '≤' or '⩽' or '≦' => (TokenKind.Sign, "<="),
        '≥' or '⩾' or '≧' => (TokenKind.Sign, ">="),
        '≠' => (TokenKind.Sign, "!="),
        '∧' or '&' => (TokenKind.Sign, "&&"),
        '∨' => (TokenKind.Sign, "||"),
        '∞' => (TokenKind.Name, "∞"),
        '½' => (TokenKind.Number, "0.5"),
        '¼' => (TokenKind.Number, "0.25"),
        '¾' => (TokenKind.Number, "0.75"),
        _ => null,
    };

    private static char Plain(char c) => c switch
    {
        '−' or (>= '\u2010' and <= '\u2015') or '\uFE63' => '-',
        '·' or '×' or '⋅' or '∙' or '•' or '∗' or '⨯' or '\u0387' => '*',
        '÷' or '∕' or '⁄' => '/',
        '¬' => '!',
        'ˆ' => '^',
        '∆' => 'Δ',
        'ℎ' => 'h',
        >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFF01 + '!'),
        _ => c,
    };

    // The block of bold and italic letters is 13 Latin alphabets of 52 and then 5 Greek ones of 58.
    private static char Upright(int code) => code switch
    {
        >= 0x1D400 and < 0x1D6A4 => "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"[(code - 0x1D400) % 52],
        >= 0x1D6A8 and < 0x1D7CA =>
            "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ"[(code - 0x1D6A8) % 58],
        _ => '\uFFFD',
    };

    private static string SpellOut(char letter)
    {
        int variant = "\u00B5ϵϑϰϕϱς".IndexOf(letter);
        char small = variant >= 0 ? "μεθκφρσ"[variant] : letter is >= 'Α' and <= 'Ω' ? (char)(letter - 'Α' + 'α') : letter;
        if (GreekLetters.IndexOf(small) is not (>= 0 and var index))
        {
            return letter.ToString();
        }

        string name = GreekNames[index];
        return char.IsUpper(letter) ? char.ToUpperInvariant(name[0]) + name.Substring(1) : name;
    }
}
