using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Cli.Sources;
using Cvq.Kernel.Proofs;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Verification;

/// <summary>What the analyzer said of one claim, or of a method whose claims it did not come to.</summary>
/// <param name="Method">The method.</param>
/// <param name="Diagnostics">One or more, in source order.</param>
internal sealed record Entry(QuantumMethod Method, ImmutableArray<Diagnostic> Diagnostics)
{
    public Verdict Verdict => Diagnostics.Max(Verdicts.Of);

    /// <summary>The claim's name, if it has one.</summary>
    public string? Claim => Property(DiagnosticProperties.Claim) is [_, ..] name ? name : null;

    /// <summary>The target frameworks for which this was said. Empty unless something else was said for another.</summary>
    public ImmutableArray<string> Frameworks { get; private init; } = [];

    /// <summary><c>Type.Method (Claim) [net8.0]</c></summary>
    public string Name =>
        Method.Name + (Claim is null ? "" : $" ({Claim})") + (Frameworks.IsEmpty ? "" : $" [{string.Join(", ", Frameworks)}]");

    /// <summary>Which of the method's claims it is about, if any.</summary>
    public int? ClaimIndex =>
        Property(DiagnosticProperties.ClaimIndex) is { } index ? int.Parse(index, CultureInfo.InvariantCulture) : null;

    /// <summary>The steps that the claim was allowed.</summary>
    public long Effort => long.Parse(Property(DiagnosticProperties.Effort) ?? "0", CultureInfo.InvariantCulture);

    /// <summary>What the kernel concluded, if the report kept that.</summary>
    public Theorem? Theorem { get; init; }

    public double Milliseconds =>
        Diagnostics.Max(each => double.Parse(each.Properties[DiagnosticProperties.Milliseconds]!, CultureInfo.InvariantCulture));

    /// <summary>Says once what is said alike for several target frameworks of a project.</summary>
    public static IEnumerable<Entry> Merge(IEnumerable<Entry> entries) => entries
        .GroupBy(entry => entry.Method.Project.File is { } file ? (file, entry.Method.Signature, entry.ClaimIndex) : (object)entry)
        .SelectMany(MergeOneClaim);

    private static IEnumerable<Entry> MergeOneClaim(IEnumerable<Entry> entries)
    {
        var outcomes = entries.GroupBy(entry => string.Join('\n', entry.Diagnostics.Select(DiagnosticText.Format))).ToList();
        bool dependsOnFramework = outcomes.Count > 1 && FrameworksOf(entries).Length > 1;
        return outcomes.Select(alike => dependsOnFramework ? alike.First() with { Frameworks = FrameworksOf(alike) } : alike.First());
    }

    private static ImmutableArray<string> FrameworksOf(IEnumerable<Entry> entries) =>
        [.. entries.Select(entry => entry.Method.Project.Framework).OfType<string>().Distinct()];

    private string? Property(string key) => Diagnostics[0].Properties.GetValueOrDefault(key);
}
