namespace Cvq.Syntax.Programs;

/// <summary>Questions about the structure of a command.</summary>
public static class Commands
{
    /// <summary>The command and all that are inside it, in the order of the source.</summary>
    public static IEnumerable<Command> SelfAndDescendants(this Command command)
    {
        var pending = new Stack<Command>([command]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            yield return next;
            ValueList<Command> parts = next switch
            {
                Command.Sequence sequence => sequence.Steps,
                Command.If branch => [branch.Then, branch.Else],
                Command.While loop => loop.BodyFirst ? [loop.Body, loop.Guard] : [loop.Guard, loop.Body],
                _ => default,
            };
            for (int j = parts.Count - 1; j >= 0; j--)
            {
                pending.Push(parts[j]);
            }
        }
    }

    /// <summary>The registers that the command itself acts on, leaving aside those inside it.</summary>
    public static ValueList<Register> OwnRegisters(this Command command) => command switch
    {
        Command.Init init => [init.Register],
        Command.Channel channel => channel.Gate.Registers,
        Command.Bind { Measurement: var test } when test.Code.Has(Traits.TakesEvent) =>
            [.. test.Arguments.SelectMany(Observed).Distinct()],
        Command.Bind bind => bind.Measurement.Registers,
        Command.Call call => [.. call.Arguments.SelectMany(argument => argument.AllRegisters())],
        _ => default,
    };

    /// <summary>The registers that an event asks about. A <c>Test</c> disturbs these, whichever it lists.</summary>
    public static IEnumerable<Register> Observed(this Expression expression) => expression switch
    {
        Expression.Observable observable => [observable.Register],
        Expression.Call call => [.. call.Arguments.SelectMany(Observed)],
        _ => [],
    };

    /// <summary>The variables that the command itself binds.</summary>
    public static ValueList<Expression.Variable> OwnVariables(this Command command) => command switch
    {
        Command.Bind bind => bind.Outcomes,
        Command.Let let => [let.Variable],
        Command.Assign assign => [assign.Variable],
        Command.Call call => call.Results,
        _ => default,
    };

    /// <summary>The statement in a few words, for a message: <c>Sum(s, a)</c>.</summary>
    public static string Title(this Command command) => command switch
    {
        Command.Skip => "Skip()",
        Command.Abort => "Abort()",
        Command.Init init => $"Prepare({init.Register}, {init.State})",
        Command.Channel channel => $"{channel.Gate.Name}({string.Join(", ", channel.Gate.Registers)})",
        Command.Bind bind => $"{bind.Measurement.Name}({string.Join(", ", bind.Measurement.Registers)})",
        Command.While loop => loop.BodyFirst ? "do" : "while",
        Command.If => "if",
        Command.Let let => $"{let.Variable.Name} = …",
        Command.Require require => require.Callee,
        _ => "{ … }",
    };
}
