using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>The slots below this index were declared outside the innermost <c>while</c>, which would assign them every round.</summary>
    private int slotsOutsideLoop;

    private void EnterScope<TSymbol>(ImmutableArray<TSymbol> declared)
        where TSymbol : ISymbol
    {
        foreach (var symbol in declared)
        {
            variables[symbol] = builder.Declare(symbol.Name);
        }
    }

    private void LeaveScope<TSymbol>(ImmutableArray<TSymbol> declared)
        where TSymbol : ISymbol
    {
        builder.Release(declared.Length);
        foreach (var symbol in declared)
        {
            variables.Remove(symbol);
        }
    }

    private Slot SlotOf(ISymbol symbol, IOperation use) => variables.TryGetValue(symbol, out var slot)
        ? slot
        : throw RefusalException.NotMeasurable(
            use.Syntax, $"'{symbol.Name}', which belongs to the surrounding code", "Pass it as a parameter");

    private Value Read(ISymbol symbol, IOperation use) => SlotOf(symbol, use) switch
    {
        { IsGuardOutcome: true } => throw new RefusalException(
            Descriptors.GuardOutcomeInBody,
            use.Syntax,
            $"'{symbol.Name}' is bound by the loop's condition, which may only decide whether to go on. "
            + "Measure inside the body what the body needs."),
        { Value: { } value } => value,
        _ => throw RefusalException.Unsupported(use.Syntax, $"'{symbol.Name}' before it is assigned", "Assign it where it is declared"),
    };

    /// <summary>Gives a variable that has just come into scope its value.</summary>
    private void Initialize(ILocalSymbol local, Value value, IOperation at) => SlotOf(local, at).Value = local.IsRef
        ? throw RefusalException.Unsupported(at.Syntax, "a 'ref' local", "Copy the value")
        : Keep(Convert(value, local.Type, at), local.Name, at);

    /// <summary>Makes a value fit to be stored and read many times. The parts of any other kind of value already are.</summary>
    private Value Keep(Value value, string name, IOperation at) => value is Classical classical ? Keep(classical, name, at) : value;

    private Classical Keep(Classical value, string name, IOperation at) => value.IsAtom ? value : builder.Name(value, name, SiteOf(at));

    private Value Assign(IAssignmentOperation assignment)
    {
        var store = Target(assignment.Target);
        return assignment is ISimpleAssignmentOperation { IsRef: true }
            ? throw Constructs.Refuse(assignment)
            : store(Evaluate(assignment.Value));
    }

    /// <summary>
    /// Evaluates the left side of an assignment, which C# does first. What it gives stores a value, and returns it as stored.
    /// </summary>
    private Func<Value, Value> Target(IOperation target)
    {
        switch (target)
        {
            case IDeclarationExpressionOperation declaration:
                return Target(declaration.Expression);
            case IDiscardOperation:
                return value => Keep(Convert(value, target.Type, target), "unused", target);
            case ITupleOperation tuple:
                var parts = tuple.Elements.Select(Target).ToList();
                return value =>
                    new Value.Tuple(parts.Zip(As<Value.Tuple>(value, target).Items, (store, item) => store(item)).ToValueList());
            case IArrayElementReferenceOperation element:
                return ElementTarget(element);
            case ILocalReferenceOperation { Local: var local }:
                return value =>
                {
                    var slot = SlotOf(local, target);
                    if (slot.Value is not null || slot.Index < slotsOutsideLoop)
                    {
                        throw Reassigned(target);
                    }

                    Initialize(local, value, target);
                    return slot.Value!;
                };
            default:
                throw Reassigned(target);
        }
    }

    private static RefusalException Reassigned(IOperation target) => target switch
    {
        IFieldReferenceOperation { Field.ContainingType.IsTupleType: false } or IPropertyReferenceOperation =>
            RefusalException.Unsupported(
                target.Syntax, $"an assignment to '{Constructs.Excerpt(target.Syntax)}'", "Return the value instead"),
        _ => new(
            Descriptors.Reassignment,
            target.Syntax,
            $"'{Constructs.Excerpt(target.Syntax)}' may already have a value here, and a quantum method assigns each value once. "
            + "Declare a new local for the new value. To repeat until an outcome, measure in the loop's condition."),
    };

    /// <summary>What to call an outcome or an ancilla: the name of the local that receives it, if one does.</summary>
    private static string NameFor(IOperation value, string otherwise) => value.Parent switch
    {
        IConversionOperation conversion => NameFor(conversion, otherwise),
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol.Name,
        ISimpleAssignmentOperation { Target: ILocalReferenceOperation target } => target.Local.Name,
        _ => otherwise,
    };
}
