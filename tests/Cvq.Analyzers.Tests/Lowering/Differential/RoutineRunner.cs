using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Lowering.Differential;

/// <summary>What the operations of a routine act on.</summary>
internal interface IDevice
{
    /// <summary>Takes one step, and gives the components of its outcome.</summary>
    IReadOnlyList<double> Perform(Command operation, Func<Expression, double> evaluate);
}

/// <summary>Follows one path through a routine. It fails on a variable that is read unbound, or bound twice.</summary>
internal sealed class RoutineRunner(IDevice device, Dictionary<string, double> values)
{
    public void Run(Command command)
    {
        switch (command)
        {
            case Command.Sequence sequence:
                sequence.Steps.ToList().ForEach(Run);
                break;
            case Command.If branch:
                Run(Holds(branch.Condition) ? branch.Then : branch.Else);
                break;
            case Command.Let let:
                values.Add(let.Variable.Name, Evaluate(let.Value));
                break;
            case Command.While loop:
                for (bool again = loop.BodyFirst || Guard(loop); again; again = Guard(loop))
                {
                    Scoped().Run(loop.Body);
                }

                break;
            default:
                foreach (var (value, outcome) in device.Perform(command, Evaluate).Zip(command.OwnVariables()))
                {
                    values.Add(outcome.Name, value);
                }

                break;
        }
    }

    private RoutineRunner Scoped() => new(device, new(values));

    private bool Guard(Command.While loop)
    {
        var inner = Scoped();
        inner.Run(loop.Guard);
        return inner.Holds(loop.Condition);
    }

    private bool Holds(Expression condition) => Evaluate(condition) != 0;

    private double Evaluate(Expression expression) => expression switch
    {
        Expression.Number number => number.Value.ToDouble(),
        Expression.Variable variable => values[variable.Name],
        Expression.Call { Function: Function.Pi } => Math.PI,
        Expression.Call { Function: Function.And, Arguments: [var x, var y] } => Holds(x) ? Evaluate(y) : 0,
        Expression.Call { Function: Function.Or, Arguments: [var x, var y] } => Holds(x) ? 1 : Evaluate(y),
        Expression.Call { Function: Function.Conditional, Arguments: [var test, var x, var y] } => Evaluate(Holds(test) ? x : y),
        Expression.Call call => Apply(call.Function, [.. call.Arguments.Select(Evaluate)]),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    private static double Apply(Function function, double[] x) => function switch
    {
        Function.Negate => -x[0],
        Function.Add => x[0] + x[1],
        Function.Subtract => x[0] - x[1],
        Function.Multiply => x[0] * x[1],
        Function.Divide => x[0] / x[1],
        Function.Remainder => x[0] % x[1],
        Function.Not => x[0] == 0 ? 1 : 0,
        Function.Less => x[0] < x[1] ? 1 : 0,
        Function.LessOrEqual => x[0] <= x[1] ? 1 : 0,
        Function.Greater => x[0] > x[1] ? 1 : 0,
        Function.GreaterOrEqual => x[0] >= x[1] ? 1 : 0,
        Function.Equal => x[0] == x[1] ? 1 : 0,
        Function.NotEqual => x[0] != x[1] ? 1 : 0,
        _ => (double)typeof(Math).GetMethod(function.ToString(), [.. x.Select(_ => typeof(double))])!.Invoke(null, [.. x.Cast<object>()])!,
    };
}
