using Cvq.Cli.Blackbird;
using Cvq.Cli.Sources.Projects;
using Cvq.Cli.Terminals;

namespace Cvq.Cli.Sources;

/// <summary>From the paths on the command line to compiled projects. Each kind of source has its line in <see cref="LoadAsync"/>.</summary>
internal static class Inputs
{
    public const string Description = "A .cs file, a folder, a project or a solution.";

    private enum Kind
    {
        Unknown,
        CSharp,
        Project,
        Solution,
    }

    /// <exception cref="InputException">A path names no source, or the source does not compile.</exception>
    public static async Task<ImmutableArray<UserProject>> LoadAsync(
        IEnumerable<string> paths, Progress progress, CancellationToken cancellation)
    {
        progress.Begin("Reading the sources");
        var files = paths.SelectMany(Expand).Select(Path.GetFullPath).Distinct().Order(StringComparer.Ordinal).ToLookup(KindOf);
        var projects = await ProjectLoader.LoadAsync(files[Kind.Project], files[Kind.Solution], cancellation);
        List<string> Uncovered() =>
            [.. files[Kind.CSharp].Except(projects.SelectMany(project => project.Compilation.SyntaxTrees).Select(tree => tree.FilePath))];

        foreach (string file in Uncovered().Where(FileBasedProgram.IsOne))
        {
            projects = projects.AddRange(await FileBasedProgram.LoadAsync(file, cancellation));
        }

        return Uncovered() is [_, ..] loose ? projects.Add(LooseFiles.Load(loose, cancellation)) : projects;
    }

    private static Kind KindOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".CS" => Kind.CSharp,
        ".CSPROJ" => Kind.Project,
        ".SLN" or ".SLNX" or ".SLNF" => Kind.Solution,
        _ => Kind.Unknown,
    };

    private static List<string> Expand(string path)
    {
        if (!Directory.Exists(path))
        {
            return path.StartsWith('-') && !File.Exists(path) ? throw new InputException($"There is no option '{path}'. Try --help.")
                : !File.Exists(path) ? throw new InputException($"'{path}' does not exist.")
                : KindOf(path) != Kind.Unknown ? [path]
                : ImportedProgram.IsBlackbird(path) ? throw new InputException($"'{path}' is Blackbird. Use cvq import first.")
                : throw new InputException($"'{path}' is not a .cs file, a project or a solution.");
        }

        var solutions = Directory.EnumerateFiles(path).Where(Solution.IsWhole).ToList();
        return (solutions.Count > 0 ? solutions : [.. Search(new(path), isInProject: false)]) is [_, ..] files
            ? files
            : throw new InputException($"'{path}' holds no .cs files, projects or solutions.");
    }

    /// <summary>
    /// The projects under a folder, and the C# files that are under none. Passes over build output and hidden entries, as a build
    /// does, and over links to folders, which may form cycles.
    /// </summary>
    private static IEnumerable<string> Search(DirectoryInfo folder, bool isInProject)
    {
        var entries = folder.EnumerateFileSystemInfos().Where(entry => !entry.Name.StartsWith('.')).ToList();
        isInProject |= entries.OfType<FileInfo>().Any(file => KindOf(file.Name) == Kind.Project);
        return entries.SelectMany(entry => (entry, KindOf(entry.Name)) switch
        {
            (DirectoryInfo { Name: not ("bin" or "obj"), LinkTarget: null } inner, _) => Search(inner, isInProject),
            (FileInfo, Kind.Project) => [entry.FullName],
            (FileInfo, Kind.CSharp) when !isInProject => [entry.FullName],
            _ => [],
        });
    }
}
