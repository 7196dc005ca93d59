using Cvq.Syntax.Predicates;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.CodeFixes;

/// <summary>Lays out new text like the text around it, and moves nothing that the user wrote.</summary>
internal static class Layout
{
    private const int LongestInTitle = 60;

    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    /// <summary>Puts text before a token: on a line of its own if the token starts its line.</summary>
    public static TextChange InsertBefore(SyntaxToken token, string text) => Insert(token.SpanStart, text + SpaceBefore(token));

    /// <summary>The line break and the indentation of a token that starts its line, and a blank for any other.</summary>
    public static string SpaceBefore(SyntaxToken token)
    {
        var text = token.SyntaxTree!.GetText();
        var line = text.Lines.GetLineFromPosition(token.SpanStart);
        string indentation = text.ToString(TextSpan.FromBounds(line.Start, token.SpanStart));
        return line.LineNumber > 0 && string.IsNullOrWhiteSpace(indentation)
            ? text.ToString(TextSpan.FromBounds(text.Lines[line.LineNumber - 1].End, token.SpanStart))
            : " ";
    }

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string InTitle(string formula) =>
        formula.Length <= LongestInTitle ? $"'{formula}'" : $"'{formula.Prefix(LongestInTitle)}…'";
}
