using System.Runtime.CompilerServices;
using Cvq.Analyzers.Generation;
using Cvq.Analyzers.Generation.Harnesses;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering;

/// <summary>
/// Lets the generator and the analyzers lower a method once between them. Verdicts rest on this, so a result is used again only
/// for the very same files and references. One result is kept for each declaration, and goes when its syntax tree does.
/// </summary>
internal static class SharedLowering
{
    /// <summary>
    /// Their files add attributes of the assembly and bodies of declared primitives, and so change the meaning of no name.
    /// </summary>
    private static readonly string[] NeutralGenerators =
        [typeof(RoutineGenerator).FullName, typeof(ClaimGenerator).FullName, typeof(PrimitiveGenerator).FullName];

    private static readonly ConditionalWeakTable<SyntaxNode, StrongBox<Entry?>> Results = new();
    private static readonly ConditionalWeakTable<Compilation, Stamp> Stamps = new();

    /// <summary>Stand-ins for trees and references, so that a stamp keeps none of them alive.</summary>
    private static readonly ConditionalWeakTable<object, object> Tokens = new();

    public static LoweredMethod Lower(SyntaxNode declaration, IMethodSymbol method, SemanticModel model, CancellationToken cancellation)
    {
        var stamp = Stamps.GetValue(model.Compilation, StampOf);
        var latest = Results.GetOrCreateValue(declaration);
        if (latest.Value is { } known && known.Stamp == stamp)
        {
            return known.Lowered;
        }

        var lowered = MethodLowering.Lower(method, model, cancellation);
        latest.Value = new Entry(stamp, lowered);
        return lowered;
    }

    private static Stamp StampOf(Compilation compilation) => new(
        compilation.AssemblyName,
        compilation.Options,
        compilation.SyntaxTrees.Where(tree => !NeutralGenerators.Any(tree.FilePath.Contains))
            .Concat<object>(compilation.References)
            .Select(input => Tokens.GetValue(input, _ => new object()))
            .ToValueList());

    private sealed record Stamp(string? Assembly, CompilationOptions Options, ValueList<object> Inputs);

    private sealed record Entry(Stamp Stamp, LoweredMethod Lowered);
}
