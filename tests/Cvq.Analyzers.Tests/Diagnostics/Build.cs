using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Tests.Diagnostics;

/// <summary>Does to a source file what a build does: generates, compiles and analyses.</summary>
internal static class Build
{
    public static Task<IReadOnlyList<Diagnostic>> Diagnose(string source, params string[] suppressed) =>
        Diagnose(Snippet.Compile(source), suppressed);

    public static Task<IReadOnlyList<Diagnostic>> Diagnose(CSharpCompilation compilation, params string[] suppressed) =>
        DiagnoseWith(new(), compilation, suppressed);

    public static async Task<IReadOnlyList<Diagnostic>> DiagnoseWith(
        ContractAnalyzer analyzer, CSharpCompilation compilation, params string[] suppressed)
    {
        var options = compilation.Options.WithSpecificDiagnosticOptions(suppressed.ToDictionary(id => id, _ => ReportDiagnostic.Suppress));
        CSharpGeneratorDriver.Create(new PrimitiveGenerator())
            .RunGeneratorsAndUpdateCompilation(compilation.WithOptions(options), out var generated, out _);
        var all = await generated.WithAnalyzers([analyzer, new HarnessAnalyzer()]).GetAllDiagnosticsAsync();
        Assert.DoesNotContain(all, each => each.Id == "AD0001" || (each.Severity == DiagnosticSeverity.Error && !IsOurs(each)));
        return [.. all.Where(IsOurs).OrderBy(each => each.Location.SourceSpan.Start)];
    }

    private static bool IsOurs(Diagnostic diagnostic) => diagnostic.Id.StartsWith("CVQ", StringComparison.Ordinal);
}
