using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Incremental;

/// <summary>The step from one revision to another with the same outline.</summary>
/// <param name="ReplacedFiles">The earlier revision's files that the later one has in another version.</param>
/// <param name="UnchangedMethods">The methods of those files that have the same tokens as before, each with its new declaration.</param>
internal sealed record Edit(HashSet<SyntaxTree> ReplacedFiles, Dictionary<SyntaxNode, SyntaxNode> UnchangedMethods)
{
    /// <summary>A method's declaration after the edit, or null if the edit changed it.</summary>
    public SyntaxNode? Successor(SyntaxNode method) =>
        !ReplacedFiles.Contains(method.SyntaxTree) ? method : UnchangedMethods.TryGetValue(method, out var next) ? next : null;
}
