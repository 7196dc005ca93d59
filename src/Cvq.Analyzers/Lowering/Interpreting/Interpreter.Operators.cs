using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private Value Unary(IUnaryOperation unary)
    {
        var operand = Evaluate(unary.Operand);
        Function? function = unary.OperatorKind switch
        {
            UnaryOperatorKind.Minus => Function.Negate,
            UnaryOperatorKind.Not => Function.Not,
            _ => null,
        };
        return (operand, function) switch
        {
            (_, { } known) when unary.OperatorMethod?.ContainingType.CvqName() is not null => Compose(known, [operand], unary),
            (Classical x, { } known) when unary.OperatorMethod is null => InRange(Arithmetic.Apply(known, x.Kind, x), unary),
            (Classical, _) when unary is { OperatorKind: UnaryOperatorKind.Plus, OperatorMethod: null } => operand,
            (Event, _) when unary.OperatorKind == UnaryOperatorKind.True => throw Untested(unary.Operand),
            _ => throw Constructs.Refuse(unary),
        };
    }

    private static RefusalException Untested(IOperation question) => RefusalException.Unsupported(
        question.Syntax,
        "an event as a condition, for it has no answer until it is measured",
        $"Write Test({Constructs.Excerpt(question.Syntax)})");

    private Value Binary(IBinaryOperation binary) => (binary.OperatorMethod, binary.OperatorKind) switch
    {
        (null, BinaryOperatorKind.ConditionalAnd) =>
            builder.Choose(EvaluateClassical(binary.LeftOperand), SiteOf(binary), Later(binary.RightOperand), () => False),
        (null, BinaryOperatorKind.ConditionalOr) =>
            builder.Choose(EvaluateClassical(binary.LeftOperand), SiteOf(binary), () => True, Later(binary.RightOperand)),
        (null, var kind) => Operate(kind, EvaluateClassical(binary.LeftOperand), EvaluateClassical(binary.RightOperand), binary),

        // An event is neither true nor false until it is tested, so && and || evaluate both of theirs.
        ({ } method, var kind) when method.ContainingType.CvqName() is not null && FunctionOf(kind) is { } function =>
            Compose(function, [Evaluate(binary.LeftOperand), Evaluate(binary.RightOperand)], binary),
        _ => throw RefusalException.Unsupported(binary.Syntax, "a user-defined operator", "Compute with double, int and bool"),
    };

    private Classical Operate(BinaryOperatorKind kind, Classical x, Classical y, IOperation at)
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
            (var function and (Function.And or Function.Or), _) => Arithmetic.Apply(function.Value, type, x, Keep(y, "operand", at)),
            ({ } function, _) => Arithmetic.Apply(function, type, x, y),
            _ => throw Constructs.Refuse(at),
        };
        return InRange(value, at);
    }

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

    /// <summary>Refuses a known int that does not fit: C# would wrap it round, or throw.</summary>
    private static Classical InRange(Classical value, IOperation at) =>
        value.Kind == ValueKind.Integer && at.Type.AsValueKind() != ValueKind.Real
        && (value.Constant is { } number
            ? !Arithmetic.IsInt(number)
            : value.Candidates.Any(each => each.Compiled is { Low: < int.MinValue } or { High: > int.MaxValue }))
            ? throw RefusalException.Unsupported(
                at.Syntax, $"'{Constructs.Excerpt(at.Syntax)}', which overflows an int", "Compute it as a double")
            : value;

    private Classical CompareTuples(ITupleBinaryOperation comparison)
    {
        var equal = Equal(Evaluate(comparison.LeftOperand), Evaluate(comparison.RightOperand));
        return comparison.OperatorKind == BinaryOperatorKind.Equals ? equal : Arithmetic.Not(equal);

        Classical Equal(Value x, Value y) => (x, y) is (Value.Tuple xs, Value.Tuple ys)
            ? xs.Items.Zip(ys.Items, Equal).Aggregate(True, Arithmetic.And)
            : Arithmetic.Compare(Function.Equal, As<Classical>(x, comparison), As<Classical>(y, comparison));
    }

    /// <summary>An operator on events and observables.</summary>
    private Value Compose(Function function, Value[] operands, IOperation at) => Resolve(operands, at, values =>
    {
        bool comparesLabels = Rounding.IsComparison(function) && values.OfType<Event>().All(each => Replay.IsWhole(each.Expression));
        var parts = values.Select(value => value as Event ?? Scalar(As<Classical>(value, at))).ToList();
        int size = 1 + parts.Sum(part => part.Size);
        Limit.Terms.Check(size);
        return new Event(
            new Expression.Call(function, [.. parts.Select(part => part.Expression)]), size, parts.Any(part => part.HasVariables));

        Event Scalar(Classical number)
        {
            var kept = Keep(comparesLabels ? Rounding.AsBound(number) : number, "bound", at);
            return new(kept.Spelt, Size: 1, kept.Expression is Expression.Variable);
        }
    });

    private static Function? FunctionOf(BinaryOperatorKind kind) => kind switch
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
}
