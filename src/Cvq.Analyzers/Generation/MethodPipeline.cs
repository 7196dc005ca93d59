using Cvq.Analyzers.Incremental;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Generation;

/// <summary>The incremental steps that give each method at most one generated file.</summary>
internal static class MethodPipeline
{
    /// <param name="context">The generator's.</param>
    /// <param name="write">Asked about each method that has an attribute, and again when an edit changes something that it read.</param>
    public static void AddFilePerMethod(
        this IncrementalGeneratorInitializationContext context,
        Func<MethodDeclarationSyntax, SemanticModel, CancellationToken, Entry<GeneratedFile?>> write)
    {
        Ledger<GeneratedFile?>? latest = null;
        var methods = context.SyntaxProvider.CreateSyntaxProvider(
            (node, _) => node is MethodDeclarationSyntax { AttributeLists.Count: > 0 },
            (method, _) => (MethodDeclarationSyntax)method.Node);
        context.AddFiles(methods.Collect().Combine(context.CompilationProvider).Select((input, cancellation) =>
        {
            if (input.Left.IsEmpty)
            {
                return [];
            }

            var revision = new Revision(input.Right);
            var ledger = latest = latest?.CarryTo(revision, (entry, _, _) => entry, cancellation) ?? new(revision);
            return input.Left.GroupBy(method => method.SyntaxTree).SelectMany(file =>
            {
                var model = input.Right.GetSemanticModel(file.Key);
                return file.Select(method => ledger.Find(method, () => write(method, model, cancellation)));
            }).ToImmutableArray();
        }));
    }

    /// <summary>For a file that depends on the method's own attributes, and on no other method.</summary>
    public static void AddFilePerMethod(
        this IncrementalGeneratorInitializationContext context,
        Func<MethodDeclarationSyntax, SemanticModel, CancellationToken, GeneratedFile?> write) =>
        context.AddFilePerMethod((syntax, model, cancellation) => new Entry<GeneratedFile?>(
            write(syntax, model, cancellation),
            [.. model.GetDeclaredSymbol(syntax, cancellation)?.GetAttributes().Select(DeclarationWith).OfType<SyntaxNode>() ?? []]));

    /// <summary>A method that has just been pasted is declared twice, and a second file of one name would stop the generator.</summary>
    public static void AddFiles(
        this IncrementalGeneratorInitializationContext context, IncrementalValueProvider<ImmutableArray<GeneratedFile?>> files) =>
        context.RegisterSourceOutput(
            files.SelectMany((all, _) => all.OfType<GeneratedFile>().GroupBy(file => file.Name, (_, namesakes) => namesakes.First())),
            (output, file) => output.AddSource(file.Name, file.Text));

    /// <summary>A partial method has attributes on either of its parts.</summary>
    private static SyntaxNode? DeclarationWith(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().FirstAncestorOrSelf<MethodDeclarationSyntax>();
}
