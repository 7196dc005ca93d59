using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Sources;

/// <summary>Compiles sources that belong to no project, together, as a new project that references Cvq would.</summary>
internal static class LooseFiles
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
            .Select(path => MetadataReference.CreateFromFile(path)),
        UserProject.Library,
    ];

    public static UserProject Load(IEnumerable<string> files, CancellationToken cancellation) =>
        Compile([.. files.Select(file => (file, SourceFiles.Read(file)))], cancellation);

    /// <summary>Compiles C# text, read or translated. Each full path names its text in messages, and finds its settings.</summary>
    public static UserProject Compile(IReadOnlyList<(string Path, SourceText Text)> sources, CancellationToken cancellation)
    {
        var trees = sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, Language, source.Path, cancellation)).ToList();
        string usings = string.Concat(ImplicitUsings.Select(name => $"global using global::{name};\n"));
        trees.Add(CSharpSyntaxTree.ParseText(usings, Language, cancellationToken: cancellation));

        bool isProgram = trees.Any(tree => tree.GetCompilationUnitRoot(cancellation).Members.Any(SyntaxKind.GlobalStatement));
        var kind = isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var written = CSharpCompilation.Create("Verified", trees, References, new(kind, allowUnsafe: true));
        return UserProject.Generate(written, new([], EditorConfigOptions.Above(sources.Select(source => source.Path))), [], cancellation)
            .Compiling("The files do not compile as C#. If they are part of a project, name the project.", cancellation);
    }
}
