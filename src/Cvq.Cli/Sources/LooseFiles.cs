using System.Runtime.InteropServices;
using Cvq.Analyzers.Generation;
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

    private static readonly CSharpParseOptions Language = new CSharpParseOptions(
        LanguageVersion.Latest,
        preprocessorSymbols:
        [
            "DEBUG", "TRACE", "NET", "NETCOREAPP", $"NET{Environment.Version.Major}_0",
            .. Enumerable.Range(5, Environment.Version.Major - 4).Select(version => $"NET{version}_0_OR_GREATER"),
        ]).WithFeatures([new("FileBasedProgram", "true")]);

    private static readonly ImmutableArray<MetadataReference> References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), Path.GetFileName(path)))
            .Where(File.Exists)
            .Select(path => MetadataReference.CreateFromFile(path)),
        UserProject.Library,
    ];

    /// <summary>The <c>#:</c> lines, which make a file a project of its own.</summary>
    public static ImmutableArray<string> DirectivesIn(string file) =>
    [
        .. CSharpSyntaxTree.ParseText(SourceFiles.Read(file), Language).GetRoot().GetLeadingTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.IgnoredDirectiveTrivia))
            .Select(trivia => trivia.ToString().Trim()),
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
        var written = CSharpCompilation.Create("Verified", trees, References, VerdictsOnly.In(new(kind, allowUnsafe: true)));
        CSharpGeneratorDriver.Create([new PrimitiveGenerator().AsSourceGenerator()], parseOptions: Language)
            .RunGeneratorsAndUpdateCompilation(written, out var whole, out _, cancellation);
        return new UserProject(whole, new([], EditorConfigOptions.Above(sources.Select(source => source.Path))))
            .Compiling("The files do not compile as C#. If they are part of a project, name the project.", cancellation);
    }
}
