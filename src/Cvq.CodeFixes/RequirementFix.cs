namespace Cvq.CodeFixes;

/// <summary>Adds the <c>Requires</c> that keeps an argument in its domain, unless no parameter values would be left.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class RequirementFix() : ContractFix("CVQ0202")
{
    protected override Proposal? Propose(Occurrence occurrence)
    {
        if (occurrence.Suggestion is not { } condition)
        {
            return null;
        }

        string attribute = $"[{occurrence.SpellAttribute("Requires")}({Layout.Literal(condition)})]";
        return new(
            $"Require {Layout.InTitle(condition)}",
            [Layout.InsertBefore(occurrence.Method.GetFirstToken(), attribute)],
            found => !found.Any(each => each.Id is "CVQ0105" or "CVQ0108" || SuggestionOf(each) == condition));
    }

    protected override bool Clash(TextChange first, TextChange second) => first == second;

    private static string? SuggestionOf(Diagnostic diagnostic) =>
        diagnostic.Properties.TryGetValue(DiagnosticProperties.Suggestion, out string? text) ? text : null;
}
