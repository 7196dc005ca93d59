using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.CodeFixes;

/// <summary>Changes to the text of one file.</summary>
/// <param name="Title">What the editor's menu says.</param>
/// <param name="Changes">In terms of the text as it is now.</param>
/// <param name="Succeeds">If given, the fix is offered only when this holds of the diagnostics that the changed method gets.</param>
public sealed record Proposal(string Title, ImmutableArray<TextChange> Changes, Func<ImmutableArray<Diagnostic>, bool>? Succeeds = null);

/// <summary>Offers the proposal for a diagnostic once it has been tried, and applies those of a whole file together.</summary>
public abstract class ContractFix(params string[] ids) : CodeFixProvider
{
    /// <summary>One for all fixes, since it remembers its verdicts and the editor asks again at each move of the caret.</summary>
    private static readonly ContractAnalyzer Analyzer = new();

    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = [.. ids];

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (await TriedProposal(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false) is { } proposal)
            {
                var action = CodeAction.Create(proposal.Title, stop => Apply(context.Document, proposal.Changes, stop), GetType().Name);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    public sealed override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(async (context, document, diagnostics) =>
    {
        var changes = new List<TextChange>();
        foreach (var diagnostic in diagnostics.OrderBy(each => each.Location.SourceSpan.Start))
        {
            var proposal = await TriedProposal(document, diagnostic, context.CancellationToken).ConfigureAwait(false);
            if (proposal is not null && !proposal.Changes.Any(change => changes.Exists(earlier => Clash(earlier, change))))
            {
                changes.AddRange(proposal.Changes);
            }
        }

        return await Apply(document, changes, context.CancellationToken).ConfigureAwait(false);
    });

    /// <summary>Null when this fix has nothing for the diagnostic.</summary>
    protected abstract Proposal? Propose(Occurrence occurrence);

    /// <summary>Whether two changes cannot both be made. Several diagnostics may ask for one and the same.</summary>
    protected virtual bool Clash(TextChange first, TextChange second) => first.Span.IntersectsWith(second.Span);

    private static async Task<Document> Apply(Document document, IEnumerable<TextChange> changes, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(changes.OrderBy(change => change.Span.Start)));
    }

    private async Task<Proposal?> TriedProposal(Document document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model
            || Occurrence.Of(diagnostic, model, cancellation) is not { } occurrence
            || Propose(occurrence) is not { } proposal)
        {
            return null;
        }

        if (proposal.Succeeds is null)
        {
            return proposal;
        }

        var changed = await Apply(document, proposal.Changes, cancellation).ConfigureAwait(false);
        var after = (await changed.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        int growth = after.SyntaxTree.Length - model.SyntaxTree.Length;
        var method = new TextSpan(occurrence.Method.SpanStart, occurrence.Method.Span.Length + growth);
        var found = await after.Compilation.WithAnalyzers([Analyzer], document.Project.AnalyzerOptions)
            .GetAnalyzerSemanticDiagnosticsAsync(after, method, cancellation).ConfigureAwait(false);
        return proposal.Succeeds([.. found.Where(each => method.Contains(each.Location.SourceSpan))]) ? proposal : null;
    }
}
