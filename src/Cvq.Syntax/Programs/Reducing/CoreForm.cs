using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Programs.Reducing;

/// <summary>
/// Gives calls, assignments, jumps and namesakes their meaning, by writing a routine without them. The kernel takes no other.
/// This class names things apart and inlines the calls; <see cref="Jumps"/> and <see cref="Assignments"/> do the rest.
/// </summary>
public sealed class CoreForm : Rewriter
{
    private readonly FreshNames names = new();
    private readonly Dictionary<Register, Register> registers = [];
    private readonly Dictionary<Expression.Variable, Expression.Variable> variables = [];
    private readonly Func<Callee, Routine> link;

    private CoreForm(Func<Callee, Routine> link) => this.link = link;

    public static bool IsReduced(Routine routine) =>
        routine.Parameters.All(parameter =>
            parameter.AllRegisters().All(IsNamed) && parameter is not Binding.OfValue { Value: Expression.Variable { Id: not 0 } })
        && routine.Body.SelfAndDescendants().All(command => command is not (Command.Call or Command.Assign or Command.Jump)
            && command.OwnRegisters().All(IsNamed)
            && command.OwnVariables().All(variable => variable.Id == 0));

    /// <summary>The routine in the kernel's commands, with each call going to the copy that it holds.</summary>
    public static Routine Of(Routine routine) => Of(routine, callee => Of(callee.Copy));

    /// <summary>The routine in the kernel's commands. One that is already so is given back.</summary>
    /// <param name="routine">Any routine.</param>
    /// <param name="link">Gives the reduced routine that a call goes to.</param>
    /// <exception cref="UnsupportedException">A value outlives a round of a loop, or a call does not fit its callee.</exception>
    public static Routine Of(Routine routine, Func<Callee, Routine> link)
    {
        if (IsReduced(routine) && !Assignments.Rebinds(routine))
        {
            return routine;
        }

        var core = new CoreForm(link);
        routine = core.Rewrite(routine);
        return routine.Body.SelfAndDescendants().Any(command => command is Command.Assign or Command.Jump) || Assignments.Rebinds(routine)
            ? Assignments.Remove(routine with { Body = Jumps.Remove(routine.Body, core.names) }, core.names)
            : routine;
    }

    /// <summary>Checks that a reduced routine reads each variable only where it has a value.</summary>
    /// <exception cref="UnsupportedException">It does not.</exception>
    public static void CheckScopes(Routine routine) => Assignments.Remove(routine, new FreshNames());

    private protected override Command Rewrite(Command command)
    {
        command = base.Rewrite(command);
        return command is Command.Call call ? Inline(call) : command;
    }

    private protected override Register Rewrite(Register register) => registers.TryGetValue(register, out var known)
        ? known
        : registers[register] = register with { Name = names.Fresh(register.Name), Id = 0 };

    private protected override Expression Read(Expression.Variable variable) => Bind(variable);

    private protected override Expression.Variable Bind(Expression.Variable variable) => variables.TryGetValue(variable, out var known)
        ? known
        : variables[variable] = new(names.Fresh(variable.Name), variable.Kind);

    private static bool IsNamed(Register register) => register.Id == 0;

    // An argument is computed before the call, whether or not the callee reads it, and no result can then overwrite it.
    private Command.Sequence Inline(Command.Call call)
    {
        var callee = link(call.Callee);
        if (Inlining.FindMismatch(callee, call.Arguments) is { } mismatch)
        {
            throw new UnsupportedException(mismatch);
        }

        if (callee.Results.Count != call.Results.Count)
        {
            throw new UnsupportedException($"'{callee.Name}' returns {callee.Results.Count} values, and is asked for {call.Results.Count}");
        }

        var (steps, arguments) = (new List<Command>(), call.Arguments.ToArray());
        for (int index = 0; index < arguments.Length; index++)
        {
            if (arguments[index] is Binding.OfValue actual
                && callee.Parameters[index] is Binding.OfValue { Value: Expression.Variable formal })
            {
                var passed = new Expression.Variable(names.Fresh(formal.Name), formal.Kind);
                steps.Add(new Command.Let(passed, actual.Value) { Site = call.Site });
                arguments[index] = actual with { Value = passed };
            }
        }

        var (body, results) = Inlining.Instantiate(callee, arguments, call.Site, names.Fresh);
        steps.Add(body);
        steps.AddRange(call.Results.Zip(results, (variable, value) => new Command.Let(variable, value) { Site = call.Site }));
        return new([.. steps]) { Site = call.Site };
    }
}
