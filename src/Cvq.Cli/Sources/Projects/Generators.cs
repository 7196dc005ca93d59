using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Cli.Sources.Projects;

/// <summary>Loads the source generators that a project uses besides Cvq's, since it may not compile without them.</summary>
internal sealed class Generators : AssemblyLoadContext, IAnalyzerAssemblyLoader
{
    private readonly List<string> paths;

    private Generators(List<string> paths)
    {
        this.paths = paths;
        Resolving += (_, name) =>
            this.paths.Find(path => Path.GetFileNameWithoutExtension(path) == name.Name) is { } path ? LoadFromPath(path) : null;
    }

    public static IEnumerable<ISourceGenerator> In(IEnumerable<string> analyzers)
    {
        var loader = new Generators([.. analyzers.Where(path => File.Exists(path) && Path.GetFileName(path) != "Cvq.Analyzers.dll")]);
        return loader.paths.SelectMany(path => new AnalyzerFileReference(path, loader).GetGenerators(LanguageNames.CSharp));
    }

    public void AddDependencyLocation(string fullPath)
    {
        // The constructor was given every location.
    }

    public Assembly LoadFromPath(string fullPath) => LoadFromAssemblyPath(fullPath);
}
