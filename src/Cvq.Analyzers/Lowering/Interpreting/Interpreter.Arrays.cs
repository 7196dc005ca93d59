using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Programs;
using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private Value.Array NewArray(IEnumerable<Value?> items)
    {
        Value?[] all = [.. items];
        CountRounds(all.Length);
        return new Value.Array(all, builder.Block);
    }

    private Value.Array NewArray(IArrayCreationOperation creation)
    {
        if (creation.Initializer is { } initializer)
        {
            return NewArray(EvaluateEach(initializer.ElementValues));
        }

        var size = creation.DimensionSizes[0];
        int length = Known(EvaluateClassical(size), "the length of an array", size, 0, int.MaxValue);
        CountRounds(length);
        return new Value.Array(new Value?[length], builder.Block);
    }

    /// <summary>
    /// Collection expressions are found by their syntax: their operation is newer than the oldest compiler that loads this.
    /// </summary>
    private static bool IsCollection(IOperation operation) =>
        operation is { Syntax: CollectionExpressionSyntax, Type: IArrayTypeSymbol } and not (IConversionOperation or IInvalidOperation);

    private Value.Array Collection(IOperation collection)
    {
        var type = ((IArrayTypeSymbol)collection.Type!).ElementType;
        return NewArray(collection.ChildOperations.SelectMany(Items).Select(item => Convert(item, type, collection)));

        IEnumerable<Value> Items(IOperation element)
        {
            if (element.Syntax is not SpreadElementSyntax)
            {
                return EvaluateEach([element]);
            }

            var spread = element.ChildOperations.FirstOrDefault() ?? throw Constructs.Refuse(element);
            var array = As<Value.Array>(Evaluate(spread), spread);
            return Slice(array, 0, array.Items.Length, spread);
        }
    }

    private Value Element(IArrayElementReferenceOperation element)
    {
        var array = As<Value.Array>(Evaluate(element.ArrayReference), element.ArrayReference);
        var (written, length) = (element.Indices[0], array.Items.Length);
        if (written is IRangeOperation range)
        {
            int start = range.LeftOperand is { } left ? Known(Position(left, length), "the start of a range", left, 0, length) : 0;
            int end = range.RightOperand is { } right ? Known(Position(right, length), "the end of a range", right, start, length) : length;
            return NewArray(Slice(array, start, end, element));
        }

        var index = Keep(Position(written, length), "index", written);
        if (index.Constant is not null || length == 0)
        {
            return Item(array, Known(index, "an index", written, 0, length - 1), element);
        }

        Demand(Constructs.Excerpt(element.Syntax), $"0 <= index && index < {length}", "index", index, written);
        return builder.Distribute(new Choice(index, [.. Slice(array, 0, length, element)]), SiteOf(element), item => item);
    }

    private Func<Value, Value> ElementTarget(IArrayElementReferenceOperation element)
    {
        var array = As<Value.Array>(Evaluate(element.ArrayReference), element.ArrayReference);
        var (written, length) = (element.Indices[0], array.Items.Length);
        int index = Known(Position(written, length), "the index of an element that is assigned", written, 0, length - 1);
        return value => array.Items[index] =
            array.Items[index] is not null ? throw Reassigned(element)
            : array.Home == builder.Block ? Keep(Convert(value, element.Type, element), "item", element)
            : throw RefusalException.Unsupported(
                element.Syntax,
                "an array that is filled under a branch or in a 'while'",
                "Fill it beside its declaration, choosing values with ?:");
    }

    private Classical Position(IOperation index, int length) => index switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd =>
            Arithmetic.Apply(Function.Subtract, ValueKind.Integer, Integer(length), EvaluateClassical(fromEnd.Operand)),
        IConversionOperation { Parent: IRangeOperation } bound => EvaluateClassical(bound.Operand),
        _ => EvaluateClassical(index),
    };

    private Value[] Slice(Value.Array array, int start, int end, IOperation at)
    {
        CountRounds(end - start);
        return [.. Enumerable.Range(start, end - start).Select(index => Item(array, index, at))];
    }

    private static Value Item(Value.Array array, int index, IOperation at) =>
        array.Items[index]
            ?? throw RefusalException.Unsupported(at.Syntax, $"element {index} of an array before it is assigned", "Assign it first");

    /// <summary>An int that must be known at compile time, and lie in a range with both ends included.</summary>
    private static int Known(Classical value, string what, IOperation at, int least, int most) => value.Constant switch
    {
        null => throw RefusalException.Unsupported(
            at.Syntax, $"a parameter or an outcome as {what}", "Give an int that is known at compile time"),
        { } number when number < least || number > most => throw new RefusalException(
            Descriptors.OutOfDomain,
            at.Syntax,
            $"'{Constructs.Excerpt(at.Syntax)}' comes to {number} here, but as {what} it must be at least {least}"
            + (most == int.MaxValue ? "." : $" and less than {most + 1}.")),
        { } number => (int)number.Numerator,
    };
}
