using System.Xml;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;

namespace Cvq.Cli.Sources.Projects;

/// <summary>Reads <c>.sln</c> and <c>.slnx</c> files.</summary>
internal static class Solution
{
    /// <summary>The full paths of the C# projects.</summary>
    public static async Task<IEnumerable<string>> ProjectsAsync(string solution, CancellationToken cancellation)
    {
        try
        {
            var model = await SolutionSerializers.GetSerializerByMoniker(solution)!.OpenAsync(solution, cancellation);
            return model.SolutionProjects
                .Select(project => Path.GetFullPath(project.FilePath.Replace('\\', '/'), Path.GetDirectoryName(solution)!))
                .Where(ProjectLoader.IsCSharp);
        }
        catch (Exception fault) when (fault is SolutionException or XmlException)
        {
            throw new InputException($"'{DiagnosticText.Shorten(solution)}' cannot be read as a solution: {fault.Message}");
        }
    }
}
