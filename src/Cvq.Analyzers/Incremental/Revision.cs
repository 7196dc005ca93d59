using Cvq.Analyzers.Generation;
using Cvq.Analyzers.Generation.Harnesses;
using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Incremental;

/// <summary>
/// A project as it stood at one moment. Its outline is all but the bodies of its methods and the strings in their attributes.
/// While the outline stays the same so does the meaning of every name, and a method that reads no changed method keeps its IR.
/// Whether a method has unsafe code is part of the outline, since that decides how far the uses of a field are looked for.
/// </summary>
internal sealed class Revision(Compilation compilation)
{
    /// <summary>Their files add attributes of the assembly and bodies of declared primitives, and so change what no name means.</summary>
    private static readonly string[] NeutralGenerators =
        [typeof(RoutineGenerator).FullName, typeof(ClaimGenerator).FullName, typeof(PrimitiveGenerator).FullName];

    private readonly ImmutableArray<SyntaxTree> trees =
        [.. compilation.SyntaxTrees.Where(tree => !NeutralGenerators.Any(tree.FilePath.Contains))];

    private readonly (string?, CompilationOptions, ValueList<MetadataReference>) settings =
        (compilation.AssemblyName, compilation.Options, compilation.References.ToValueList());

    /// <summary>Null when the outline has changed.</summary>
    public Edit? EditTo(Revision next, CancellationToken cancellation)
    {
        var edit = new Edit([], []);
        bool isOutlineKept = settings == next.settings && trees.Length == next.trees.Length && trees
            .Zip(next.trees, (before, after) => before == after || Match(before, after, edit, cancellation))
            .All(matches => matches);
        return isOutlineKept ? edit : null;
    }

    private static bool Match(SyntaxTree first, SyntaxTree second, Edit edit, CancellationToken stop)
    {
        edit.ReplacedFiles.Add(first);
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

            if (!IsUnchanged(old, now))
            {
                return Header(old).SequenceEqual(Header(now)) && UnsafeCode.IsIn(old) == UnsafeCode.IsIn(now);
            }

            edit.UnchangedMethods[old] = now;
            return true;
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
