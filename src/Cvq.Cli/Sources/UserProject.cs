using System.Runtime.InteropServices;
using Cvq.Analyzers.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Cli.Sources;

/// <summary>The user's files, compiled together as a new project that references Cvq would compile them.</summary>
internal sealed record UserProject(Compilation Compilation, AnalyzerOptions Options)
{
    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks",
    ];

    private static readonly CSharpParseOptions Language = new(
        LanguageVersion.Latest,
        preprocessorSymbols:
        [
            "DEBUG", "TRACE", "NET", "NETCOREAPP", $"NET{Environment.Version.Major}_0",
            .. Enumerable.Range(5, Environment.Version.Major - 4).Select(version => $"NET{version}_0_OR_GREATER"),
        ]);

    private static readonly ImmutableArray<MetadataReference> References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), Path.GetFileName(path)))
            .Where(File.Exists)
            .Append(typeof(Ops).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <exception cref="InputException">A path names no C# source, or the source does not compile.</exception>
    public static UserProject Load(IEnumerable<string> paths, CancellationToken cancellation)
    {
        var files = SourceFiles.Find(paths);
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(SourceFiles.Read(file), Language, file, cancellation)).ToList();
        string usings = string.Concat(ImplicitUsings.Select(name => $"global using global::{name};\n"));
        trees.Add(CSharpSyntaxTree.ParseText(usings, Language, cancellationToken: cancellation));

        bool isProgram = trees.Any(tree => tree.GetCompilationUnitRoot(cancellation).Members.Any(SyntaxKind.GlobalStatement));
        var kind = isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var written = CSharpCompilation.Create("Verified", trees, References, new(kind, allowUnsafe: true));

        var settings = new EditorConfigOptions(files);
        CSharpGeneratorDriver.Create([new PrimitiveGenerator().AsSourceGenerator()], parseOptions: Language, optionsProvider: settings)
            .RunGeneratorsAndUpdateCompilation(written, out var compilation, out _, cancellation);

        var errors = compilation.GetDiagnostics(cancellation).Where(each => each.Severity == DiagnosticSeverity.Error).ToList();
        return errors.Count == 0
            ? new(compilation, new([], settings))
            : throw new InputException(string.Join(
                Environment.NewLine,
                DiagnosticText.InSourceOrder(errors).Select(DiagnosticText.Format).Prepend("The files do not compile as C#.")));
    }
}
