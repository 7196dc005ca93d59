using Cvq.Analyzers.Lowering;
using Cvq.Kernel.Proofs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Diagnostics;

/// <summary>Finds the quantum methods, and reports on each from an action of its own, so that the editor can do so while typing.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ContractAnalyzer : DiagnosticAnalyzer
{
    /// <summary>About a hundred megabytes, counted in commands.</summary>
    private const long CacheCapacity = 500_000;

    private readonly FindingCache cache = new(CacheCapacity);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    /// <summary>The name of the only methods to check, for a tool that was asked about one. Null checks all.</summary>
    public string? Only { get; init; }

    /// <summary>Is called after each method, on any thread, for a tool that shows progress.</summary>
    public Action? MethodChecked { get; init; }

    /// <summary>
    /// For a tool that wants the theorem behind each verdict. It is called on any thread, and what it returns comes back on the
    /// verdict's diagnostics as <see cref="DiagnosticProperties.Theorem"/>.
    /// </summary>
    public Func<Theorem, string>? KeepTheorem { get; init; }

    internal int QuestionsAnswered => cache.Misses;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);

        // All that can carry an attribute meant for a method: a contract in the wrong place is refused, never overlooked.
        context.RegisterSyntaxNodeAction(
            Analyze,
            SyntaxKind.MethodDeclaration,
            SyntaxKind.LocalFunctionStatement,
            SyntaxKind.ParenthesizedLambdaExpression,
            SyntaxKind.OperatorDeclaration,
            SyntaxKind.ConversionOperatorDeclaration,
            SyntaxKind.DestructorDeclaration,
            SyntaxKind.GetAccessorDeclaration,
            SyntaxKind.SetAccessorDeclaration,
            SyntaxKind.InitAccessorDeclaration,
            SyntaxKind.AddAccessorDeclaration,
            SyntaxKind.RemoveAccessorDeclaration);
    }

    private void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (MethodLowering.QuantumMethodAt(context.Node, context.SemanticModel, context.CancellationToken) is { } method
            && (Only is null || Only == method.Name))
        {
            new MethodReport(context, method, cache, KeepTheorem).Write();
            MethodChecked?.Invoke();
        }
    }
}
