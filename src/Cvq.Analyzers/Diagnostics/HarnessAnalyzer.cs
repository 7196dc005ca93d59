using Cvq.Analyzers.Generation.Harnesses;
using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Diagnostics;

/// <summary>Says why a <c>[Harness]</c> runs no tests, since a class without any would look like one whose tests all pass.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HarnessAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Descriptors.MisplacedHarness];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (!context.Symbol.Attributes("Harness").Any())
        {
            return;
        }

        var harness = new TestClass((INamedTypeSymbol)context.Symbol, context.Compilation);
        foreach (var (attribute, target) in harness.Targets)
        {
            if ((harness.Obstacle(target) ?? harness.WhyNotRun(context.CancellationToken)) is { } message)
            {
                var descriptor = Descriptors.MisplacedHarness.LinkedFor(context.Options);
                var diagnostic = Diagnostic.Create(descriptor, attribute.Syntax().GetLocation(), message);
                context.ReportDiagnostic(BlanketPragma.Overruled(diagnostic, context.Compilation));
            }
        }
    }
}
