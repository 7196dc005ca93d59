using System.Runtime.CompilerServices;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Building;

/// <summary>
/// Writes a routine that was lowered in another assembly as if it were lowered here. Its expressions are computed again, for
/// the arguments of the call may make constants of them.
/// </summary>
internal sealed class Replay(ProgramBuilder builder, string callee)
{
    private readonly Dictionary<Expression.Variable, Classical> values = [];

    /// <summary>Whether an expression is, by its form, one of ints and labels.</summary>
    public static bool IsWhole(Expression expression) => expression switch
    {
        Expression.Call call => KindOf(call.Function, call.Arguments.All(IsWhole)) == ValueKind.Integer,
        _ => Atom(expression).Kind == ValueKind.Integer,
    };

    public static Classical Typed(Classical value, ValueKind kind) =>
        value.Kind == kind ? value : value with { Kind = kind, IsWhole = value is { IsWhole: true, Constant: null } };

    /// <summary>A variable to stand for an argument, until the expressions that name it are computed.</summary>
    public Expression.Variable Pass(Classical argument, ValueKind kind)
    {
        var variable = builder.Variable("#argument", kind);
        values[variable] = Typed(argument, kind);
        return variable;
    }

    public void Write(Command command)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (command)
        {
            case Command.Sequence sequence:
                foreach (var step in sequence.Steps)
                {
                    Write(step);
                }

                break;
            case Command.If branch:
                builder.Branch(Evaluate(branch.Condition), branch.Site, () => Write(branch.Then), () => Write(branch.Else));
                break;
            case Command.While loop:
                builder.Step(loop with
                {
                    Guard = builder.Capture(() => Write(loop.Guard)),
                    Condition = Evaluate(loop.Condition).Expression,
                    Body = builder.Capture(() => Write(loop.Body)),
                    Invariant = loop.Invariant is { } invariant ? Evaluate(invariant) : null,
                });
                break;
            case Command.Let let:
                var value = Typed(Evaluate(let.Value), let.Variable.Kind);
                builder.Write(let with { Value = value.Spelt });
                Assign(let.Variable, value.Constant is null ? value with { Expression = let.Variable } : value);
                break;
            case Command.Require require:
                builder.Write(require with { Condition = Evaluate(require.Condition) });
                break;
            case Command.Init init:
                builder.Step(init with { Arguments = Evaluate(init.Arguments) });
                break;
            case Command.Channel channel:
                builder.Step(channel with { Gate = Evaluate(channel.Gate) });
                break;
            case Command.Bind bind:
                builder.Step(bind with { Measurement = Evaluate(bind.Measurement) });
                foreach (var outcome in bind.Outcomes)
                {
                    Assign(outcome, Of(outcome) with { IsFromQubits = bind.Measurement.GivesBit });
                }

                break;
            default:
                builder.Step(command);
                break;
        }
    }

    public Classical Evaluate(Expression expression)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return expression switch
        {
            Expression.Variable variable when values.TryGetValue(variable, out var value) => value,
            Expression.Call { Function: Function.Pi } => Arithmetic.Pi,
            Expression.Call { Function: Function.And, Arguments: [var x, var y] } => Choose(x, y, False.Expression, Function.And),
            Expression.Call { Function: Function.Or, Arguments: [var x, var y] } => Choose(x, True.Expression, y, Function.Or),
            Expression.Call { Arguments: [var test, var x, var y] } => Choose(test, x, y, Function.Conditional),
            Expression.Call { Arguments: [var x, var y] } call => Apply(call.Function, Evaluate(x), Evaluate(y)),
            Expression.Call { Arguments: [var x] } call => Apply(call.Function, Evaluate(x), null),
            _ => Atom(expression),
        };
    }

    /// <summary>The IR has no types. What could be computed in ints is taken to be, so that no overflow is missed.</summary>
    private static ValueKind KindOf(Function function, bool ofInts) => function switch
    {
        Function.Truncate => ValueKind.Integer,
        Function.Negate or Function.Add or Function.Subtract or Function.Multiply or Function.Remainder or Function.Abs
            or Function.Min or Function.Max when ofInts => ValueKind.Integer,
        _ => function == Function.Not || Rounding.IsComparison(function) ? ValueKind.Boolean : ValueKind.Real,
    };

    private static Classical Atom(Expression expression) => expression switch
    {
        Expression.Variable variable => Of(variable),
        Expression.Number { Value: var number } when Arithmetic.IsInt(number) => new(expression, ValueKind.Integer),
        Expression.Observable { Quantity: Quantity.Label } => new(expression, ValueKind.Integer),
        _ => new(expression, ValueKind.Real),
    };

    /// <summary>A variable that is bound again is carried out of a branch, and may hold either value.</summary>
    private void Assign(Expression.Variable variable, Classical value) =>
        values[variable] = values.TryGetValue(variable, out var other) ? Arithmetic.Either(variable, other, value) : value;

    private Classical Choose(Expression condition, Expression then, Expression otherwise, Function function)
    {
        var holds = Evaluate(condition);
        if (holds.Constant is { } known)
        {
            return Evaluate(known.IsZero ? otherwise : then);
        }

        return function == Function.Conditional
            ? Arithmetic.Conditional(holds, Evaluate(then), Evaluate(otherwise))
            : Arithmetic.Exactly(function, ValueKind.Boolean, holds, Evaluate(function == Function.And ? then : otherwise));
    }

    private Classical Apply(Function function, Classical x, Classical? y)
    {
        var value = Arithmetic.Apply(function, KindOf(function, x.Kind == ValueKind.Integer && (y ?? x).Kind == ValueKind.Integer), x, y);
        return value is { Kind: ValueKind.Integer, Constant: { } number } && !Arithmetic.IsInt(number)
            ? throw RefusalException.Unsupported(
                null,
                $"'{callee}' with these arguments, for which an int in it overflows",
                "Pass smaller ones, or compute in doubles there")
            : value;
    }

    private ValueList<Expression> Evaluate(ValueList<Expression> arguments) => [.. arguments.Select(each => Evaluate(each).Expression)];

    private Operation Evaluate(Operation operation) => operation with
    {
        Arguments = Evaluate(operation.Arguments),
        Declaration = operation.Declaration is { } own ? own with { Operators = [.. own.Operators.Select(Evaluate)] } : null,
    };

    private Formula Evaluate(Formula formula) => formula with { Scope = [.. formula.Scope.Select(Evaluate)] };

    private Binding Evaluate(Binding binding) =>
        binding is Binding.OfValue named ? named with { Value = Evaluate(named.Value).Expression } : binding;
}
