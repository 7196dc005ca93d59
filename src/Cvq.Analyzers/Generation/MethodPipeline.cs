using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Generation;

/// <summary>The incremental steps that give each method at most one generated file.</summary>
internal static class MethodPipeline
{
    public static bool HasAttribute(SyntaxNode node, CancellationToken _) => node is MethodDeclarationSyntax { AttributeLists.Count: > 0 };

    /// <param name="context">The generator's.</param>
    /// <param name="write">Asked about each method that has an attribute.</param>
    public static void AddFilePerMethod(
        this IncrementalGeneratorInitializationContext context,
        Func<MethodDeclarationSyntax, SemanticModel, CancellationToken, GeneratedFile?> write) =>
        context.AddFiles(context.SyntaxProvider
            .CreateSyntaxProvider(HasAttribute, (method, stop) => write((MethodDeclarationSyntax)method.Node, method.SemanticModel, stop))
            .Collect());

    /// <summary>A method that has just been pasted is declared twice, and a second file of one name would stop the generator.</summary>
    public static void AddFiles(
        this IncrementalGeneratorInitializationContext context, IncrementalValueProvider<ImmutableArray<GeneratedFile?>> files) =>
        context.RegisterSourceOutput(
            files.SelectMany((all, _) => all.OfType<GeneratedFile>().GroupBy(file => file.Name, (_, namesakes) => namesakes.First())),
            (output, file) => output.AddSource(file.Name, file.Text));
}
