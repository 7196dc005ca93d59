using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Sources.Projects;

/// <summary>
/// Compiles projects from the command lines that a build would use. A referenced project is compiled too, in memory, so a proof
/// never goes through the IR of an earlier build.
/// </summary>
internal sealed class ProjectLoader(CancellationToken cancellation)
{
    private readonly Dictionary<string, CompilerCall> calls = [];
    private readonly Dictionary<string, UserProject?> projects = [];
    private readonly Dictionary<string, byte[]> images = [];

    public static bool IsCSharp(string project) => project.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);

    /// <summary>Those that reference Cvq, among the projects that are named and those in the solutions.</summary>
    public async Task<ImmutableArray<UserProject>> LoadAsync(IEnumerable<string> named, IEnumerable<string> solutions)
    {
        var paths = new SortedSet<string>(named, StringComparer.Ordinal);
        foreach (string solution in solutions)
        {
            paths.UnionWith(await Solution.ProjectsAsync(solution, cancellation));
        }

        var loaded = ImmutableArray.CreateBuilder<UserProject>();
        foreach (string path in paths)
        {
            if ((await AskAsync(path)).Arguments.Any(each => each.StartsWith("/reference:", StringComparison.Ordinal) && IsCvq(each)))
            {
                loaded.Add((await LoadAsync(path)).Compiling($"'{DiagnosticText.Shorten(path)}' does not compile.", cancellation));
            }
        }

        return loaded.Count > 0 || paths.Count == 0
            ? loaded.ToImmutable()
            : throw new InputException("No project references Cvq, so none has contracts. Add it with 'dotnet add package Cvq'.");
    }

    private static bool IsCvq(string assembly) => Path.GetFileName(assembly.TrimEnd('"')) == "Cvq.dll";

    private async Task<CompilerCall> AskAsync(string path) => calls.TryGetValue(path, out var call) ? call
        : File.Exists(path) ? calls[path] = await MsBuild.AskAsync(path, cancellation)
        : throw new InputException($"The project '{DiagnosticText.Shorten(path)}' does not exist.");

    private async Task<UserProject> LoadAsync(string path)
    {
        if (!projects.TryAdd(path, null))
        {
            return projects[path]
                ?? throw new InputException($"'{DiagnosticText.Shorten(path)}' references itself, through other projects.");
        }

        var call = await AskAsync(path);
        string folder = Path.GetDirectoryName(path)!;
        var line = CSharpCommandLineParser.Default.Parse(call.Arguments, folder, sdkDirectory: null);
        var references = new List<MetadataReference>();
        var referenced = ImmutableDictionary.CreateBuilder<string, byte[]>();
        foreach (var reference in line.MetadataReferences)
        {
            string assembly = Path.GetFullPath(reference.Reference, folder);
            if (IsCvq(assembly))
            {
                references.Add(UserProject.Library);
            }
            else if (call.Projects.GetValueOrDefault(assembly) is { } maker && IsCSharp(maker))
            {
                byte[] image = referenced[Path.GetFileNameWithoutExtension(assembly)] = await ImageAsync(Path.GetFullPath(maker, folder));
                references.Add(MetadataReference.CreateFromImage(image, reference.Properties));
            }
            else
            {
                references.Add(MetadataReference.CreateFromFile(assembly, reference.Properties));
            }
        }

        return projects[path] = Compile(line, references) with { Referenced = referenced.ToImmutable() };
    }

    private async Task<byte[]> ImageAsync(string path) =>
        images.TryGetValue(path, out byte[]? image) ? image : images[path] = (await LoadAsync(path)).Emit(cancellation);

    private UserProject Compile(CSharpCommandLineArguments line, List<MetadataReference> references)
    {
        var trees = line.SourceFiles
            .Select(file => Path.GetFullPath(file.Path))
            .Select(file => CSharpSyntaxTree.ParseText(SourceFiles.Read(file), line.ParseOptions, file, cancellation));

        // NoWarn must not hide a verdict, and a warning is no reason to withhold one.
        var options = line.CompilationOptions
            .WithGeneralDiagnosticOption(ReportDiagnostic.Default)
            .WithSpecificDiagnosticOptions([])
            .WithStrongNameProvider(new DesktopStrongNameProvider(line.KeyFileSearchPaths))
            .WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default);
        return UserProject.Generate(
            CSharpCompilation.Create(line.CompilationName, trees, references, options),
            new([.. line.AdditionalFiles.Select(file => new AdditionalFile(file.Path))], new EditorConfigOptions(line.AnalyzerConfigPaths)),
            Generators.In(line.AnalyzerReferences.Select(analyzer => Path.GetFullPath(analyzer.FilePath, line.BaseDirectory!))),
            cancellation);
    }

    private sealed class AdditionalFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceFiles.Read(path);
    }
}
