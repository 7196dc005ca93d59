namespace Cvq.CodeFixes;

/// <summary>Writes the invariants that were found into their loops, if the method's other claims bear them.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class InvariantFix() : ContractFix("CVQ0300", "CVQ0304")
{
    private const string Indentation = "    ";

    protected override Proposal? Propose(Occurrence occurrence)
    {
        var changes = occurrence.Method.DescendantNodes().SelectMany(loop => Write(loop, occurrence)).ToImmutableArray();
        return changes.IsEmpty
            ? null
            : new("Write out the invariant that was found", changes, found => found.All(each => each.Severity != DiagnosticSeverity.Error));
    }

    private static TextChange[] Write(SyntaxNode loop, Occurrence occurrence)
    {
        if (((loop as WhileStatementSyntax)?.Statement ?? (loop as DoStatementSyntax)?.Statement) is not { } body
            || occurrence.Property(DiagnosticProperties.InvariantAt(loop.SpanStart)) is not { } text)
        {
            return [];
        }

        string call = $"{occurrence.Spell("Cvq.Ops", "Invariant")}({Layout.Literal(text)});";
        string outer = Layout.SpaceBefore(loop.GetFirstToken());
        string inner = outer == " " ? outer : outer + (outer.EndsWith("\t", StringComparison.Ordinal) ? "\t" : Indentation);
        return body switch
        {
            BlockSyntax { Statements: [var first, ..] } => [Layout.InsertBefore(first.GetFirstToken(), call)],
            BlockSyntax block =>
                [Layout.Insert(block.OpenBraceToken.Span.End, (Layout.SpaceBefore(block.CloseBraceToken) == " " ? " " : inner) + call)],
            _ => [new TextChange(BlankBefore(body), $"{outer}{{{inner}{call}{inner}"), Layout.Insert(body.Span.End, outer + "}")],
        };
    }

    /// <summary>The white space before a statement; none of it when a comment lies there.</summary>
    private static TextSpan BlankBefore(StatementSyntax body)
    {
        var gap = TextSpan.FromBounds(body.GetFirstToken().GetPreviousToken().Span.End, body.SpanStart);
        return string.IsNullOrWhiteSpace(body.SyntaxTree.GetText().ToString(gap)) ? gap : new TextSpan(body.SpanStart, 0);
    }
}
