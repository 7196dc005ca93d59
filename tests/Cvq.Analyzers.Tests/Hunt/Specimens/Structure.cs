using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>What a command depends on, and how to rebuild it with other parts.</summary>
internal static class Structure
{
    public static IEnumerable<Register> Registers(this Command command) =>
        command.SelfAndDescendants().SelectMany(part => part.OwnRegisters()).Distinct();

    public static IEnumerable<Expression.Variable> Binds(this Command command) =>
        command.SelfAndDescendants().SelectMany(part => part.OwnVariables());

    public static IEnumerable<Expression.Variable> Reads(this Command command) =>
        command.SelfAndDescendants().SelectMany(OwnExpressions).SelectMany(Variables);

    /// <summary>Its steps in order, with no sequence among them.</summary>
    public static IEnumerable<Command> Flatten(this Command command) =>
        command is Command.Sequence sequence ? sequence.Steps.SelectMany(Flatten) : [command];

    /// <summary>Rewrites the steps of each block: the whole command, each arm, each guard and each body.</summary>
    public static Command RewriteBlocks(this Command command, Func<List<Command>, IEnumerable<Command>> rewrite)
    {
        Command Block(Command block) => block.RewriteBlocks(rewrite);
        Command Step(Command step) => step switch
        {
            Command.If branch => branch with { Then = Block(branch.Then), Else = Block(branch.Else) },
            Command.While loop => loop with { Guard = Block(loop.Guard), Body = Block(loop.Body) },
            _ => step,
        };
        return new Command.Sequence([.. rewrite([.. command.Flatten().Select(Step)])]);
    }

    private static IEnumerable<Expression> OwnExpressions(Command command) => command switch
    {
        Command.Init init => init.Arguments,
        Command.Channel channel => channel.Gate.Arguments,
        Command.Bind bind => bind.Measurement.Arguments,
        Command.If branch => [branch.Condition],
        Command.While loop => [loop.Condition],
        Command.Let let => [let.Value],
        _ => [],
    };

    private static IEnumerable<Expression.Variable> Variables(Expression expression) => expression switch
    {
        Expression.Variable variable => [variable],
        Expression.Call call => call.Arguments.SelectMany(Variables),
        _ => [],
    };
}
