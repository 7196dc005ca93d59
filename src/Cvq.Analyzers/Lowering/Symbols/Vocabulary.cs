using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>
/// Recognises the types that have a meaning in the IR, by their assembly too: a user's own <c>Ops</c> or <c>Math</c> is not one.
/// </summary>
internal static class Vocabulary
{
    /// <summary>The name of a type of the Cvq library, and null for any other type.</summary>
    public static string? CvqName(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { ContainingAssembly.Name: "Cvq", ContainingNamespace.Name: "Cvq" } ? type.Name : null;

    public static bool IsSystemMath(this INamedTypeSymbol type) =>
        type is { Name: nameof(Math), ContainingNamespace.Name: nameof(System), BaseType: { SpecialType: SpecialType.System_Object } root }
        && SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, root.ContainingAssembly);

    public static bool IsEnumerableRange(this IMethodSymbol method) =>
        method is { Name: nameof(Enumerable.Range), ContainingType.Name: nameof(Enumerable), Parameters.Length: 2 }
        && method.ContainingAssembly.Name is "System.Linq" or "System.Core" or "netstandard";

    public static ValueKind? AsValueKind(this ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_Double => ValueKind.Real,
        SpecialType.System_Int32 => ValueKind.Integer,
        SpecialType.System_Boolean => ValueKind.Boolean,
        _ => null,
    };

    public static RegisterKind? AsRegisterKind(this ITypeSymbol? type) => type.CvqName() switch
    {
        "Qubit" => RegisterKind.Qubit,
        "Qudit" => RegisterKind.Qudit,
        "Lattice" => RegisterKind.Lattice,
        "Mode" => RegisterKind.Mode,
        _ => null,
    };

    public static bool IsRegister(this ITypeSymbol? type) => type.AsRegisterKind() is not null || type.CvqName() == "QuantumRegister";

    /// <summary>The name of a Cvq attribute as it is written, such as <c>Pre</c>, and null for any other attribute.</summary>
    public static string? CvqName(this AttributeData attribute) => attribute.AttributeClass.CvqName()?.Replace(nameof(Attribute), "");

    public static IEnumerable<AttributeData> Attributes(this ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.CvqName() == name);

    public static bool IsQuantum(this AttributeData attribute) =>
        attribute.CvqName() is "Pre" or "Post" or "Requires" or "Terminates" or "InfiniteCost" or "Quantum" or "Unitary" or "Instrument";

    public static bool IsQuantum(this IMethodSymbol method) => method.GetAttributes().Any(IsQuantum);

    public static AttributeSyntax Syntax(this AttributeData attribute) =>
        (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax();

    /// <summary>The number in a parameter's <c>[Count]</c> or <c>[Dim]</c>.</summary>
    public static int? Size(this IParameterSymbol parameter, string attribute) =>
        parameter.Attributes(attribute).FirstOrDefault() is { } found
            ? found.ConstructorArguments is [{ Value: int size }] ? size : throw RefusalException.CompileError()
            : null;

    public static TypedConstant Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value;

    /// <summary>The source of a named argument; the whole attribute when it has none.</summary>
    public static SyntaxNode NamedSyntax(this AttributeData attribute, string name) =>
        attribute.Syntax().ArgumentList?.Arguments.FirstOrDefault(each => each.NameEquals?.Name.Identifier.ValueText == name)?.Expression
        ?? (SyntaxNode)attribute.Syntax();

    /// <summary>The strings that an attribute was constructed with, and where each was written.</summary>
    public static ImmutableArray<(string Text, SyntaxNode Source)> Strings(this AttributeData attribute)
    {
        if (attribute.ConstructorArguments is not [{ Kind: not TypedConstantKind.Error } argument])
        {
            throw RefusalException.CompileError();
        }

        var syntax = attribute.Syntax();
        var texts = argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : [argument];
        var written = syntax.ArgumentList?.Arguments.Where(each => each.NameEquals is null).Select(each => each.Expression).ToList() ?? [];
        return [.. texts.Select((text, index) => (
            text.IsNull
                ? throw RefusalException.Malformed(syntax, $"[{attribute.CvqName()}] needs a formula, not null.")
                : (string)text.Value!,
            written.Count == texts.Length ? written[index] : (SyntaxNode)syntax))];
    }
}
