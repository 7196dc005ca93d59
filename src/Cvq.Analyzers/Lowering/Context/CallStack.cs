using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Context;

/// <summary>The method that is being lowered, and the calls that are being inlined into it.</summary>
internal sealed class CallStack(IMethodSymbol root)
{
    private readonly List<(IInvocationOperation Call, Definition Callee)> calls = [];

    public IMethodSymbol Root => root;

    /// <summary>The part of the root that has the body, whose parameters are the ones that the body names.</summary>
    public IMethodSymbol DefinedRoot => root.PartialImplementationPart ?? root;

    public IMethodSymbol Current => calls.Count > 0 ? calls[calls.Count - 1].Callee.Method : DefinedRoot;

    public int Depth => calls.Count;

    /// <summary>The call that stands in the root itself.</summary>
    public IInvocationOperation? Outermost => calls.Count > 0 ? calls[0].Call : null;

    public IInvocationOperation? Innermost => calls.Count > 0 ? calls[calls.Count - 1].Call : null;

    public void Push(IInvocationOperation call, Definition callee) => calls.Add((call, callee));

    public void Pop() => UnwindTo(calls.Count - 1);

    public void UnwindTo(int depth) => calls.RemoveRange(depth, calls.Count - depth);

    public IEnumerable<IMethodSymbol> CalledSince(int depth) => calls.Skip(depth).Select(each => each.Call.TargetMethod);

    // Comparing symbols is slow, and this runs for every call that is inlined.
    public bool IsRunning(Definition callee) => calls.Exists(active => active.Callee.Syntax == callee.Syntax)
        || SymbolEqualityComparer.Default.Equals(callee.Method, DefinedRoot);
}
