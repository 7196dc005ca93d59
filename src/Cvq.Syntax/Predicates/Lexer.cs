using System.Globalization;
using System.Text;
using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Predicates;

/// <summary>Cuts a formula into tokens. It refuses nothing: a stray character is a sign that the parser has no use for.</summary>
internal sealed class Lexer
{
    private static readonly string[] Digraphs = ["**", "<=", ">=", "==", "!=", "&&", "||", "=<", "=>", "<>"];

    private readonly string text;
    private readonly StringBuilder spelling = new();
    private int position;

    private Lexer(string text) => this.text = text;

    /// <summary>The tokens, and then one of kind <see cref="TokenKind.End"/>.</summary>
    public static List<Token> Tokenize(string text)
    {
        var lexer = new Lexer(text);
        List<Token> tokens = [];
        do
        {
            Effort.Spend();
            tokens.Add(lexer.Next());
        }
        while (tokens[tokens.Count - 1].Kind != TokenKind.End);
        return tokens;
    }

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool StartsName(char c) => char.IsLetter(c) || c == '_';

    private static bool ContinuesName(char c) =>
        StartsName(c) || char.IsDigit(c) || c is >= '₀' and <= '₉'
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private Token Next()
    {
        while (position < text.Length && Typography.IsBlank(text[position]))
        {
            position++;
        }

        int start = position;
        spelling.Clear();
        var kind = position == text.Length ? TokenKind.End
            : IsDigit(Peek()) || (Peek() == '.' && IsDigit(Peek(1))) ? ReadNumber()
            : StartsName(Peek()) || (Peek() == '@' && StartsName(Peek(1))) ? ReadName()
            : Typography.Lowered(Peek()) is not null ? ReadSuperscript()
            : ReadSign();
        return new(kind, spelling.ToString(), new(start, position - start));
    }

    private TokenKind ReadNumber()
    {
        ReadDigits();
        if (Peek() == '.')
        {
            Take();
            ReadDigits();
        }

        if (Peek() is 'e' or 'E' && (IsDigit(Peek(1)) || (Peek(1) is '+' or '-' && IsDigit(Peek(2)))))
        {
            Take();
            Take();
            ReadDigits();
        }

        return TokenKind.Number;
    }

    private void ReadDigits()
    {
        while (IsDigit(Peek()))
        {
            Take();
            position += Peek() == '_' && IsDigit(Peek(1)) ? 1 : 0;
        }
    }

    private TokenKind ReadName()
    {
        position += Peek() == '@' ? 1 : 0;
        while (ContinuesName(Peek()))
        {
            Take(Peek() is >= '₀' and <= '₉' ? (char)(Peek() - '₀' + '0') : Peek());
        }

        return TokenKind.Name;
    }

    private TokenKind ReadSuperscript()
    {
        do
        {
            Take(Typography.Lowered(Peek()));
        }
        while (Typography.Lowered(Peek()) is { } digit && IsDigit(digit));
        if (IsDigit(spelling[spelling.Length - 1]))
        {
            return TokenKind.Superscript;
        }

        // A raised sign with no digits, as in a⁺, is not the operator that it looks like.
        spelling[0] = text[position - 1];
        return TokenKind.Sign;
    }

    private TokenKind ReadSign()
    {
        if (Array.Find(Digraphs, pair => pair[0] == Peek() && pair[1] == Peek(1)) is { } digraph)
        {
            position += 2;
            spelling.Append(digraph == "**" ? "^" : digraph);
            return TokenKind.Sign;
        }

        var ligature = Typography.Ligature(Peek());
        Take();
        if (ligature is not var (kind, plain))
        {
            return TokenKind.Sign;
        }

        spelling.Clear().Append(plain);
        return kind;
    }

    private char Peek(int ahead = 0) => position + ahead < text.Length ? Typography.Read(text, position + ahead).Plain : '\0';

    private void Take(char? spelt = null)
    {
        var (plain, width) = Typography.Read(text, position);
        spelling.Append(spelt ?? plain);
        position += width;
    }
}
