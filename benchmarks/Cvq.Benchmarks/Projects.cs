using Cvq.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Benchmarks;

internal static class Projects
{
    private static readonly string Core = typeof(object).Assembly.Location;

    /// <summary>A library that references Cvq and has no files yet.</summary>
    public static Compilation Empty { get; } = CSharpCompilation.Create(
        "Lab",
        references: new[] { Core, Path.Combine(Path.GetDirectoryName(Core)!, "System.Runtime.dll"), typeof(Ops).Assembly.Location }
            .Select(path => MetadataReference.CreateFromFile(path)),
        options: new(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>Gives the members of a class to a new analyzer, which must report just one diagnostic.</summary>
    public static async Task Analyze(string members, string expected)
    {
        var file = CSharpSyntaxTree.ParseText($"using System; using Cvq; using static Cvq.Ops; static class Lab {{ {members} }}");
        var found = await Empty.AddSyntaxTrees(file).WithAnalyzers([new ContractAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        if (found is not [var only] || only.Id != expected)
        {
            throw new InvalidOperationException($"Expected {expected}, but got: {string.Join("; ", found)}");
        }
    }
}
