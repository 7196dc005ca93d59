using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Sources.Projects;

/// <summary>Has projects built, and repeats each compilation in memory from its command line and what its generators wrote.</summary>
internal static class ProjectLoader
{
    /// <summary>Those that reference Cvq, among the projects that are named and those that the solutions build.</summary>
    public static async Task<ImmutableArray<UserProject>> LoadAsync(
        IEnumerable<string> named, IEnumerable<string> solutions, CancellationToken cancellation)
    {
        var loaded = new List<UserProject>();
        foreach (string solution in solutions)
        {
            loaded.AddRange(await LoadAsync([solution], isWanted: _ => true, cancellation));
        }

        foreach (var batch in MsBuild.Batches([.. named.Except(loaded.Select(each => each.File!))]))
        {
            loaded.AddRange(await LoadAsync(batch, isWanted: file => batch.Any(project => IsSame(file, project)), cancellation));
        }

        return loaded.Count > 0 || !named.Concat(solutions).Any()
            ? [.. loaded.OrderBy(project => project.File, StringComparer.Ordinal)]
            : throw new InputException("No project references Cvq, so none has contracts. Add it with 'dotnet add package Cvq'.");
    }

    /// <summary>Runs one build, and loads the wanted projects among those that it compiles, for each target framework.</summary>
    public static async Task<ImmutableArray<UserProject>> LoadAsync(
        IReadOnlyList<string> paths, Func<string, bool> isWanted, CancellationToken cancellation)
    {
        var calls = await MsBuild.CompileAsync(paths, cancellation);
        return [.. calls.Where(call => isWanted(call.Project)).OrderBy(call => call.Rank).Select(call => Repeat(call, cancellation))];
    }

    /// <summary>Some file systems ignore case.</summary>
    private static bool IsSame(string path, string other) => path.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static UserProject Repeat(CompilerCall call, CancellationToken cancellation)
    {
        string folder = Path.GetDirectoryName(call.Project)!;
        var line = CSharpCommandLineParser.Default.Parse(call.Arguments, folder, sdkDirectory: null);
        SyntaxTree Parse(string file, SourceText text) => CSharpSyntaxTree.ParseText(text, line.ParseOptions, file, cancellation);
        var written = line.SourceFiles
            .Select(file => Path.GetFullPath(file.Path))
            .Distinct()
            .Select(file => Parse(file, SourceFiles.Read(file, line.Encoding)));
        var generated = Directory.EnumerateFiles(line.GeneratedFilesOutputDirectory!, "*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(file => Parse(file, SourceFiles.Read(file)));
        var options = VerdictsOnly.In(line.CompilationOptions)
            .WithStrongNameProvider(new DesktopStrongNameProvider(line.KeyFileSearchPaths))
            .WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default);
        var references = line.MetadataReferences.Select(reference => Resolve(reference, folder));
        var project = new UserProject(
            CSharpCompilation.Create(line.CompilationName, written.Concat(generated), references, options),
            new([.. line.AdditionalFiles.Select(file => new AdditionalFile(file.Path))], new EditorConfigOptions(line.AnalyzerConfigPaths)))
        {
            File = call.Project,
            Framework = call.Framework,
            Referenced = call.Assemblies.Where(File.Exists)
                .DistinctBy(Path.GetFileNameWithoutExtension)
                .ToImmutableDictionary(path => Path.GetFileNameWithoutExtension(path), File.ReadAllBytes),
        };
        return project.Compiling(
            $"'{DiagnosticText.Shorten(call.Project)}' builds, but the tool's own C# compiler and Cvq cannot read it. Update the tool.",
            cancellation);
    }

    private static PortableExecutableReference Resolve(CommandLineReference reference, string folder)
    {
        bool isCvq = Path.GetFileName(reference.Reference) == "Cvq.dll";
        string path = isCvq ? typeof(Ops).Assembly.Location : Path.GetFullPath(reference.Reference, folder);
        return MetadataReference.CreateFromFile(path, reference.Properties);
    }

    private sealed class AdditionalFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceFiles.Read(path);
    }
}
