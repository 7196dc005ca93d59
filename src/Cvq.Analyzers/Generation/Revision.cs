using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Generation;

/// <summary>
/// A project as it stood at one moment. Its outline is all but the bodies of its methods and the strings in their attributes.
/// While the outline stays the same so does the meaning of every name, and a method that reads no changed method keeps its IR.
/// </summary>
internal sealed class Revision(Compilation compilation)
{
    private readonly ImmutableArray<SyntaxTree> trees = [.. compilation.SyntaxTrees];
    private readonly (string?, CompilationOptions, ValueList<MetadataReference>) settings =
        (compilation.AssemblyName, compilation.Options, compilation.References.ToValueList());

    /// <summary>
    /// For each method of the files that <paramref name="next"/> replaces, its new declaration, or null if it was edited. The
    /// whole is null when the outline has changed.
    /// </summary>
    public Dictionary<SyntaxNode, SyntaxNode?>? SuccessorsIn(Revision next, CancellationToken cancellation)
    {
        var successors = new Dictionary<SyntaxNode, SyntaxNode?>();
        bool isOutlineKept = settings == next.settings && trees.Length == next.trees.Length && trees
            .Zip(next.trees, (before, after) => before == after || Match(before, after, successors, cancellation))
            .All(matches => matches);
        return isOutlineKept ? successors : null;
    }

    private static bool Match(SyntaxTree first, SyntaxTree second, Dictionary<SyntaxNode, SyntaxNode?> successors, CancellationToken stop)
    {
        var (before, after) = (Parts(first.GetRoot(stop)), Parts(second.GetRoot(stop)));
        return first.FilePath == second.FilePath
            && first.Options == second.Options
            && before.Count == after.Count
            && before.Zip(after, MatchPart).All(matches => matches);

        bool MatchPart(SyntaxNodeOrToken one, SyntaxNodeOrToken other)
        {
            stop.ThrowIfCancellationRequested();
            if (one.RawKind != other.RawKind)
            {
                return false;
            }

            if (one.AsNode() is not { } old || other.AsNode() is not { } now)
            {
                return one.AsToken().Text == other.AsToken().Text;
            }

            if (old is not MethodDeclarationSyntax)
            {
                return HoldsMembers(old) || IsUnchanged(old, now);
            }

            successors[old] = IsUnchanged(old, now) ? now : null;
            return successors[old] is not null || Header(old).SequenceEqual(Header(now));
        }
    }

    private static List<SyntaxNodeOrToken> Parts(SyntaxNode root) => [.. root.DescendantNodesAndTokens(HoldsMembers)];

    private static bool HoldsMembers(SyntaxNode node) =>
        node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax;

    /// <summary>What does not parse is kept among the trivia, so it counts as a change even when the tokens are the same.</summary>
    private static bool IsUnchanged(SyntaxNode before, SyntaxNode after) =>
        before.IsIncrementallyIdenticalTo(after)
        || (!before.ContainsDiagnostics && !after.ContainsDiagnostics
            && before.DescendantTokens().Select(token => token.Text).SequenceEqual(after.DescendantTokens().Select(token => token.Text)));

    private static IEnumerable<string> Header(SyntaxNode method) => method
        .DescendantTokens(node => node is not (BlockSyntax or ArrowExpressionClauseSyntax))
        .Where(token => !token.IsKind(SyntaxKind.SemicolonToken))
        .Select(token => token is { Value: string, Parent: LiteralExpressionSyntax } ? "\"" : token.Text);
}
