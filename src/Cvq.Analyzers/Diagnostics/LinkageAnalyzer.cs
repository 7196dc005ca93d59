using Cvq.Analyzers.Lowering.Linking;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Diagnostics;

/// <summary>
/// Checks that each library of a project was compiled against the bodies that will run. The library's own claims rest on
/// them, so this concerns a project that has no contract too.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LinkageAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.StaleLibrary];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationAction(Analyze);
    }

    private static void Analyze(CompilationAnalysisContext context)
    {
        foreach (string fault in Faults(context.Compilation, context.Options))
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.StaleLibrary.LinkedFor(context.Options), Location.None, fault));
        }
    }

    /// <summary>A file that cannot be read counts as a difference, since Roslyn would make a mere warning of the exception.</summary>
    private static List<string> Faults(Compilation compilation, AnalyzerOptions options)
    {
        try
        {
            return [.. new Linkage(compilation, new RuntimeAssemblies(compilation, options).Find).Faults()];
        }
        catch (IOException fault)
        {
            return [$"A library's calls cannot be compared with the bodies that will run. {fault.Message} Restore and build again."];
        }
    }
}
