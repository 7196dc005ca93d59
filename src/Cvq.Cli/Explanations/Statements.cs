using System.Reflection;
using Cvq.Algebra.Primitives;
using Cvq.Kernel.Elaboration;
using Cvq.Search.Printing;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Explanations;

/// <summary>Writes commands as the prover sees them: calls inlined, loops unrolled, and arguments in the predicate language.</summary>
internal sealed class Statements(Routine routine, Evaluator evaluator)
{
    private static readonly ILookup<string, ParameterInfo[]> Operations =
        typeof(Ops).GetMethods().ToLookup(method => method.Name, method => method.GetParameters());

    private readonly Scope scope = evaluator.ScopeOf(routine.Parameters);

    /// <summary>The operation that a step is, as the user would call it.</summary>
    public static string NameOf(Command command) => command switch
    {
        Command.Init { State: StateKind.Basis, Arguments: [Expression.Number { Value.IsZero: true }] } => nameof(Ops.Reset),
        Command.Init => nameof(Ops.Prepare),
        _ => OperationOf(command)?.Name ?? command.Title().TrimEnd('(', ')'),
    };

    /// <summary>A step's arguments, less those at the end that have their default values.</summary>
    public static IEnumerable<Expression> ArgumentsOf(Command command)
    {
        if (OperationOf(command) is not { } operation)
        {
            return (command as Command.Init)?.Arguments ?? [];
        }

        var parameters = Operations[operation.Declaration is null ? operation.Name : ""]
            .FirstOrDefault(each => each.Length == operation.Registers.Count + operation.Arguments.Count) ?? [];
        int defaults = operation.Arguments.Reverse().Zip(Enumerable.Reverse(parameters))
            .TakeWhile(pair => pair is (Expression.Number number, { DefaultValue: double value })
                && number.Value == Rational.FromDouble(value))
            .Count();
        return operation.Arguments.SkipLast(defaults);
    }

    /// <summary>One line; for a branch or a loop, its head.</summary>
    public string Of(Command command) => command switch
    {
        Command.Init init when NameOf(init) == nameof(Ops.Reset) => $"Reset({init.Register})",
        Command.Init init => $"Prepare({init.Register}, {init.State}({string.Join(", ", init.Arguments.Select(Value))}))",
        Command.Channel => Call(command),
        Command.Bind bind => $"{string.Join(", ", bind.Outcomes.Select(outcome => outcome.Name))} = {Call(command)}",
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

    private static Operation? OperationOf(Command command) => (command as Command.Channel)?.Gate ?? (command as Command.Bind)?.Measurement;

    /// <summary>The argument of <c>Test</c> names its registers itself.</summary>
    private string Call(Command command)
    {
        var registers = OperationOf(command) is { Code: Opcode.Test } ? [] : command.OwnRegisters();
        return $"{NameOf(command)}({string.Join(", ", registers.Select(each => each.Name).Concat(ArgumentsOf(command).Select(Value)))})";
    }
}
