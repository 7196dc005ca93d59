using Cvq.Analyzers.Generation;
using Cvq.Analyzers.Generation.Harnesses;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Analyzers.Tests.Generation;

/// <summary>One source file, compiled with all the generators.</summary>
internal sealed class Generated
{
    private static readonly MetadataReference[] Libraries =
    [
        MetadataReference.CreateFromFile(typeof(object).Assembly.Location),
        MetadataReference.CreateFromFile(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.Runtime.dll")),
        MetadataReference.CreateFromFile(typeof(Ops).Assembly.Location),
    ];

    private static readonly IIncrementalGenerator[] Generators =
        [new RoutineGenerator(), new PrimitiveGenerator(), new ClaimGenerator(), new HarnessGenerator()];

    private readonly Compilation written;
    private readonly GeneratorDriver driver;

    private Generated(Compilation written, GeneratorDriver driver)
    {
        this.written = written;
        this.driver = driver.RunGeneratorsAndUpdateCompilation(written, out var compilation, out var failures);
        Assert.Empty(failures);
        Compilation = compilation;
    }

    public Compilation Compilation { get; }

    /// <summary>How many files this run wrote, as against those that it kept from the run before.</summary>
    public int FilesWritten => driver.GetRunResult().Results
        .SelectMany(result => result.TrackedOutputSteps.Values.SelectMany(steps => steps).SelectMany(step => step.Outputs))
        .Count(output => output.Reason is IncrementalStepRunReason.New or IncrementalStepRunReason.Modified);

    public static Generated From(string source, string assembly = "Library", params MetadataReference[] references) => new(
        CSharpCompilation.Create(
            assembly,
            [Parse(source)],
            [.. Libraries, .. references],
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999)),
        CSharpGeneratorDriver.Create(
            Generators.Select(GeneratorExtensions.AsSourceGenerator),
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)));

    public Generated Edit(string source) => new(written.ReplaceSyntaxTree(written.SyntaxTrees.Single(), Parse(source)), driver);

    public IEnumerable<string> Files(string suffix) => driver.GetRunResult().GeneratedTrees
        .Where(tree => tree.FilePath.EndsWith($".{suffix}.g.cs", StringComparison.Ordinal))
        .Select(tree => tree.ToString());

    /// <summary>The assembly, which must compile without a warning.</summary>
    public byte[] Emit(bool referenceOnly = false)
    {
        using var image = new MemoryStream();
        var result = Compilation.Emit(image, options: new(metadataOnly: referenceOnly, includePrivateMembers: !referenceOnly));
        Assert.DoesNotContain(result.Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        return image.ToArray();
    }

    public MetadataReference AsReferenceAssembly() => MetadataReference.CreateFromImage(Emit(referenceOnly: true));

    private static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText($"using Cvq; using static Cvq.Ops;\n{source}");
}
