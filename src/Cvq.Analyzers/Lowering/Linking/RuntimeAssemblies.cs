using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Lowering.Linking;

/// <summary>
/// The assemblies that are deployed with a project, as <c>RuntimeAssemblies.targets</c> lists them. A library's private
/// dependency is among them, and not among the compiler's references.
/// </summary>
internal sealed class RuntimeAssemblies(Compilation compilation, AnalyzerOptions options)
{
    private readonly Dictionary<string, IAssemblySymbol?> loaded = new(StringComparer.OrdinalIgnoreCase);

    private readonly ILookup<string, string> paths =
        Paths(options).ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);

    public IAssemblySymbol? Find(string name) =>
        loaded.TryGetValue(name, out var known) ? known : loaded[name] = paths[name].Select(Load).FirstOrDefault();

    /// <summary>The list is written with &lt; and &gt; for # and ;, which would start a comment in its file.</summary>
    private static string[] Paths(AnalyzerOptions options) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property.CvqRuntimeAssemblies", out string? list)
            ? list.Replace('<', '#').Replace('>', ';').Split('|')
            : [];

    private IAssemblySymbol? Load(string path)
    {
        var reference = MetadataReference.CreateFromFile(path);
        return compilation.RemoveAllSyntaxTrees().AddReferences(reference).GetAssemblyOrModuleSymbol(reference) as IAssemblySymbol;
    }
}
