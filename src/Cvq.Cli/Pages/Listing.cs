using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Pages;

/// <summary>The source of a declaration, with its comments, line numbers and colours.</summary>
internal static class Listing
{
    private const int MostLines = 200;

    public static Html Of(SyntaxNode declaration)
    {
        var source = declaration.SyntaxTree.GetText();
        int start = declaration.GetLeadingTrivia().Where(IsComment).Select(each => each.FullSpan.Start).Append(declaration.SpanStart).Min();
        var (first, last) = (source.Lines.GetLinePosition(start), source.Lines.GetLinePosition(declaration.Span.End));
        var coloured = Coloured(declaration).ToLookup(each => each.Line);

        Html Line(TextLine line)
        {
            // The first line's indentation is taken off every line that has it.
            int margin = line.ToString().TakeWhile(char.IsWhiteSpace).Take(first.Character).Count();
            var (from, to) = (Math.Max(start, line.Start + margin), Math.Min(line.End, declaration.Span.End));
            var pieces = new List<Html>();
            foreach (var (_, whole, kind) in coloured[line.LineNumber])
            {
                if (whole.Overlap(TextSpan.FromBounds(from, to)) is { } span)
                {
                    string before = source.ToString(TextSpan.FromBounds(from, span.Start));
                    pieces.Add($"""{before}<span class="{kind}">{source.ToString(span)}</span>""");
                    from = span.End;
                }
            }

            string rest = source.ToString(TextSpan.FromBounds(from, to));
            return $"{Html.Join(pieces)}{rest}";
        }

        return Numbered(source, first.Line, last.Line - first.Line + 1, Line);
    }

    /// <summary>A file that is not C#, whole and uncoloured.</summary>
    public static Html OfFile(SourceText source) => Numbered(source, 0, source.Lines.Count, line => $"{line.ToString()}");

    private static Html Numbered(SourceText source, int first, int count, Func<TextLine, Html> show)
    {
        var lines = Html.Each(
            source.Lines.Skip(first).Take(Math.Min(count, MostLines)),
            line => $"""<span class="line" data-line="{line.LineNumber + 1}">{show(line)}{"\n"}</span>""");
        string? more = count > MostLines ? $"… {count - MostLines} more lines" : null;
        return $"""<pre class="source"><code>{lines}{more}</code></pre>""";
    }

    private static bool IsComment(SyntaxTrivia trivia) => trivia.Kind() is SyntaxKind.SingleLineCommentTrivia
        or SyntaxKind.MultiLineCommentTrivia or SyntaxKind.SingleLineDocumentationCommentTrivia
        or SyntaxKind.MultiLineDocumentationCommentTrivia;

    /// <summary>The spans that have a colour, in order, each under every line that it touches.</summary>
    private static IEnumerable<(int Line, TextSpan Span, string Kind)> Coloured(SyntaxNode declaration)
    {
        var tokens = declaration.DescendantTokens().Select(token => (token.Span, Kind: token switch
        {
            _ when token.IsKeyword() => "keyword",
            { Value: string } when token.Parent.IsKind(SyntaxKind.StringLiteralExpression) => "string",
            _ => token.IsKind(SyntaxKind.NumericLiteralToken) ? "number" : "",
        }));
        var comments = declaration.DescendantTrivia().Where(IsComment).Select(trivia => (Span: trivia.FullSpan, Kind: "comment"));
        return
            from each in tokens.Concat(comments)
            where each.Kind.Length > 0
            orderby each.Span.Start
            let lines = declaration.SyntaxTree.GetLineSpan(each.Span).Span
            from line in Enumerable.Range(lines.Start.Line, lines.End.Line - lines.Start.Line + 1)
            select (line, each.Span, each.Kind);
    }
}
