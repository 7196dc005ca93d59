using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Cli.Sources;

/// <summary>
/// The tool's severities. No setting hides a diagnostic of Cvq's, and nothing that a setting could hide, such as the use of an
/// <c>[Experimental]</c> API, is a reason to withhold a verdict. The compiler's true errors cannot be configured, and so remain.
/// </summary>
internal sealed class VerdictsOnly : SyntaxTreeOptionsProvider
{
    public const string AnalyzerFailure = "AD0001";

    public static CSharpCompilationOptions In(CSharpCompilationOptions options) => options
        .WithWarningLevel(1)
        .WithGeneralDiagnosticOption(ReportDiagnostic.Default)
        .WithSpecificDiagnosticOptions([])
        .WithSyntaxTreeOptionsProvider(new VerdictsOnly());

    public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) => GeneratedKind.Unknown;

    public override bool TryGetDiagnosticValue(
        SyntaxTree tree, string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity) =>
        TryGetGlobalDiagnosticValue(diagnosticId, cancellationToken, out severity);

    public override bool TryGetGlobalDiagnosticValue(
        string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity)
    {
        bool isKept = diagnosticId.StartsWith("CVQ", StringComparison.Ordinal) || diagnosticId == AnalyzerFailure;
        severity = isKept ? ReportDiagnostic.Default : ReportDiagnostic.Suppress;
        return true;
    }
}
