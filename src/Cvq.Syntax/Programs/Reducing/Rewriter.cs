using System.Runtime.CompilerServices;
using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Programs.Reducing;

/// <summary>Copies commands with other registers and variables. A command's reads are met before what it binds.</summary>
public abstract class Rewriter
{
    private protected Rewriter()
    {
    }

    private protected static ValueList<T> Map<T>(ValueList<T> items, Func<T, T> rewrite) => items.Select(rewrite).ToValueList();

    private protected virtual Register Rewrite(Register register) => register;

    private protected abstract Expression Read(Expression.Variable variable);

    private protected abstract Expression.Variable Bind(Expression.Variable variable);

    private protected virtual Command Rewrite(Command command)
    {
        Effort.Spend();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return command switch
        {
            Command.Skip or Command.Abort or Command.Jump => command,
            Command.Sequence sequence => sequence with { Steps = Map(sequence.Steps, Rewrite) },
            Command.Init init => init with { Register = Rewrite(init.Register), Arguments = Map(init.Arguments, Rewrite) },
            Command.Channel channel => channel with { Gate = Rewrite(channel.Gate) },
            Command.Bind bind => bind with { Measurement = Rewrite(bind.Measurement), Outcomes = Map(bind.Outcomes, Bind) },
            Command.While loop => loop with
            {
                Guard = Rewrite(loop.Guard),
                Condition = Rewrite(loop.Condition),
                Body = Rewrite(loop.Body),
                Invariant = loop.Invariant is { } invariant ? Rewrite(invariant) : null,
            },
            Command.If branch =>
                branch with { Condition = Rewrite(branch.Condition), Then = Rewrite(branch.Then), Else = Rewrite(branch.Else) },
            Command.Let let => let with { Value = Rewrite(let.Value), Variable = Bind(let.Variable) },
            Command.Assign assign => assign with { Value = Rewrite(assign.Value), Variable = Bind(assign.Variable) },
            Command.Call call => call with { Arguments = Map(call.Arguments, Rewrite), Results = Map(call.Results, Bind) },
            Command.Require require => require with { Condition = Rewrite(require.Condition) },
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };
    }

    /// <summary>The text keeps its names, and only what they stand for changes, so no other name can be captured.</summary>
    private protected virtual Formula Rewrite(Formula formula) => formula with { Scope = Map(formula.Scope, Rewrite) };

    private protected Binding Rewrite(Binding binding) => binding switch
    {
        Binding.OfRegister single => single with { Register = Rewrite(single.Register) },
        Binding.OfArray array => array with { Registers = Map(array.Registers, Rewrite) },
        Binding.OfValue value => value with { Value = Rewrite(value.Value) },
        _ => throw new ArgumentOutOfRangeException(nameof(binding)),
    };

    private protected Expression Rewrite(Expression expression) => expression switch
    {
        Expression.Number => expression,
        Expression.Variable variable => Read(variable),
        Expression.Observable observable => observable with { Register = Rewrite(observable.Register) },
        Expression.Call call => call with { Arguments = Map(call.Arguments, Rewrite) },
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    private protected Routine Rewrite(Routine routine) => routine with
    {
        Parameters = Map(routine.Parameters, Rewrite),
        Requires = Map(routine.Requires, Rewrite),
        Body = Rewrite(routine.Body),
        Results = Map(routine.Results, Rewrite),
    };

    private Operation Rewrite(Operation operation) => operation with
    {
        Registers = Map(operation.Registers, Rewrite),
        Arguments = Map(operation.Arguments, Rewrite),
        Declaration = operation.Declaration is { } own ? own with { Operators = Map(own.Operators, Rewrite) } : null,
    };
}
