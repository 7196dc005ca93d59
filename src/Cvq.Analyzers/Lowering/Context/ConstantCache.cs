using Cvq.Analyzers.Lowering.Values;
using Microsoft.CodeAnalysis;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Context;

/// <summary>What has been worked out from the source, and is the same in every round of an unrolled loop.</summary>
internal sealed class ConstantCache
{
    public Dictionary<ISymbol, Value> Values { get; } = new(SymbolEqualityComparer.Default);

    public Dictionary<IOperation, Classical> Literals { get; } = [];

    /// <summary>The symbols that each formula names.</summary>
    public Dictionary<(SyntaxNode Source, string Text), ImmutableArray<ISymbol>> Mentions { get; } = [];

    /// <summary>The <c>static readonly</c> field whose initialiser is being read, and how many calls were under way before.</summary>
    public (IFieldSymbol Field, int Calls)? Initializing { get; set; }
}
