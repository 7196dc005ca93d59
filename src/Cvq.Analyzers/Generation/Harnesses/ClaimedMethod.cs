using System.Text.RegularExpressions;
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

    /// <summary>The kind of a C# 14 <c>extension</c> block, which the Roslyn that this is built against has no name for.</summary>
    private const TypeKind ExtensionBlock = (TypeKind)14;

    /// <summary>
    /// Null when the method claims nothing. A member of an extension block is named as the method that holds its code, in the class
    /// around the block. The compiler shows both, so they must compare equal.
    /// </summary>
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
        bool isExtension = IsExtensionBlock(method.ContainingType);
        return claims.Count > 0 && method.MethodKind == MethodKind.Ordinary && (method.IsStatic || !isExtension)
            ? new(FullName(isExtension ? method.ContainingType.ContainingType : method.ContainingType), signature, claims)
            : null;
    }

    public static bool IsExtensionBlock(INamedTypeSymbol type) => type.TypeKind == ExtensionBlock;

    /// <summary>Those of a type and of the types inside it, in an order that is the same in source and in metadata.</summary>
    public static ValueList<ClaimedMethod> In(INamedTypeSymbol type)
    {
        string name = FullName(type);
        var methods = type.DeclaringSyntaxReferences.IsEmpty
            ? Embedded(type.ContainingAssembly).Where(method => $"{method.Type}+".StartsWith($"{name}+", StringComparison.Ordinal))
            : Declared(type.OriginalDefinition);
        return methods
            .Distinct()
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

    /// <summary>Release 0.1.0 listed an extension member under its block, whose name is empty or starts with a bracket.</summary>
    private static string WithoutBlock(string type) => Regex.Replace(type, @"\+(<[^+]*)?$", "");

    private static IEnumerable<ClaimedMethod> Embedded(IAssemblySymbol assembly) => assembly.GetAttributes()
        .Where(attribute => attribute.AttributeClass?.ToDisplayString() == AttributeName)
        .Select(attribute => attribute.ConstructorArguments is [{ Value: string type }, { Value: string signature }, var claims, _]
            ? new ClaimedMethod(
                WithoutBlock(type), signature, claims.Values.Select(claim => claim.Value).OfType<string>().ToValueList())
            : null)
        .OfType<ClaimedMethod>();
}
