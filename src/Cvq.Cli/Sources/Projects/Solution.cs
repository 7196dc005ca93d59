using System.Xml;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;

namespace Cvq.Cli.Sources.Projects;

/// <summary>Finds the faults of a <c>.sln</c> or <c>.slnx</c> file itself. Which of its projects are built is left to MSBuild.</summary>
internal static class Solution
{
    public static bool IsFilter(string path) => path.EndsWith(".slnf", StringComparison.OrdinalIgnoreCase);

    /// <exception cref="InputException">It cannot be read, or a project that it always builds is missing.</exception>
    public static async Task CheckAsync(string solution, CancellationToken cancellation)
    {
        if (IsFilter(solution))
        {
            return;
        }

        var model = await ReadAsync(solution, cancellation);
        string? missing = model.SolutionProjects
            .Where(project => project.Extension == ".csproj" && project.ProjectConfigurationRules is null or [])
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
