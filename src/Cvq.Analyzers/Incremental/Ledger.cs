using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Incremental;

/// <summary>What was worked out about a method, and the declarations of the methods that this took, its own included.</summary>
internal sealed record Entry<T>(T Value, ValueList<SyntaxNode> Read);

/// <summary>
/// What has been worked out about the methods of one revision. Roslyn cannot know which other methods a method inlines, so
/// the entries say what they read, and the next revision's ledger opens with those that read nothing edited.
/// </summary>
internal sealed class Ledger<T>(Revision revision)
{
    private readonly ConcurrentDictionary<SyntaxNode, Entry<T>> entries = new();

    public T Find(SyntaxNode method, Func<Entry<T>> workOut) => entries.GetOrAdd(method, _ => workOut()).Value;

    /// <summary>The ledger of a later revision, or null if that has another outline.</summary>
    /// <param name="next">The later revision.</param>
    /// <param name="move">Takes an entry from a method's old declaration to its new one, or gives null to drop it.</param>
    /// <param name="cancellation">Stops the comparison.</param>
    public Ledger<T>? CarryTo(Revision next, Func<Entry<T>, SyntaxNode, SyntaxNode, Entry<T>?> move, CancellationToken cancellation)
    {
        var edit = revision.EditTo(next, cancellation);
        if (edit is not { ReplacedFiles.Count: > 0 })
        {
            return edit is null ? null : this;
        }

        var carried = new Ledger<T>(next);
        foreach (var (method, entry) in entries.Select(pair => (pair.Key, pair.Value)))
        {
            var read = entry.Read.Select(edit.Successor).OfType<SyntaxNode>().ToValueList();
            if (read.Count == entry.Read.Count && edit.Successor(method) is { } successor
                && move(entry with { Read = read }, method, successor) is { } moved)
            {
                carried.entries[successor] = moved;
            }
        }

        return carried;
    }
}
