using Cvq.Core.Collections;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;

namespace Cvq.Cli.Explanations;

/// <summary>Writes commands as the prover sees them: calls inlined, loops unrolled, and arguments in the predicate language.</summary>
internal sealed class Statements(Routine routine, Evaluator evaluator)
{
    private readonly Scope scope = evaluator.ScopeOf(routine.Parameters);

    public static ValueList<Expression> ArgumentsOf(Command command) => command switch
    {
        Command.Init init => init.Arguments,
        Command.Unitary unitary => unitary.Gate.Arguments,
        Command.Bind bind => bind.Measurement.Arguments,
        _ => [],
    };

    /// <summary>One line; for a branch or a loop, its head.</summary>
    public string Of(Command command) => command switch
    {
        Command.Init init => $"Prepare({init.Register}, {init.State}({string.Join(", ", init.Arguments.Select(Value))}))",
        Command.Unitary unitary => Of(unitary.Gate),
        Command.Bind bind => $"{string.Join(", ", bind.Outcomes.Select(outcome => outcome.Name))} = {Of(bind.Measurement)}",
        Command.If branch => $"if ({Value(branch.Condition)})",
        Command.While loop => $"while ({Value(loop.Condition)})",
        Command.Let let => $"{let.Variable.Name} = {Value(let.Value)}",
        _ => command.Title(),
    };

    /// <summary>A condition is written without the brackets that make it a number.</summary>
    public string Value(Expression expression) => Printer.Abridge(evaluator.Evaluate(expression), scope) switch
    {
        ['[', .. var condition, ']'] when IsBalanced(condition) => condition,
        var text => text,
    };

    private static bool IsBalanced(string text)
    {
        int depth = 0;
        return text.All(c => (depth += c == '[' ? 1 : c == ']' ? -1 : 0) >= 0);
    }

    /// <summary>The argument of <c>Test</c> names its registers itself.</summary>
    private string Of(Operation operation)
    {
        var registers = operation is { Name: "Test", Declaration: null } ? [] : operation.Registers.Select(register => register.Name);
        return $"{operation.Name}({string.Join(", ", registers.Concat(operation.Arguments.Select(Value)))})";
    }
}
