namespace Cvq.CodeFixes;

/// <summary>Replaces a precondition that is refuted or unproved with the one that the program has.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class WeakestPreconditionFix() : ContractFix("CVQ0301", "CVQ0302")
{
    protected override Proposal? Propose(Occurrence occurrence) =>
        occurrence.Suggestion is { } weakest && occurrence.Attribute("Pre") is { } pre
            ? new(
                $"Change the precondition to {Layout.InTitle(weakest)}",
                [new TextChange(pre.ArgumentList!.Arguments[0].Expression.Span, Layout.Literal(weakest))],
                occurrence.IsProvedIn)
            : null;
}
