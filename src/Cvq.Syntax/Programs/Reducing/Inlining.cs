using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Programs.Reducing;

/// <summary>Puts a routine that is known only by its IR in the place of a call to it.</summary>
public sealed class Inlining : Rewriter
{
    private readonly Dictionary<Register, Register> registers = [];
    private readonly Dictionary<Expression.Variable, Expression> variables = [];
    private readonly HashSet<Expression.Variable> parameters = [];
    private readonly Func<string, string> freshName;
    private readonly int site;

    private Inlining(int site, Func<string, string> freshName) => (this.site, this.freshName) = (site, freshName);

    /// <summary>What the call does, starting with the callee's requirements, and what it returns.</summary>
    /// <param name="callee">The routine that is called, in its <see cref="CoreForm"/>.</param>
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
            inlining.Pass(callee.Parameters[index], arguments[index]);
        }

        var steps = callee.Requires.Select(Command (condition) => new Command.Require(callee.Name, condition)).Append(callee.Body);
        return (inlining.Rewrite(new Command.Sequence(steps.ToValueList())), Map(callee.Results, inlining.Rewrite));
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

    private protected override Command Rewrite(Command command) => command is Command.Call or Command.Assign or Command.Jump
        ? throw new ArgumentException("The callee is not reduced.", nameof(command))
        : base.Rewrite(command) with { Site = site };

    private protected override Formula Rewrite(Formula formula) => base.Rewrite(formula) with { Site = site };

    private protected override Register Rewrite(Register register) => registers.TryGetValue(register, out var known)
        ? known
        : registers[register] = register with { Name = freshName(register.Name), Id = 0 };

    private protected override Expression Read(Expression.Variable variable) => variables.TryGetValue(variable, out var known)
        ? known
        : variables[variable] = new Expression.Variable(freshName(variable.Name), variable.Kind);

    private protected override Expression.Variable Bind(Expression.Variable variable) => parameters.Contains(variable)
        ? throw new UnsupportedException($"the callee assigns to its parameter '{variable.Name}'")
        : (Expression.Variable)Read(variable);

    private static string Describe(Binding binding) => binding switch
    {
        Binding.OfRegister single => $"a {Describe(single.Register)}",
        Binding.OfArray array => $"an array of {array.Registers.Count} ({string.Join(", ", array.Registers.Select(Describe).Distinct())})",
        _ => "a number",
    };

    private static string Describe(Register register) =>
        register.Kind == RegisterKind.Qudit ? $"Qudit of dimension {register.Dimension}" : register.Kind.ToString();

    private void Pass(Binding parameter, Binding argument)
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
}
