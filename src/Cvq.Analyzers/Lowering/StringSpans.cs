using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Analyzers.Lowering;

/// <summary>Finds where the characters of a constant string were written.</summary>
public static class StringSpans
{
    /// <summary>
    /// The source of each character of the string's value. What comes from a named constant is placed at the name, which keeps a
    /// diagnostic inside its method.
    /// </summary>
    public static ValueList<TextSpan> Of(ExpressionSyntax text, SemanticModel model) =>
        Pieces(text).SelectMany(piece => Characters(piece, model)).ToValueList();

    private static IEnumerable<SyntaxNode> Pieces(ExpressionSyntax text) =>
        text.DescendantNodesAndSelf(Joins).Where(node => !Joins(node));

    private static bool Joins(SyntaxNode node) =>
        node.Kind() is SyntaxKind.AddExpression or SyntaxKind.ParenthesizedExpression or SyntaxKind.InterpolatedStringExpression;

    private static IEnumerable<TextSpan> Characters(SyntaxNode piece, SemanticModel model)
    {
        string value = piece switch
        {
            LiteralExpressionSyntax literal => literal.Token.Value as string,
            InterpolatedStringTextSyntax part => Unbraced(part),
            InterpolationSyntax hole => model.GetConstantValue(hole.Expression).Value as string,
            _ => model.GetConstantValue(piece).Value as string,
        } ?? "";
        var token = piece.GetFirstToken();
        var spans = (piece, token.Kind()) switch
        {
            (LiteralExpressionSyntax, SyntaxKind.StringLiteralToken) =>
                token.IsVerbatimStringLiteral() ? Quoted(token, 2, 1, escapes: false) : Quoted(token, 1, 1, escapes: true),
            (LiteralExpressionSyntax, SyntaxKind.SingleLineRawStringLiteralToken) =>
                Run(token.SpanStart + ((token.Span.Length - value.Length) / 2), value.Length),
            (LiteralExpressionSyntax, SyntaxKind.MultiLineRawStringLiteralToken) => RawLines(token),
            (InterpolatedStringTextSyntax, _) => Run(token.SpanStart, token.Span.Length),
            _ => [],
        };
        return spans.Count == value.Length ? spans : Enumerable.Repeat(piece.Span, value.Length);
    }

    private static string Unbraced(InterpolatedStringTextSyntax part) => part.TextToken.ValueText.Replace("{{", "{").Replace("}}", "}");

    private static List<TextSpan> Run(int start, int length) => [.. Enumerable.Range(start, length).Select(at => new TextSpan(at, 1))];

    private static List<TextSpan> Quoted(SyntaxToken token, int opening, int closing, bool escapes)
    {
        string source = token.Text;
        var spans = new List<TextSpan>();
        for (int at = opening, width; at < source.Length - closing; at += width)
        {
            width = source[at] == '"' ? 2 : escapes && source[at] == '\\' ? EscapeWidth(source, at) : 1;
            bool isSurrogatePair = width == 10 && string.CompareOrdinal(source, at + 2, "0000", 0, 4) != 0;
            spans.AddRange(Enumerable.Repeat(new TextSpan(token.SpanStart + at, width), isSurrogatePair ? 2 : 1));
        }

        return spans;
    }

    private static int EscapeWidth(string source, int at) => source[at + 1] switch
    {
        'u' => 6,
        'U' => 10,
        'x' => 2 + source.Substring(at + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
        _ => 2,
    };

    /// <summary>The lines between the delimiters, less the indentation of the closing one and the last line break.</summary>
    private static List<TextSpan> RawLines(SyntaxToken token)
    {
        var lines = SourceText.From(token.Text).Lines;
        int indentation = lines[lines.Count - 1].ToString().IndexOf('"');
        var spans = new List<TextSpan>();
        for (int index = 1; index < lines.Count - 1; index++)
        {
            var line = lines[index];
            int start = Math.Min(line.Start + indentation, line.End);
            spans.AddRange(Run(token.SpanStart + start, (index == lines.Count - 2 ? line.End : line.EndIncludingLineBreak) - start));
        }

        return spans;
    }
}
