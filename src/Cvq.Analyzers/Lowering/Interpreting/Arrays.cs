using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Arrays, whose lengths are known and whose elements are assigned once.</summary>
internal static class Arrays
{
    public static Value.Array NewArray(LoweringContext context, IEnumerable<Value?> items)
    {
        Value?[] all = [.. items];
        context.Progress.CountRounds(all.Length);
        return new Value.Array(all, context.Builder.Block);
    }

    public static Value.Array NewArray(LoweringContext context, IArrayCreationOperation creation)
    {
        if (creation.Initializer is { } initializer)
        {
            return NewArray(context, context.EvaluateEach(initializer.ElementValues));
        }

        var size = creation.DimensionSizes[0];
        int length = Conversions.Known(context.EvaluateClassical(size), "the length of an array", size, 0, int.MaxValue);
        context.Progress.CountRounds(length);
        return new Value.Array(new Value?[length], context.Builder.Block);
    }

    /// <summary>
    /// Collection expressions are found by their syntax: their operation is newer than the oldest compiler that loads this.
    /// </summary>
    public static bool IsCollection(IOperation operation) =>
        operation is { Syntax: CollectionExpressionSyntax, Type: IArrayTypeSymbol } and not (IConversionOperation or IInvalidOperation);

    public static Value.Array Collection(LoweringContext context, IOperation collection)
    {
        var type = ((IArrayTypeSymbol)collection.Type!).ElementType;
        return NewArray(
            context, collection.ChildOperations.SelectMany(Items).Select(item => Conversions.Convert(context, item, type, collection)));

        IEnumerable<Value> Items(IOperation element)
        {
            if (element.Syntax is not SpreadElementSyntax)
            {
                return context.EvaluateEach([element]);
            }

            var spread = element.ChildOperations.FirstOrDefault() ?? throw Constructs.Refuse(element);
            var array = Conversions.As<Value.Array>(context.Evaluate(spread), spread);
            return Slice(context, array, 0, array.Items.Length, spread);
        }
    }

    public static Value Element(LoweringContext context, IArrayElementReferenceOperation element)
    {
        var array = Conversions.As<Value.Array>(context.Evaluate(element.ArrayReference), element.ArrayReference);
        var (written, length) = (element.Indices[0], array.Items.Length);
        if (written is IRangeOperation range)
        {
            int Bound(IOperation at, string what, int least) => Conversions.Known(Position(context, at, length), what, at, least, length);
            int start = range.LeftOperand is { } left ? Bound(left, "the start of a range", 0) : 0;
            int end = range.RightOperand is { } right ? Bound(right, "the end of a range", start) : length;
            return NewArray(context, Slice(context, array, start, end, element));
        }

        var index = context.Keep(Position(context, written, length), "index", written);
        if (index.Constant is not null || length == 0)
        {
            return Item(array, Conversions.Known(index, "an index", written, 0, length - 1), element);
        }

        Patterns.Demand(context, Constructs.Excerpt(element.Syntax), $"0 <= index && index < {length}", "index", index, written);
        return context.Builder.Distribute(
            new Choice(index, [.. Slice(context, array, 0, length, element)]), context.SiteOf(element), item => item);
    }

    public static Func<Value, Value> ElementTarget(LoweringContext context, IArrayElementReferenceOperation element)
    {
        var array = Conversions.As<Value.Array>(context.Evaluate(element.ArrayReference), element.ArrayReference);
        var (written, length) = (element.Indices[0], array.Items.Length);
        int index = Conversions.Known(
            Position(context, written, length), "the index of an element that is assigned", written, 0, length - 1);
        return value => array.Items[index] =
            array.Items[index] is not null ? throw Assignments.Reassigned(element)
            : array.Home == context.Builder.Block
                ? context.Keep(Conversions.Convert(context, value, element.Type, element), "item", element)
            : throw RefusalException.Unsupported(
                element.Syntax,
                "an array that is filled under a branch or in a 'while'",
                "Fill it beside its declaration, choosing values with ?:");
    }

    public static Value Item(Value.Array array, int index, IOperation at) =>
        array.Items[index]
            ?? throw RefusalException.Unsupported(at.Syntax, $"element {index} of an array before it is assigned", "Assign it first");

    private static Classical Position(LoweringContext context, IOperation index, int length) => index switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd =>
            Arithmetic.Apply(Function.Subtract, ValueKind.Integer, Integer(length), context.EvaluateClassical(fromEnd.Operand)),
        IConversionOperation { Parent: IRangeOperation } bound => context.EvaluateClassical(bound.Operand),
        _ => context.EvaluateClassical(index),
    };

    private static Value[] Slice(LoweringContext context, Value.Array array, int start, int end, IOperation at)
    {
        context.Progress.CountRounds(end - start);
        return [.. Enumerable.Range(start, end - start).Select(index => Item(array, index, at))];
    }
}
