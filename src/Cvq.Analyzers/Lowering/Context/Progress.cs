using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering.Context;

/// <summary>Where lowering has come to, and how near that is to its limits.</summary>
internal sealed class Progress(CancellationToken cancellation)
{
    private int rounds;

    public SyntaxNode? Statement { get; set; }

    public int Nesting { get; set; }

    public void Descend()
    {
        Limit.Nesting.Check(++Nesting);
        RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    public void Ascend() => Nesting--;

    /// <summary>Counts work that is repeated, which is where lowering can take long and so where it can be cancelled.</summary>
    public void CountRounds(int count = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        Limit.Rounds.Check((long)rounds + count);
        rounds += count;
    }

    public void Reset() => (Statement, Nesting, rounds) = (null, 0, 0);
}
