using System.Text.RegularExpressions;

namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>The tokens of one line that holds any, read from left to right.</summary>
internal sealed partial class Line
{
    private const string Decimal = @"(?>[0-9]+(\.[0-9]*)?|\.[0-9]+)(?>([eE][+-]?[0-9]+)?)";
    private const int TabWidth = 4;

    private static readonly List<Token> NoTokens = [];

    private List<Token> tokens;
    private int position;

    private Line(List<Token> tokens, string margin, ImmutableArray<string> comments)
    {
        (this.tokens, Comments) = (tokens, comments);
        Indent = margin.Sum(c => c == '\t' ? TabWidth : 1);
        Place = tokens[0].Place with { End = tokens[^1].Place.End };
    }

    public int Indent { get; }

    public Place Place { get; }

    /// <summary>The comments above it and at its end.</summary>
    public ImmutableArray<string> Comments { get; }

    public Token Next => Peek(0);

    /// <summary>The names that stand in braces.</summary>
    public IEnumerable<string> Templates => tokens.Skip(1).Where((_, before) => tokens[before].Text == "{").Select(token => token.Text);

    public static IEnumerable<Line> Split(string path, string text)
    {
        var comments = new List<string>();
        foreach (var (line, number) in LineBreak().Split(text).Select((line, number) => (line, number)))
        {
            var tokens = new List<Token>();
            foreach (Match match in Lexeme().Matches(line))
            {
                if (match.Value[0] == '#')
                {
                    comments.Add(match.Value[1..].Trim());
                    continue;
                }

                tokens.Add(new(KindOf(match), match.Value, new(path, number, match.Index, match.Index + match.Length)));
            }

            if (tokens.Count > 0)
            {
                yield return new(tokens, line[..tokens[0].Place.Start], [.. comments]);
                comments.Clear();
            }
        }
    }

    public Token Peek(int ahead) =>
        position + ahead < tokens.Count ? tokens[position + ahead] : new(TokenKind.End, "", Place with { Start = Place.End });

    /// <summary>Whether the next token opens a bracket that only the line's last token closes.</summary>
    public bool IsRestBracketed()
    {
        int depth = 0;
        int closing = tokens.FindIndex(position, token => (depth += token.Text switch { "(" or "[" => 1, ")" or "]" => -1, _ => 0 }) == 0);
        return Next.Text == "[" || (Next.Text == "(" && closing == tokens.Count - 1);
    }

    public Token Take()
    {
        var token = Next;
        position = Math.Min(position + 1, tokens.Count);
        return token;
    }

    public bool Skip(string text)
    {
        bool isNext = Next.Text == text;
        position += isNext ? 1 : 0;
        return isNext;
    }

    public Token Expect(string text) => Next.Text == text ? Take() : throw Unexpected($"'{text}'");

    public Token Expect(TokenKind kind, string wanted) => Next.Kind == kind ? Take() : throw Unexpected(wanted);

    /// <summary>Lets go of the tokens, which have all been read.</summary>
    public void ExpectEnd()
    {
        Expect(TokenKind.End, "the end of the line");
        (tokens, position) = (NoTokens, 0);
    }

    public InputException Unexpected(string wanted) => Next.Place.Fault(
        $"Expected {wanted}, but found {Next.Description}.{(Next.Text == "^" ? " A power is written with **." : "")}");

    private static TokenKind KindOf(Match lexeme) =>
        lexeme.Groups[nameof(TokenKind.Number)].Success ? TokenKind.Number
        : lexeme.Groups[nameof(TokenKind.Name)].Success ? TokenKind.Name
        : lexeme.Groups[nameof(TokenKind.Text)].Success ? TokenKind.Text
        : TokenKind.Symbol;

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineBreak();

    /// <summary>As in Blackbird's grammar, a complex number without spaces is one token, sign included: 2*1+3j is 2 + 6i.</summary>
    [GeneratedRegex(
        $"""#.*|(?<Number>[+-]?({Decimal}[+-])?{Decimal}[jJ]|{Decimal})|(?<Name>[A-Za-z][A-Za-z0-9_]*)"""
            + """|(?<Text>"[^"]*")|\*\*|[\uD800-\uDBFF][\uDC00-\uDFFF]|[^\s\u200B\uFEFF]""",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Lexeme();
}
