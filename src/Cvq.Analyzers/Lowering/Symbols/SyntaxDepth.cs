using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>
/// Measures how deeply Roslyn will recurse to answer a question about some code. It builds operations without looking at its
/// stack, and an overflow cannot be caught: it ends the editor or the build.
/// </summary>
internal static class SyntaxDepth
{
    /// <summary>What a statement, an expression or a pattern weighs, against 1 for the nodes that have no operation.</summary>
    private const int Level = 4;

    /// <summary>What Roslyn binds as a whole when it is asked about a node.</summary>
    public static SyntaxNode UnitOf(SyntaxNode node) => node.AncestorsAndSelf().First(outer => outer
        is (MemberDeclarationSyntax and not GlobalStatementSyntax)
        or AttributeListSyntax { Parent: MemberDeclarationSyntax }
        or { Parent: null });

    /// <summary>The levels of nesting in a unit, found without recursion.</summary>
    public static int Of(SyntaxNode unit)
    {
        int deepest = 0;
        var pending = new Stack<(SyntaxNode Node, int Levels, int Nodes)>([(unit, 0, 0)]);
        while (pending.Count > 0)
        {
            var (node, levels, nodes) = pending.Pop();
            deepest = Math.Max(deepest, Math.Max(levels, nodes / Level));
            foreach (var child in node.ChildNodes().Where(child => child is GlobalStatementSyntax or not MemberDeclarationSyntax))
            {
                // Roslyn walks along a + b + c in a loop, and a long formula is written that way.
                bool isChained = child.IsKind(SyntaxKind.AddExpression) && node.IsKind(SyntaxKind.AddExpression);
                pending.Push(isChained ? (child, levels, nodes) : (child, levels + LevelsOf(child), nodes + 1));
            }
        }

        return deepest;
    }

    private static int LevelsOf(SyntaxNode node) => node switch
    {
        TypeSyntax or ParenthesizedExpressionSyntax => 0,
        StatementSyntax or ExpressionSyntax or PatternSyntax => 1,

        // Each clause of a query is a call on the result of those before it.
        QueryBodySyntax query => query.Clauses.Count,
        _ => 0,
    };
}
