using System.Runtime.CompilerServices;
using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Programs;

/// <summary>Puts a routine that is known only by its IR in the place of a call to it.</summary>
public sealed class Inlining
{
    private readonly Dictionary<Register, Register> registers = [];
    private readonly Dictionary<Expression.Variable, Expression> variables = [];
    private readonly HashSet<Expression.Variable> parameters = [];
    private readonly Func<string, string> freshName;
    private readonly int site;

    private Inlining(int site, Func<string, string> freshName) => (this.site, this.freshName) = (site, freshName);

    /// <summary>What the call does, starting with the callee's requirements, and what it returns.</summary>
    /// <param name="callee">The routine that is called.</param>
    /// <param name="arguments">What each of its parameters stands for, in order. Their names do not matter.</param>
    /// <param name="site">The call, which becomes the site of every command and formula.</param>
    /// <param name="freshName">Turns the name of an ancilla or a variable into one that the caller has not used.</param>
    /// <exception cref="UnsupportedException">The arguments do not fit; see <see cref="FindMismatch"/>.</exception>
    public static (Command Body, ValueList<Expression> Results) Instantiate(
        Routine callee, IReadOnlyList<Binding> arguments, int site, Func<string, string> freshName)
    {
        if (FindMismatch(callee, arguments) is { } mismatch)
        {
            throw new UnsupportedException(mismatch);
        }

        var inlining = new Inlining(site, freshName);
        for (int index = 0; index < arguments.Count; index++)
        {
            inlining.Bind(callee.Parameters[index], arguments[index]);
        }

        var steps = callee.Requires.Select(Command (condition) => new Command.Require(callee.Name, condition)).Append(callee.Body);
        return (inlining.Rename(new Command.Sequence(steps.ToValueList())), Map(callee.Results, inlining.Rename));
    }

    /// <summary>
    /// Why the arguments do not fit, as a clause for the user, or null. C#'s types do not settle this: the callee's loops were
    /// unrolled for one length of each array, and its qudits have one dimension.
    /// </summary>
    public static string? FindMismatch(Routine callee, IReadOnlyList<Binding> arguments) => callee.Parameters.Count != arguments.Count
        ? $"'{callee.Name}' takes {callee.Parameters.Count} arguments, and is given {arguments.Count}"
        : callee.Parameters
            .Zip(arguments, (parameter, argument) => (parameter.Name, Wanted: Describe(parameter), Given: Describe(argument)))
            .Where(pair => pair.Wanted != pair.Given)
            .Select(pair => $"'{callee.Name}' takes {pair.Wanted} for '{pair.Name}', and is given {pair.Given}")
            .FirstOrDefault();

    private static string Describe(Binding binding) => binding switch
    {
        Binding.OfRegister single => $"a {Describe(single.Register)}",
        Binding.OfArray array => $"an array of {array.Registers.Count} ({string.Join(", ", array.Registers.Select(Describe).Distinct())})",
        _ => "a number",
    };

    private static string Describe(Register register) =>
        register.Kind == RegisterKind.Qudit ? $"Qudit of dimension {register.Dimension}" : register.Kind.ToString();

    private static ValueList<T> Map<T>(ValueList<T> items, Func<T, T> rename) => items.Select(rename).ToValueList();

    private void Bind(Binding parameter, Binding argument)
    {
        switch (parameter, argument)
        {
            case (Binding.OfRegister formal, Binding.OfRegister actual):
                registers[formal.Register] = actual.Register;
                break;
            case (Binding.OfArray formal, Binding.OfArray actual):
                for (int index = 0; index < formal.Registers.Count; index++)
                {
                    registers[formal.Registers[index]] = actual.Registers[index];
                }

                break;
            case (Binding.OfValue { Value: Expression.Variable formal }, Binding.OfValue actual):
                variables[formal] = actual.Value;
                parameters.Add(formal);
                break;
            default:
                throw new ArgumentException($"The parameter '{parameter.Name}' is not a variable.", nameof(parameter));
        }
    }

    private Command Rename(Command command)
    {
        Effort.Spend();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Command renamed = command switch
        {
            Command.Skip or Command.Abort => command,
            Command.Sequence sequence => new Command.Sequence(Map(sequence.Steps, Rename)),
            Command.Init init => new Command.Init(Rename(init.Register), init.State, Map(init.Arguments, Rename)),
            Command.Channel channel => channel with { Gate = Rename(channel.Gate) },
            Command.Bind bind => new Command.Bind(Rename(bind.Measurement), Map(bind.Outcomes, RenameTarget)),
            Command.While loop => new Command.While(
                Rename(loop.Guard), Rename(loop.Condition), Rename(loop.Body), loop.Invariant is { } i ? Rename(i) : null, loop.BodyFirst),
            Command.If branch => new Command.If(Rename(branch.Condition), Rename(branch.Then), Rename(branch.Else)),
            Command.Let let => new Command.Let(RenameTarget(let.Variable), Rename(let.Value)),
            Command.Require require => new Command.Require(require.Callee, Rename(require.Condition)),
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };
        return renamed with { Site = site };
    }

    private Operation Rename(Operation operation) => operation with
    {
        Registers = Map(operation.Registers, Rename),
        Arguments = Map(operation.Arguments, Rename),
        Declaration = operation.Declaration is { } own ? own with { Operators = Map(own.Operators, Rename) } : null,
    };

    /// <summary>The text keeps its names, and only what they stand for changes, so nothing of the caller's can be captured.</summary>
    private Formula Rename(Formula formula) => new(formula.Text, Map(formula.Scope, Rename), site);

    private Binding Rename(Binding binding) => binding switch
    {
        Binding.OfRegister single => single with { Register = Rename(single.Register) },
        Binding.OfArray array => array with { Registers = Map(array.Registers, Rename) },
        Binding.OfValue value => value with { Value = Rename(value.Value) },
        _ => throw new ArgumentOutOfRangeException(nameof(binding)),
    };

    private Expression Rename(Expression expression) => expression switch
    {
        Expression.Number => expression,
        Expression.Variable variable => variables.TryGetValue(variable, out var known)
            ? known
            : variables[variable] = variable with { Name = freshName(variable.Name) },
        Expression.Observable observable => observable with { Register = Rename(observable.Register) },
        Expression.Call call => call with { Arguments = Map(call.Arguments, Rename) },
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    private Expression.Variable RenameTarget(Expression.Variable variable) => parameters.Contains(variable)
        ? throw new UnsupportedException($"the callee assigns to its parameter '{variable.Name}'")
        : (Expression.Variable)Rename(variable);

    private Register Rename(Register register) =>
        registers.TryGetValue(register, out var known) ? known : registers[register] = register with { Name = freshName(register.Name) };
}
