using System.Text.Json;
using System.Xml;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;

namespace Cvq.Cli.Sources.Projects;

/// <summary>Finds the C# projects of a <c>.sln</c> or <c>.slnx</c> file. Which of them are built, and how, is left to MSBuild.</summary>
internal static class Solution
{
    /// <summary>Whether the path is that of a solution, and not of a filter on one.</summary>
    public static bool IsWhole(string path) => Path.GetExtension(path).ToUpperInvariant() is ".SLN" or ".SLNX";

    /// <summary>
    /// The solution, or if it has other projects than C#, a filter without them, written in <paramref name="scratch"/>. They have no
    /// contracts, and MSBuild may not even be able to read them here.
    /// </summary>
    /// <exception cref="InputException">It cannot be read, or a project that it always builds is missing.</exception>
    public static async Task<string> NarrowAsync(string solution, string scratch, CancellationToken cancellation)
    {
        var model = await ReadAsync(solution, cancellation);
        var kept = model.SolutionProjects
            .Where(project => project.Extension.Equals(".csproj", StringComparison.OrdinalIgnoreCase))
            .ToList();
        RefuseMissing(solution, kept);
        if (kept.Count == model.SolutionProjects.Count)
        {
            return solution;
        }

        string filter = Path.Combine(scratch, Path.ChangeExtension(Path.GetFileName(solution), ".slnf"));
        var content = new { solution = new { path = solution, projects = kept.Select(project => project.FilePath) } };
        await File.WriteAllTextAsync(filter, JsonSerializer.Serialize(content), cancellation);
        return filter;
    }

    private static void RefuseMissing(string solution, IEnumerable<SolutionProjectModel> projects)
    {
        string? missing = projects
            .Where(project => project.ProjectConfigurationRules is null or [])
            .Select(project => Path.GetFullPath(project.FilePath.Replace('\\', '/'), Path.GetDirectoryName(solution)!))
            .FirstOrDefault(path => !File.Exists(path));
        if (missing is not null)
        {
            throw new InputException($"The project '{DiagnosticText.Shorten(missing)}' does not exist.");
        }
    }

    private static async Task<SolutionModel> ReadAsync(string solution, CancellationToken cancellation)
    {
        try
        {
            return await SolutionSerializers.GetSerializerByMoniker(solution)!.OpenAsync(solution, cancellation);
        }
        catch (Exception fault) when (fault is SolutionException or XmlException)
        {
            throw new InputException($"'{DiagnosticText.Shorten(solution)}' cannot be read as a solution: {fault.Message}");
        }
    }
}
