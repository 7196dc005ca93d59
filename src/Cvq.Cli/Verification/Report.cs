using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Cli.Sources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Cli.Verification;

/// <summary>From best to worst, so that the worst of a claim's diagnostics decides.</summary>
internal enum Verdict
{
    Proved,

    /// <summary>A postcondition alone, which claims nothing.</summary>
    Inferred,
    Unproved,
    Refuted,

    /// <summary>The method or the claim has a fault that takes the place of a verdict.</summary>
    Invalid,
}

/// <summary>What the analyzer said of one claim, or of a method whose claims it did not come to.</summary>
/// <param name="Name"><c>Type.Method</c>, with the claim's name if it has one.</param>
/// <param name="Verdict">What the diagnostics amount to.</param>
/// <param name="Milliseconds">How long it took.</param>
/// <param name="Diagnostics">In source order.</param>
internal sealed record Entry(string Name, Verdict Verdict, double Milliseconds, ImmutableArray<Diagnostic> Diagnostics);

/// <summary>The analyzer's diagnostics, claim by claim and in source order.</summary>
internal sealed record Report(ImmutableArray<Entry> Entries)
{
    public bool IsAllProved => Entries.All(entry => entry.Verdict is Verdict.Proved or Verdict.Inferred);

    /// <summary>Suppressed diagnostics are included: silencing a verdict does not change it.</summary>
    public static async Task<Report> MakeAsync(UserProject project, CancellationToken cancellation)
    {
        var options = new CompilationWithAnalyzersOptions(
            project.Options,
            onAnalyzerException: null,
            concurrentAnalysis: true,
            logAnalyzerExecutionTime: false,
            reportSuppressedDiagnostics: true);
        var analysis = project.Compilation.WithAnalyzers([new ContractAnalyzer()], options);
        var diagnostics = DiagnosticText.InSourceOrder(await analysis.GetAnalyzerDiagnosticsAsync(cancellation));
        return new([.. diagnostics.GroupBy(SubjectOf, (subject, group) => EntryOf(subject.Name, [.. group]))]);
    }

    /// <summary>Overloads share a name, so the declaration is part of the key.</summary>
    private static (string Name, string? Index, SyntaxNode? Declaration) SubjectOf(Diagnostic diagnostic)
    {
        string? Property(string key) => diagnostic.Properties.GetValueOrDefault(key);

        string claim = Property(DiagnosticProperties.Claim) is [_, ..] name ? $" ({name})" : "";
        var node = diagnostic.Location.SourceTree?.GetRoot().FindNode(diagnostic.Location.SourceSpan);
        return (
            $"{Property(DiagnosticProperties.Type)}.{Property(DiagnosticProperties.Method)}{claim}",
            Property(DiagnosticProperties.ClaimIndex),
            node?.FirstAncestorOrSelf<MemberDeclarationSyntax>());
    }

    private static Entry EntryOf(string name, ImmutableArray<Diagnostic> diagnostics) => new(
        name,
        diagnostics.Max(VerdictOf),
        diagnostics.Max(each =>
            double.Parse(each.Properties.GetValueOrDefault(DiagnosticProperties.Milliseconds) ?? "0", CultureInfo.InvariantCulture)),
        diagnostics);

    private static Verdict VerdictOf(Diagnostic diagnostic) => diagnostic.Id switch
    {
        "CVQ0300" => Verdict.Proved,
        "CVQ0304" => Verdict.Inferred,
        "CVQ0301" => Verdict.Refuted,
        "CVQ0302" or "CVQ0303" or "CVQ0305" or "CVQ0306" or "CVQ0399" => Verdict.Unproved,
        _ => Verdict.Invalid,
    };
}
