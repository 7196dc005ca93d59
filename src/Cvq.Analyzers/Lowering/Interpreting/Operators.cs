using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>C#'s operators, on numbers, tuples and events.</summary>
internal static class Operators
{
    public static Value Unary(LoweringContext context, IUnaryOperation unary)
    {
        var operand = context.Evaluate(unary.Operand);
        Function? function = unary.OperatorKind switch
        {
            UnaryOperatorKind.Minus => Function.Negate,
            UnaryOperatorKind.Not => Function.Not,
            _ => null,
        };
        return (operand, function) switch
        {
            (_, { } known) when unary.OperatorMethod?.ContainingType.CvqName() is not null => Compose(context, known, [operand], unary),
            (Classical x, { } known) when unary.OperatorMethod is null => Conversions.InRange(Arithmetic.Apply(known, x.Kind, x), unary),
            (Classical, _) when unary is { OperatorKind: UnaryOperatorKind.Plus, OperatorMethod: null } => operand,
            (Event, _) when unary.OperatorKind == UnaryOperatorKind.True => throw Untested(unary.Operand),
            _ => throw Constructs.Refuse(unary),
        };
    }

    public static Value Binary(LoweringContext context, IBinaryOperation binary) => (binary.OperatorMethod, binary.OperatorKind) switch
    {
        (null, BinaryOperatorKind.ConditionalAnd) =>
            context.Builder.Choose(
                context.EvaluateClassical(binary.LeftOperand), context.SiteOf(binary), context.Later(binary.RightOperand), () => False),
        (null, BinaryOperatorKind.ConditionalOr) =>
            context.Builder.Choose(
                context.EvaluateClassical(binary.LeftOperand), context.SiteOf(binary), () => True, context.Later(binary.RightOperand)),
        (null, var kind) =>
            Operate(context, kind, context.EvaluateClassical(binary.LeftOperand), context.EvaluateClassical(binary.RightOperand), binary),

        // An event is neither true nor false until it is tested, so && and || evaluate both of theirs.
        ({ } method, var kind) when method.ContainingType.CvqName() is not null && FunctionOf(kind) is { } function =>
            Compose(context, function, [context.Evaluate(binary.LeftOperand), context.Evaluate(binary.RightOperand)], binary),
        _ => throw RefusalException.Unsupported(binary.Syntax, "a user-defined operator", "Compute with double, int and bool"),
    };

    public static Classical Operate(LoweringContext context, BinaryOperatorKind kind, Classical x, Classical y, IOperation at)
    {
        var type = at.Type.AsValueKind() ?? throw Constructs.RefuseType(at.Type, at.Syntax);
        var value = (FunctionOf(kind), type) switch
        {
            (Function.Divide, ValueKind.Integer) =>
                Arithmetic.Apply(Function.Truncate, type, Arithmetic.Apply(Function.Divide, ValueKind.Real, x, y)),

            // C# throws when the quotient of int.MinValue and -1 does not fit, though the remainder would.
            (Function.Remainder, ValueKind.Integer) when x.Constant == int.MinValue && y.Constant == -1 =>
                Arithmetic.Apply(Function.Negate, type, x),
            (null, ValueKind.Boolean) when kind == BinaryOperatorKind.ExclusiveOr => Arithmetic.Compare(Function.NotEqual, x, y),
            (null or Function.And or Function.Or, ValueKind.Integer) => OperateOnBits(kind, x, y, at),

            // & and | evaluate their right side whatever the left, unlike And and Or.
            (var function and (Function.And or Function.Or), _) =>
                Arithmetic.Apply(function.Value, type, x, context.Keep(y, "operand", at)),
            ({ } function, _) => Arithmetic.Apply(function, type, x, y),
            _ => throw Constructs.Refuse(at),
        };
        return Conversions.InRange(value, at);
    }

    public static Classical CompareTuples(LoweringContext context, ITupleBinaryOperation comparison)
    {
        var equal = Equal(context.Evaluate(comparison.LeftOperand), context.Evaluate(comparison.RightOperand));
        return comparison.OperatorKind == BinaryOperatorKind.Equals ? equal : Arithmetic.Not(equal);

        Classical Equal(Value x, Value y) => (x, y) is (Value.Tuple xs, Value.Tuple ys)
            ? xs.Items.Zip(ys.Items, Equal).Aggregate(True, Arithmetic.And)
            : Arithmetic.Compare(Function.Equal, Conversions.As<Classical>(x, comparison), Conversions.As<Classical>(y, comparison));
    }

    public static Function? FunctionOf(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.Add => Function.Add,
        BinaryOperatorKind.Subtract => Function.Subtract,
        BinaryOperatorKind.Multiply => Function.Multiply,
        BinaryOperatorKind.Divide => Function.Divide,
        BinaryOperatorKind.Remainder => Function.Remainder,
        BinaryOperatorKind.LessThan => Function.Less,
        BinaryOperatorKind.LessThanOrEqual => Function.LessOrEqual,
        BinaryOperatorKind.GreaterThan => Function.Greater,
        BinaryOperatorKind.GreaterThanOrEqual => Function.GreaterOrEqual,
        BinaryOperatorKind.Equals => Function.Equal,
        BinaryOperatorKind.NotEquals => Function.NotEqual,
        BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd => Function.And,
        BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr => Function.Or,
        _ => null,
    };

    private static RefusalException Untested(IOperation question) => RefusalException.Unsupported(
        question.Syntax,
        "an event as a condition, for it has no answer until it is measured",
        $"Write Test({Constructs.Excerpt(question.Syntax)})");

    private static Classical OperateOnBits(BinaryOperatorKind kind, Classical x, Classical y, IOperation at)
    {
        if ((x.Constant, y.Constant) is ({ } first, { } second))
        {
            var (a, b) = ((int)first.Numerator, (int)second.Numerator);
            return Integer(kind switch
            {
                BinaryOperatorKind.And => a & b,
                BinaryOperatorKind.Or => a | b,
                BinaryOperatorKind.ExclusiveOr => a ^ b,
                BinaryOperatorKind.LeftShift => a << b,
                BinaryOperatorKind.RightShift => a >> b,
                _ => throw Constructs.Refuse(at),
            });
        }

        var isOne = (kind, x.IsBit && y.IsBit) switch
        {
            (BinaryOperatorKind.ExclusiveOr, true) => Arithmetic.Compare(Function.NotEqual, x, y),
            (BinaryOperatorKind.Or, true) => Arithmetic.Compare(Function.NotEqual, Whole(Function.Add, x, y), Integer(0)),
            (BinaryOperatorKind.And, true) => Arithmetic.Compare(Function.NotEqual, Whole(Function.Multiply, x, y), Integer(0)),
            (BinaryOperatorKind.And, false) when y.Constant is { IsOne: true } =>
                Arithmetic.Compare(Function.NotEqual, Whole(Function.Remainder, x, Integer(2)), Integer(0)),
            _ => throw RefusalException.Unsupported(
                at.Syntax,
                "a bitwise operator on an int that is neither a constant nor the outcome of a qubit",
                "Write it with *, / and %"),
        };
        return Arithmetic.Conditional(isOne, Integer(1), Integer(0));

        static Classical Whole(Function function, Classical x, Classical y) => Arithmetic.Apply(function, ValueKind.Integer, x, y);
    }

    /// <summary>An operator on events and observables.</summary>
    private static Value Compose(LoweringContext context, Function function, Value[] operands, IOperation at) =>
        Expressions.Resolve(context, operands, at, values =>
        {
            bool comparesLabels = Rounding.IsComparison(function) && values.OfType<Event>().All(each => Replay.IsWhole(each.Expression));
            var parts = values.Select(value => value as Event ?? Scalar(Conversions.As<Classical>(value, at))).ToList();
            int size = 1 + parts.Sum(part => part.Size);
            Limit.Terms.Check(size);
            return new Event(
                new Expression.Call(function, [.. parts.Select(part => part.Expression)]), size, parts.Any(part => part.HasVariables));

            Event Scalar(Classical number)
            {
                var kept = context.Keep(comparesLabels ? Rounding.AsBound(number) : number, "bound", at);
                return new(kept.Spelt, Size: 1, kept.Expression is Expression.Variable);
            }
        });
}
