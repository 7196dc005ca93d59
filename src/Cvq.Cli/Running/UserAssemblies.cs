using System.Reflection;
using System.Runtime.Loader;
using Cvq.Cli.Sources;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Running;

/// <summary>Loads a project's code from memory. It shares .NET and Cvq with the tool, and so runs on the tool's simulator.</summary>
internal sealed class UserAssemblies : AssemblyLoadContext
{
    private UserAssemblies(UserProject project) => Resolving += (_, name) =>
        project.Referenced.TryGetValue(name.Name!, out byte[]? image) ? LoadFromStream(new MemoryStream(image))
        : project.Compilation.References.OfType<PortableExecutableReference>()
            .FirstOrDefault(each => Path.GetFileNameWithoutExtension(each.FilePath) == name.Name) is { FilePath: { } path }
            ? LoadFromAssemblyPath(path)
            : null;

    /// <exception cref="InputException">The method is not one that can be called by name.</exception>
    public static MethodInfo Load(QuantumMethod method, CancellationToken cancellation)
    {
        var symbol = method.Symbol;
        var assembly = new UserAssemblies(method.Project).LoadFromStream(new MemoryStream(method.Project.Emit(cancellation)));
        const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        var wanted = symbol.Parameters.Select(parameter => ShortName(parameter.Type));
        return assembly.GetType(FullName(symbol.ContainingType))?.GetMethods(Static).FirstOrDefault(each =>
                each.Name == symbol.MetadataName
                && !each.ContainsGenericParameters
                && each.GetParameters().Select(parameter => parameter.ParameterType.Name).SequenceEqual(wanted))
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
}
