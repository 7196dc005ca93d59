using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>Finds the means of writing through a read-only reference, with which any type can change another's field.</summary>
internal static class UnsafeCode
{
    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> Files = new();

    public static bool IsIn(Compilation compilation) =>
        compilation.SyntaxTrees.Any(tree => Files.GetValue(tree, _ => new(IsIn(tree.GetRoot()))).Value);

    public static bool IsIn(SyntaxNode code) => code.DescendantTokens().Any(token => token.IsKind(SyntaxKind.UnsafeKeyword)
        || (token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText is nameof(Unsafe) or "MemoryMarshal"));
}
