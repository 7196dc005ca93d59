namespace Cvq.CodeFixes;

/// <summary>Has a claim tested that could not be decided. One that is refuted is false, and is never left to a test.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class HarnessFix() : ContractFix("CVQ0302", "CVQ0305")
{
    protected override Proposal? Propose(Occurrence occurrence)
    {
        string? claim = occurrence.Property(DiagnosticProperties.Claim);
        if (claim is null || occurrence.Attribute("Pre")?.ArgumentList!.Arguments is not { } arguments)
        {
            return null;
        }

        string harness = $"{occurrence.Spell("Cvq", "Check")}.Harness";
        var change = arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == "Check") is { } check
            ? new TextChange(check.Expression.Span, harness)
            : Layout.Insert(arguments.Span.End, $", Check = {harness}");
        return new(
            "Leave the claim to the harness, tested and not proved",
            [change],
            found => found.Any(each => each.Id == Descriptors.LeftToHarness.Id && each.Properties[DiagnosticProperties.Claim] == claim));
    }
}
