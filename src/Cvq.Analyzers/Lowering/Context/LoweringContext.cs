using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Linking;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Microsoft.CodeAnalysis;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Context;

/// <summary>All the state of the lowering of one method. The interpreter has none of its own, and is passed this.</summary>
internal sealed class LoweringContext
{
    public LoweringContext(IMethodSymbol root, SemanticModel model, CancellationToken cancellation)
    {
        Stack = new CallStack(root);
        Progress = new Progress(cancellation);
        Sources = new Sources(model, () => Progress.Nesting, cancellation);
        Scopes = new Scopes(Builder);
        Locator = new Locator(Stack, Builder);
        Faults = new FaultLog(Stack, Progress, Sources);
        Linker = new Linker(model.Compilation);
    }

    public Sources Sources { get; }

    public Linker Linker { get; }

    public Libraries Libraries { get; } = new();

    public ProgramBuilder Builder { get; } = new();

    public CallStack Stack { get; }

    public Progress Progress { get; }

    public Scopes Scopes { get; }

    public ConstantCache Cache { get; } = new();

    public Locator Locator { get; }

    public FaultLog Faults { get; }

    public int SiteOf(IOperation operation) => Locator.SiteOf(operation);

    /// <summary>Makes a value fit to be stored and read many times. The parts of any other kind of value already are.</summary>
    public Value Keep(Value value, string name, IOperation at) => value is Classical classical ? Keep(classical, name, at) : value;

    public Classical Keep(Classical value, string name, IOperation at) => value.IsAtom ? value : Builder.Name(value, name, SiteOf(at));
}
