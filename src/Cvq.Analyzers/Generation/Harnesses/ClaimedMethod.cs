using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Generation.Harnesses;

/// <summary>A method that makes claims, named as reflection will find it.</summary>
/// <param name="Type">The full name of its type, as in <c>Optics.Lab+Noise</c>.</param>
/// <param name="Signature">Its name and those of its parameters' types, as in <c>Mix(Mode[], Double)</c>.</param>
/// <param name="Claims"><c>Terminates</c>, <c>InfiniteCost</c>, or <c>Pre:</c> and the claim's name.</param>
internal sealed record ClaimedMethod(string Type, string Signature, ValueList<string> Claims)
{
    /// <summary>Metadata hides private methods from the compiler, so each assembly lists its own claims.</summary>
    public const string AttributeName = "Cvq.Harness.EmbeddedClaimsAttribute";

    /// <summary>Null when the method claims nothing.</summary>
    public static ClaimedMethod? Of(IMethodSymbol method)
    {
        var claims = method.GetAttributes()
            .Select(attribute => attribute.CvqName() switch
            {
                "Pre" => "Pre:" + (attribute.Named("Name") is { Kind: TypedConstantKind.Primitive, Value: string name } ? name : ""),
                ("Terminates" or "InfiniteCost") and var name => name,
                _ => null,
            })
            .OfType<string>()
            .Distinct()
            .ToValueList();
        string signature = $"{method.Name}({string.Join(", ", method.Parameters.Select(parameter => ShortName(parameter.Type)))})";
        return claims.Count > 0 && method.MethodKind == MethodKind.Ordinary
            ? new(FullName(method.ContainingType), signature, claims)
            : null;
    }

    /// <summary>Those of a type and of the types inside it, in an order that is the same in source and in metadata.</summary>
    public static ValueList<ClaimedMethod> In(INamedTypeSymbol type)
    {
        string name = FullName(type);
        var methods = type.DeclaringSyntaxReferences.IsEmpty
            ? Embedded(type.ContainingAssembly).Where(method => $"{method.Type}+".StartsWith($"{name}+", StringComparison.Ordinal))
            : Declared(type.OriginalDefinition);
        return methods
            .OrderBy(method => method.Type, StringComparer.Ordinal)
            .ThenBy(method => method.Signature, StringComparer.Ordinal)
            .ToValueList();
    }

    public static string FullName(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{FullName(outer)}+{symbol.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{FullName(space)}.{symbol.MetadataName}",
        _ => symbol.MetadataName,
    };

    private static string ShortName(ITypeSymbol type) =>
        type is IArrayTypeSymbol array ? $"{ShortName(array.ElementType)}[]" : type.MetadataName;

    private static IEnumerable<ClaimedMethod> Declared(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IMethodSymbol>().Select(Of).OfType<ClaimedMethod>().Concat(type.GetTypeMembers().SelectMany(Declared));

    private static IEnumerable<ClaimedMethod> Embedded(IAssemblySymbol assembly) => assembly.GetAttributes()
        .Where(attribute => attribute.AttributeClass?.ToDisplayString() == AttributeName)
        .Select(attribute => attribute.ConstructorArguments is [{ Value: string type }, { Value: string signature }, var claims, _]
            ? new ClaimedMethod(type, signature, claims.Values.Select(claim => claim.Value).OfType<string>().ToValueList())
            : null)
        .OfType<ClaimedMethod>();
}
