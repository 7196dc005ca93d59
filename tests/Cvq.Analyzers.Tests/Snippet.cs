using Cvq.Analyzers.Lowering;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Analyzers.Tests;

/// <summary>Compiles a few members as a user's project would.</summary>
internal static class Snippet
{
    public static MetadataReference[] References { get; } =
    [
        .. new[] { "System.Private.CoreLib", "System.Runtime", "System.Console", "System.Collections", "System.Linq" }
            .Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name + ".dll"))
            .Append(typeof(Ops).Assembly.Location)
            .Append(typeof(FactAttribute).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static string InClass(string members, string library = "Cvq", string name = "Program") =>
        $"using System; using {library}; using static {library}.Ops;\npublic static partial class {name}\n{{\n{members}\n}}";

    public static CSharpCompilation Compile(string source, string name = "Snippet", params MetadataReference[] others) =>
        CSharpCompilation.Create(
            name, [CSharpSyntaxTree.ParseText(source)], [.. References, .. others], new(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>Lowers the last quantum method among some members, which must be valid C#.</summary>
    public static LoweredMethod Lower(string members, params MetadataReference[] others)
    {
        var compilation = Compile(InClass(members), others: others);
        const string PartialWithoutBody = "CS8795";
        Assert.DoesNotContain(
            compilation.GetDiagnostics(), error => error is { Severity: DiagnosticSeverity.Error, Id: not PartialWithoutBody });
        return LowerAll(compilation).Last();
    }

    public static IEnumerable<LoweredMethod> LowerAll(Compilation compilation)
    {
        var model = compilation.GetSemanticModel(compilation.SyntaxTrees.First());
        return model.SyntaxTree.GetRoot().DescendantNodes()
            .Select(node => MethodLowering.QuantumMethodAt(node, model))
            .OfType<IMethodSymbol>()
            .Select(method => MethodLowering.Lower(method, model));
    }

    public static string TextAt(Location location) => location.SourceTree!.GetText().ToString(location.SourceSpan);
}
