using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Values;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering.Context;

/// <summary>The variables in scope, of all the calls under way. Without recursion no variable is in scope twice.</summary>
internal sealed class Scopes(ProgramBuilder builder)
{
    private readonly Dictionary<ISymbol, Slot> variables = new(SymbolEqualityComparer.Default);

    /// <summary>The slots below this index were declared outside the innermost <c>while</c>, which would assign them every round.</summary>
    public int SlotsOutsideLoop { get; set; }

    public Slot this[ISymbol symbol] => variables[symbol];

    public Slot? Find(ISymbol symbol) => variables.TryGetValue(symbol, out var slot) ? slot : null;

    public void Enter<TSymbol>(ImmutableArray<TSymbol> declared)
        where TSymbol : ISymbol
    {
        foreach (var symbol in declared)
        {
            variables[symbol] = builder.Declare(symbol.Name);
        }
    }

    public void Leave<TSymbol>(ImmutableArray<TSymbol> declared)
        where TSymbol : ISymbol
    {
        builder.Release(declared.Length);
        foreach (var symbol in declared)
        {
            variables.Remove(symbol);
        }
    }

    public Slot SlotOf(ISymbol symbol, IOperation use) => variables.TryGetValue(symbol, out var slot)
        ? slot
        : throw RefusalException.NotMeasurable(
            use.Syntax, $"'{symbol.Name}', which belongs to the surrounding code", "Pass it as a parameter");

    public Value Read(ISymbol symbol, IOperation use) => SlotOf(symbol, use) switch
    {
        { IsGuardOutcome: true } => throw new RefusalException(
            Descriptors.GuardOutcomeInBody,
            use.Syntax,
            $"'{symbol.Name}' is bound by the loop's condition, which may only decide whether to go on. "
            + "Measure inside the body what the body needs."),
        { Value: { } value } => value,
        _ => throw RefusalException.Unsupported(use.Syntax, $"'{symbol.Name}' before it is assigned", "Assign it where it is declared"),
    };

    public void Bind(IMethodSymbol method, Value[] arguments)
    {
        Enter(method.Parameters);
        foreach (var parameter in method.Parameters)
        {
            variables[parameter].Value = arguments[parameter.Ordinal];
        }
    }
}
