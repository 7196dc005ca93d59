using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Generation;

/// <summary>The incremental steps that give each method at most one generated file.</summary>
internal static class MethodPipeline
{
    /// <param name="context">The generator's.</param>
    /// <param name="write">Asked about each method that has an attribute.</param>
    public static void AddFilePerMethod(
        this IncrementalGeneratorInitializationContext context,
        Func<MethodDeclarationSyntax, SemanticModel, CancellationToken, GeneratedFile?> write)
    {
        var files = context.SyntaxProvider
            .CreateSyntaxProvider(
                (node, _) => node is MethodDeclarationSyntax { AttributeLists.Count: > 0 },
                (method, cancellation) => write((MethodDeclarationSyntax)method.Node, method.SemanticModel, cancellation))
            .Where(file => file is not null)
            .Collect()

            // A method that has just been pasted is declared twice, and a second file of one name would stop the generator.
            .SelectMany((all, _) => all.GroupBy(file => file!.Name, (_, namesakes) => namesakes.First()!));
        context.RegisterSourceOutput(files, (output, file) => output.AddSource(file.Name, file.Text));
    }
}
