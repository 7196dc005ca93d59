using System.Text.RegularExpressions;

namespace Cvq.Cli.Sources.Projects;

/// <summary>A C# file whose <c>#:</c> directives take the place of a project.</summary>
internal static partial class FileBasedProgram
{
    public static bool IsOne(string file) => !LooseFiles.DirectivesIn(file).IsEmpty;

    public static async Task<ImmutableArray<UserProject>> LoadAsync(string file, CancellationToken cancellation)
    {
        try
        {
            // The SDK imagines a project beside the file, and names it after the file.
            string stem = Path.ChangeExtension(file, null);
            return await ProjectLoader.LoadAsync(
                [file], project => project == $"{file}.csproj" || project == $"{stem}.csproj", cancellation);
        }
        catch (InputException) when (LooseFiles.DirectivesIn(file).All(AsksForCvq().IsMatch))
        {
            // The tool has its own Cvq, so it needs neither a feed that holds the package, nor a recent SDK, nor an entry point.
            var project = LooseFiles.Load([file], cancellation);
            var start = project.Compilation.SyntaxTrees.First().GetLocation(default);
            var note = new Note(start, "'dotnet build' fails on this file, so it was read on its own, with the tool's Cvq.");
            return [project with { Notes = [note] }];
        }
    }

    [GeneratedRegex(@"^#:\s*package\s+Cvq\s*(@|$)", RegexOptions.IgnoreCase)]
    private static partial Regex AsksForCvq();
}
