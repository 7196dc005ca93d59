using System.Reflection;
using System.Runtime.Loader;
using Cvq.Cli.Sources;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Running;

/// <summary>Loads a project's code from memory. It shares .NET and Cvq with the tool, and so runs on the tool's simulator.</summary>
internal sealed class UserAssemblies : AssemblyLoadContext
{
    private UserAssemblies(UserProject project) => Resolving += (_, name) => Find(name.Name!, project);

    /// <exception cref="InputException">The method is not one that can be called by name.</exception>
    public static MethodInfo Load(QuantumMethod method, CancellationToken cancellation)
    {
        var symbol = method.Symbol;
        var assembly = new UserAssemblies(method.Project).LoadFromStream(new MemoryStream(method.Project.Emit(cancellation)));
        const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        var wanted = symbol.Parameters.Select(parameter => ShortName(parameter.Type));
        bool IsIt(MethodInfo each) => each.Name == symbol.MetadataName
            && !each.ContainsGenericParameters
            && each.GetParameters().Select(parameter => parameter.ParameterType.Name).SequenceEqual(wanted);

        return assembly.GetType(FullName(method.Type))?.GetMethods(Static).FirstOrDefault(IsIt)
            ?? throw new InputException(
                $"'{method.Name}' cannot be run. Make it a static method that takes registers and numbers by value.");
    }

    private static string ShortName(ITypeSymbol type) =>
        type is IArrayTypeSymbol array ? $"{ShortName(array.ElementType)}[]" : type.MetadataName;

    private static string FullName(INamespaceOrTypeSymbol symbol) => symbol.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{FullName(outer)}+{symbol.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{FullName(space)}.{symbol.MetadataName}",
        _ => symbol.MetadataName,
    };

    private Assembly? Find(string name, UserProject project)
    {
        if (project.Referenced.TryGetValue(name, out byte[]? image))
        {
            return LoadFromStream(new MemoryStream(image));
        }

        var files = project.Compilation.References.OfType<PortableExecutableReference>().Select(reference => reference.FilePath);
        return files.FirstOrDefault(file => Path.GetFileNameWithoutExtension(file) == name) is { } path ? LoadFromAssemblyPath(path) : null;
    }
}
