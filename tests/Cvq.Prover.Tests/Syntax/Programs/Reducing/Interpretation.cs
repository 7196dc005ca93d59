using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Syntax.Programs.Reducing;

/// <summary>
/// One run of a routine on whole numbers, with calls, assignments and jumps done as a machine does them. A strict run keeps the
/// kernel's rules: a variable is bound once on a path, and lives to the end of the loop's guard or body.
/// </summary>
internal sealed class Interpretation(Random outcomes, List<string> trace, bool isStrict)
{
    private Dictionary<Expression.Variable, long> values = [];

    public long[] Run(Routine routine, IEnumerable<long> arguments)
    {
        foreach (var (parameter, argument) in routine.Parameters.OfType<Binding.OfValue>().Zip(arguments))
        {
            values[(Expression.Variable)parameter.Value] = argument;
        }

        Run(routine.Body);
        return [.. routine.Results.Select(Evaluate)];
    }

    private JumpKind? Run(Command command)
    {
        switch (command)
        {
            case Command.Sequence sequence:
                return sequence.Steps.Select(Run).FirstOrDefault(jump => jump is not null);
            case Command.If branch:
                return Run(Evaluate(branch.Condition) != 0 ? branch.Then : branch.Else);
            case Command.While loop:
                return Loop(loop);
            case Command.Jump jump:
                return jump.Kind;
            case Command.Let let:
                Bind(let.Variable, Evaluate(let.Value));
                break;
            case Command.Assign assign:
                Bind(assign.Variable, Evaluate(assign.Value));
                break;
            case Command.Bind bind:
                trace.Add("measure");
                Bind(bind.Outcomes[0], outcomes.Next(2));
                break;
            case Command.Channel channel:
                trace.Add($"shift {Evaluate(channel.Gate.Arguments[0])}");
                break;
            case Command.Call call:
                long[] arguments = [.. call.Arguments.OfType<Binding.OfValue>().Select(each => Evaluate(each.Value))];
                Bind(call.Results[0], new Interpretation(outcomes, trace, isStrict).Run(call.Callee.Copy, arguments)[0]);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(command));
        }

        return null;
    }

    private JumpKind? Loop(Command.While loop)
    {
        bool Goes() => Scoped(() => Run(loop.Guard) is null && Evaluate(loop.Condition) != 0);
        for (bool again = loop.BodyFirst || Goes(); again; again = Goes())
        {
            if (Scoped(() => Run(loop.Body)) is { } jump and not JumpKind.Continue)
            {
                return jump == JumpKind.Return ? jump : null;
            }
        }

        return null;
    }

    private T Scoped<T>(Func<T> run)
    {
        var outer = values;
        values = isStrict ? new(outer) : outer;
        var result = run();
        values = outer;
        return result;
    }

    private void Bind(Expression.Variable variable, long value)
    {
        Assert.False(isStrict && values.ContainsKey(variable), $"'{variable.Name}' is bound twice.");
        values[variable] = value;
    }

    private long Evaluate(Expression expression) => expression switch
    {
        Expression.Number number => (long)number.Value.Numerator,
        Expression.Variable variable => values[variable],
        Expression.Call { Function: Function.Add, Arguments: [var x, var y] } => unchecked(Evaluate(x) + Evaluate(y)),
        Expression.Call { Function: Function.Less, Arguments: [var x, var y] } => Evaluate(x) < Evaluate(y) ? 1 : 0,
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };
}
