using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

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
}
