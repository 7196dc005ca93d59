using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Generation;

/// <summary>Pieces of generated C#. A user's text enters it only through <see cref="Literal"/>.</summary>
internal static class Code
{
    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literals(IEnumerable<string> texts) => $"new string[] {{ {string.Join(", ", texts.Select(Literal))} }}";

    public static IEnumerable<string> Indent(IEnumerable<string> lines) => lines.Select(line => line.Length == 0 ? line : "    " + line);

    /// <summary>Whether another file can add members to the type.</summary>
    public static bool CanBeExtended(TypeDeclarationSyntax type) =>
        type.Modifiers.Any(SyntaxKind.PartialKeyword) && !type.Modifiers.Any(SyntaxKind.FileKeyword);

    /// <summary>From the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(this INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? outer.SelfAndContainers().Prepend(type) : [type];

    public static TypeDeclarationSyntax Declaration(this INamedTypeSymbol type) =>
        (TypeDeclarationSyntax)type.DeclaringSyntaxReferences[0].GetSyntax();

    /// <summary>Members, inside another part of a partial type.</summary>
    public static string Within(INamedTypeSymbol type, IEnumerable<string> members)
    {
        var lines = type.SelfAndContainers().Aggregate(members, (inner, each) => [Header(each.Declaration()), "{", .. Indent(inner), "}"]);
        if (!type.ContainingNamespace.IsGlobalNamespace)
        {
            lines = [$"namespace {type.ContainingNamespace.ToDisplayString()}", "{", .. Indent(lines), "}"];
        }

        return string.Join("\n", lines) + "\n";
    }

    private static string Header(TypeDeclarationSyntax type)
    {
        string kind = type.IsKind(SyntaxKind.RecordStructDeclaration) ? "record struct" : type.Keyword.Text;
        var parameters = type.TypeParameterList?.Parameters.Select(each => $"{each.VarianceKeyword.Text} {each.Identifier.Text}".Trim());
        return $"partial {kind} {type.Identifier.Text}{(parameters is null ? "" : $"<{string.Join(", ", parameters)}>")}";
    }
}
