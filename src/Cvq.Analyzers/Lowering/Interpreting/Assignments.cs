using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Gives locals and elements their values, once each.</summary>
internal static class Assignments
{
    /// <summary>Gives a variable that has just come into scope its value.</summary>
    public static void Initialize(LoweringContext context, ILocalSymbol local, Value value, IOperation at) =>
        context.Scopes.SlotOf(local, at).Value = local.IsRef
            ? throw RefusalException.Unsupported(at.Syntax, "a 'ref' local", "Copy the value")
            : context.Keep(Conversions.Convert(context, value, local.Type, at), local.Name, at);

    public static Value Assign(LoweringContext context, IAssignmentOperation assignment)
    {
        var store = Target(context, assignment.Target);
        return assignment is ISimpleAssignmentOperation { IsRef: true }
            ? throw Constructs.Refuse(assignment)
            : store(context.Evaluate(assignment.Value));
    }

    /// <summary>
    /// Evaluates the left side of an assignment, which C# does first. What it gives stores a value, and returns it as stored.
    /// </summary>
    public static Func<Value, Value> Target(LoweringContext context, IOperation target)
    {
        switch (target)
        {
            case IDeclarationExpressionOperation declaration:
                return Target(context, declaration.Expression);
            case IDiscardOperation:
                return value => context.Keep(Conversions.Convert(context, value, target.Type, target), "unused", target);
            case ITupleOperation tuple:
                var parts = tuple.Elements.Select(part => Target(context, part)).ToList();
                return value =>
                    new Value.Tuple(
                        parts.Zip(Conversions.As<Value.Tuple>(value, target).Items, (store, item) => store(item)).ToValueList());
            case IArrayElementReferenceOperation element:
                return Arrays.ElementTarget(context, element);
            case ILocalReferenceOperation { Local: var local }:
                return value =>
                {
                    var slot = context.Scopes.SlotOf(local, target);
                    if (slot.Value is not null || slot.Index < context.Scopes.SlotsOutsideLoop)
                    {
                        throw Reassigned(target);
                    }

                    Initialize(context, local, value, target);
                    return slot.Value!;
                };
            default:
                throw Reassigned(target);
        }
    }

    public static RefusalException Reassigned(IOperation target) => target switch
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
    public static string NameFor(IOperation value, string otherwise) => value.Parent switch
    {
        IConversionOperation conversion => NameFor(conversion, otherwise),
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol.Name,
        ISimpleAssignmentOperation { Target: ILocalReferenceOperation target } => target.Local.Name,
        _ => otherwise,
    };
}
