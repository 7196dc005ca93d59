using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private Value Evaluate(IOperation operation)
    {
        Descend();
        var value = operation switch
        {
            ILocalReferenceOperation { Local: var local } =>
                local.IsConst ? ConstantValue(local, operation.Syntax) : Read(local, operation),
            ILiteralOperation literal => Literal(literal),
            IBinaryOperation binary => Binary(binary),
            IParameterReferenceOperation { Parameter: var parameter } => Read(parameter, operation),
            IConversionOperation { OperatorMethod: null } conversion => Convert(Evaluate(conversion.Operand), conversion.Type, conversion),
            IInvocationOperation call => Invoke(call),
            IArrayElementReferenceOperation element => Element(element),
            IPropertyReferenceOperation property => Property(property),
            IFieldReferenceOperation field => Field(field),
            IUnaryOperation unary => Unary(unary),
            IConditionalOperation { WhenFalse: { } otherwise, IsRef: false } choice => builder.Choose(
                EvaluateClassical(choice.Condition), SiteOf(choice), Later(choice.WhenTrue), Later(otherwise)),
            IIsPatternOperation test => Matches(test.Pattern, Keep(Evaluate(test.Value), "subject", test.Value)),
            ISwitchExpressionOperation selection => Select(selection),
            ITupleOperation tuple => new Value.Tuple(EvaluateEach(tuple.Elements).ToValueList()),
            ITupleBinaryOperation comparison => CompareTuples(comparison),
            IObjectCreationOperation { Initializer: null } creation when creation.Type.AsRegisterKind() is { } kind =>
                Ancilla(creation, kind),
            IArrayCreationOperation { DimensionSizes.Length: 1 } creation => NewArray(creation),
            IArrayInitializerOperation initializer => NewArray(EvaluateEach(initializer.ElementValues)),
            ISimpleAssignmentOperation or IDeconstructionAssignmentOperation => Assign((IAssignmentOperation)operation),
            IAssignmentOperation assignment => throw Reassigned(assignment.Target),
            IIncrementOrDecrementOperation change => throw Reassigned(change.Target),
            IDefaultValueOperation when operation.Type.AsValueKind() is { } kind => new Classical(False.Expression, kind),
            _ when IsCollection(operation) => Collection(operation),
            _ => throw Constructs.Refuse(operation),
        };
        nesting--;
        return value;
    }

    private Func<Value> Later(IOperation operation) => () => Evaluate(operation);

    private Classical EvaluateClassical(IOperation operation) => As<Classical>(Evaluate(operation), operation);

    private IEnumerable<Value> EvaluateEach(IEnumerable<IOperation> items) => items.Select(item => Keep(Evaluate(item), "item", item));

    private static TValue As<TValue>(Value value, IOperation at)
        where TValue : Value => value as TValue ?? throw (value is Choice
            ? RefusalException.Unsupported(
                at.Syntax, $"'{Constructs.Excerpt(at.Syntax)}' here, for an outcome selects it", "Use it inside the branch")
            : Constructs.Refuse(at));

    /// <summary>A built-in conversion. Those to other types than the modelled ones would round, wrap or run the user's code.</summary>
    private Value Convert(Value value, ITypeSymbol? type, IOperation at) => (value, type.AsValueKind()) switch
    {
        (Classical { Kind: ValueKind.Real } real, ValueKind.Integer) =>
            InRange(Arithmetic.Apply(Function.Truncate, ValueKind.Integer, real), at),
        (Classical whole, ValueKind.Integer) => InRange(whole, at),
        (Classical, not null) => value,
        (Quantum { Register.Kind: var kind }, _) when type.IsRegister() && (type.AsRegisterKind() ?? kind) == kind => value,
        (State or Event, _) when type.CvqName() is not null => value,
        (Value.Array, _) when type is IArrayTypeSymbol => value,
        (Value.Tuple tuple, _) when type is INamedTypeSymbol { IsTupleType: true, TupleElements: var parts } =>
            new Value.Tuple(tuple.Items.Select((item, index) => Keep(Convert(item, parts[index].Type, at), "item", at)).ToValueList()),
        (Choice choice, _) => choice with { Options = choice.Options.Select(option => Convert(option, type, at)).ToValueList() },
        _ when type is ITypeParameterSymbol && at is not IConversionOperation => value,
        _ => throw Constructs.RefuseType(type, at.Syntax),
    };

    private Value Field(IFieldReferenceOperation reference) => reference is { Instance: { } tuple, Field.ContainingType.IsTupleType: true }
        ? Component(Evaluate(tuple), reference)
        : ConstantValue(reference.Field, reference.Syntax);

    private static Value Component(Value tuple, IFieldReferenceOperation reference)
    {
        var position = reference.Field.CorrespondingTupleField;
        var parts = reference.Field.ContainingType.TupleElements.Select(part => part.CorrespondingTupleField).ToImmutableArray();
        int index = position is null ? -1 : parts.IndexOf(position, 0, SymbolEqualityComparer.Default);
        return index < 0 ? throw Constructs.Refuse(reference) : As<Value.Tuple>(tuple, reference).Items[index];
    }

    private Value Property(IPropertyReferenceOperation reference) => (reference.Instance, reference.Property.Name) switch
    {
        ({ Type: IArrayTypeSymbol } array, nameof(System.Array.Length)) => Integer(As<Value.Array>(Evaluate(array), array).Items.Length),
        ({ } register, "K" or "N") when reference.Property.ContainingType.IsRegister() => Observe(register, Quantity.Label),
        ({ } register, "Q") when reference.Property.ContainingType.IsRegister() => Observe(register, Quantity.Position),
        ({ } register, "P") when reference.Property.ContainingType.IsRegister() => Observe(register, Quantity.Momentum),
        _ => throw RefusalException.NotMeasurable(
            reference.Syntax, $"the property '{reference.Property.Name}'", "Pass it as a parameter, or use a const"),
    };

    private Value Observe(IOperation register, Quantity quantity) => Resolve(
        [Evaluate(register)],
        register,
        values => new Event(new Expression.Observable(As<Quantum>(values[0], register).Register, quantity), Size: 1, HasVariables: false));

    /// <summary>Uses some values, in a branch for each way that the choices among them can fall.</summary>
    private Value Resolve(Value[] values, IOperation at, Func<Value[], Value> use)
    {
        int index = System.Array.FindIndex(values, value => value is Choice);
        return index < 0 ? use(values) : builder.Distribute((Choice)values[index], SiteOf(at), option =>
        {
            CountRounds();
            return Resolve([.. values.Take(index), option, .. values.Skip(index + 1)], at, use);
        });
    }
}
