using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Evaluates an expression, in the order that C# does.</summary>
internal static class Expressions
{
    public static Value Evaluate(this LoweringContext context, IOperation operation)
    {
        context.Progress.Descend();
        var value = operation switch
        {
            ILocalReferenceOperation { Local: var local } =>
                local.IsConst ? Constants.ConstantValue(context, local, operation.Syntax) : context.Scopes.Read(local, operation),
            ILiteralOperation literal => Constants.Literal(context, literal),
            IBinaryOperation binary => Operators.Binary(context, binary),
            IParameterReferenceOperation { Parameter: var parameter } => context.Scopes.Read(parameter, operation),
            IConversionOperation { OperatorMethod: null } conversion =>
                Conversions.Convert(context, context.Evaluate(conversion.Operand), conversion.Type, conversion),
            IInvocationOperation call => Calls.Invoke(context, call),
            IArrayElementReferenceOperation element => Arrays.Element(context, element),
            IPropertyReferenceOperation property => Property(context, property),
            IFieldReferenceOperation field => Field(context, field),
            IUnaryOperation unary => Operators.Unary(context, unary),
            IConditionalOperation { WhenFalse: { } otherwise, IsRef: false } choice => context.Builder.Choose(
                context.EvaluateClassical(choice.Condition),
                context.SiteOf(choice),
                context.Later(choice.WhenTrue),
                context.Later(otherwise)),
            IIsPatternOperation test =>
                Patterns.Matches(context, test.Pattern, context.Keep(context.Evaluate(test.Value), "subject", test.Value)),
            ISwitchExpressionOperation selection => Patterns.Select(context, selection),
            ITupleOperation tuple => new Value.Tuple(context.EvaluateEach(tuple.Elements).ToValueList()),
            ITupleBinaryOperation comparison => Operators.CompareTuples(context, comparison),
            IObjectCreationOperation { Initializer: null } creation when creation.Type.AsRegisterKind() is { } kind =>
                Operations.Ancilla(context, creation, kind),
            IArrayCreationOperation { DimensionSizes.Length: 1 } creation => Arrays.NewArray(context, creation),
            IArrayInitializerOperation initializer => Arrays.NewArray(context, context.EvaluateEach(initializer.ElementValues)),
            ISimpleAssignmentOperation or IDeconstructionAssignmentOperation =>
                Assignments.Assign(context, (IAssignmentOperation)operation),
            IAssignmentOperation assignment => throw Assignments.Reassigned(assignment.Target),
            IIncrementOrDecrementOperation change => throw Assignments.Reassigned(change.Target),
            IDefaultValueOperation when operation.Type.AsValueKind() is { } kind => new Classical(False.Expression, kind),
            _ when Arrays.IsCollection(operation) => Arrays.Collection(context, operation),
            _ => throw Constructs.Refuse(operation),
        };
        context.Progress.Ascend();
        return value;
    }

    public static Func<Value> Later(this LoweringContext context, IOperation operation) => () => context.Evaluate(operation);

    public static Classical EvaluateClassical(this LoweringContext context, IOperation operation) =>
        Conversions.As<Classical>(context.Evaluate(operation), operation);

    public static IEnumerable<Value> EvaluateEach(this LoweringContext context, IEnumerable<IOperation> items) =>
        items.Select(item => context.Keep(context.Evaluate(item), "item", item));

    public static Value Component(Value tuple, IFieldReferenceOperation reference)
    {
        var position = reference.Field.CorrespondingTupleField;
        var parts = reference.Field.ContainingType.TupleElements.Select(part => part.CorrespondingTupleField).ToImmutableArray();
        int index = position is null ? -1 : parts.IndexOf(position, 0, SymbolEqualityComparer.Default);
        return index < 0 ? throw Constructs.Refuse(reference) : Conversions.As<Value.Tuple>(tuple, reference).Items[index];
    }

    /// <summary>Uses some values, in a branch for each way that the choices among them can fall.</summary>
    public static Value Resolve(LoweringContext context, Value[] values, IOperation at, Func<Value[], Value> use)
    {
        int index = System.Array.FindIndex(values, value => value is Choice);
        return index < 0 ? use(values) : context.Builder.Distribute((Choice)values[index], context.SiteOf(at), option =>
        {
            context.Progress.CountRounds();
            return Resolve(context, [.. values.Take(index), option, .. values.Skip(index + 1)], at, use);
        });
    }

    private static Value Field(LoweringContext context, IFieldReferenceOperation reference) =>
        reference is { Instance: { } tuple, Field.ContainingType.IsTupleType: true }
            ? Component(context.Evaluate(tuple), reference)
            : Constants.ConstantValue(context, reference.Field, reference.Syntax);

    private static Value Property(LoweringContext context, IPropertyReferenceOperation reference) =>
        (reference.Instance, reference.Property.Name) switch
        {
            ({ Type: IArrayTypeSymbol } array, nameof(System.Array.Length)) =>
                Integer(Conversions.As<Value.Array>(context.Evaluate(array), array).Items.Length),
            ({ } register, "K" or "N") when reference.Property.ContainingType.IsRegister() => Observe(context, register, Quantity.Label),
            ({ } register, "Q") when reference.Property.ContainingType.IsRegister() => Observe(context, register, Quantity.Position),
            ({ } register, "P") when reference.Property.ContainingType.IsRegister() => Observe(context, register, Quantity.Momentum),
            _ => throw RefusalException.NotMeasurable(
                reference.Syntax, $"the property '{reference.Property.Name}'", "Pass it as a parameter, or use a const"),
        };

    private static Value Observe(LoweringContext context, IOperation register, Quantity quantity) =>
        Resolve(context, [context.Evaluate(register)], register, values => new Event(
            new Expression.Observable(Conversions.As<Quantum>(values[0], register).Register, quantity), Size: 1, HasVariables: false));
}
