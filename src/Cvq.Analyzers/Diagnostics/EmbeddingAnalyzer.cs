using System.Diagnostics.CodeAnalysis;
using Cvq.Analyzers.Generation;
using Cvq.Analyzers.Incremental;
using Cvq.Analyzers.Lowering;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Diagnostics;

/// <summary>
/// Compares each embedded IR with the method as it is compiled, since a generator does not see what other generators add. It waits
/// for the end of a compilation, for an editor may run generators only on saving, and hold stale IR in between.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EmbeddingAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.WrongEmbedding];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationAction(Analyze);
    }

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "No model is handed to a compilation action.")]
    private static void Analyze(CompilationAnalysisContext context)
    {
        var (compilation, cancellation) = (context.Compilation, context.CancellationToken);
        var embedded = EmbeddedRoutines.In(compilation.Assembly);
        foreach (var model in compilation.SyntaxTrees.Where(_ => embedded.Count > 0).Select(tree => compilation.GetSemanticModel(tree)))
        {
            var members = model.SyntaxTree.GetRoot(cancellation).DescendantNodes(node => node is not BaseMethodDeclarationSyntax);
            foreach (var syntax in members.OfType<MethodDeclarationSyntax>())
            {
                if (MethodLowering.QuantumMethodAt(syntax, model, cancellation) is { } method
                    && !EmbeddedRoutines.IsFileLocal(method.ContainingType)
                    && embedded[EmbeddedRoutines.KeyOf(method)].Any(entry => !Describes(entry, syntax, method, model, cancellation)))
                {
                    var diagnostic = Diagnostic.Create(
                        Descriptors.WrongEmbedding.LinkedFor(context.Options),
                        syntax.Identifier.GetLocation(),
                        $"The IR that other projects would prove through is not that of '{method.Name}' as it is compiled, for a name in "
                        + "it now means something that another source generator adds. Rename that, or write it in a file of your own.");
                    context.ReportDiagnostic(BlanketPragma.Overruled(diagnostic, compilation));
                }
            }
        }
    }

    /// <summary>A fault counts as a difference, since Roslyn would make a mere warning of it.</summary>
    private static bool Describes(
        EmbeddedRoutine entry, SyntaxNode syntax, IMethodSymbol method, SemanticModel model, CancellationToken cancellation)
    {
        try
        {
            var lowered = SharedLowering.Lower(syntax, method, model, cancellation);
            return entry.Text == EmbeddedRoutines.Write(lowered, cancellation) && lowered.Recorded.Equals(entry.Inlined);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return false;
        }
    }
}
