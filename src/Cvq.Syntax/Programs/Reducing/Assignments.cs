using Cvq.Syntax.Limits;
using Values = System.Collections.Immutable.ImmutableDictionary<Cvq.Syntax.Programs.Expression.Variable, Cvq.Syntax.Programs.Expression?>;

namespace Cvq.Syntax.Programs.Reducing;

/// <summary>
/// Puts a routine without jumps into static single assignment form. Where two arms meet, each binds the variable that goes on.
/// </summary>
internal sealed class Assignments : Rewriter
{
    /// <summary>Stands in on a path that has not assigned a variable, and so never reads it.</summary>
    private static readonly Expression Unread = new Expression.Number(0);

    private readonly FreshNames names;
    private readonly HashSet<Expression.Variable> taken;

    /// <summary>The number or the new variable that each variable now equals; null when a loop has changed it.</summary>
    private Values values;

    private Assignments(List<Expression.Variable> parameters, FreshNames names) =>
        (this.names, taken, values) = (names, [.. parameters], parameters.ToImmutableDictionary(each => each, Expression? (each) => each));

    public static Routine Remove(Routine routine, FreshNames names) => new Assignments(ParametersOf(routine), names).Rewrite(routine);

    /// <summary>Whether some path binds a parameter, or binds a variable twice.</summary>
    public static bool Rebinds(Routine routine) => Rebinds(routine.Body, [.. ParametersOf(routine)]);

    private protected override Command Rewrite(Command command) => command switch
    {
        Command.Assign assign => Assign(assign.Variable, Rewrite(assign.Value), assign.Site),
        Command.If branch => Branch(branch),
        Command.While loop => Loop(loop),
        Command.Sequence => Block(((Command.Sequence)base.Rewrite(command)).Steps, command.Site),
        _ => base.Rewrite(command),
    };

    private protected override Expression Read(Expression.Variable variable)
    {
        if (!values.TryGetValue(variable, out var value))
        {
            throw new UnsupportedException($"'{variable.Name}' is read before it is assigned");
        }

        return value ?? throw new UnsupportedException(
            $"'{variable.Name}' is assigned in a loop and read in a later round or after the loop, and no value can outlive "
            + "its round yet. Keep it in a register, such as a Lattice for a count");
    }

    private protected override Expression.Variable Bind(Expression.Variable variable)
    {
        var version = taken.Add(variable) ? variable : variable with { Name = names.Fresh(variable.Name) };
        values = values.SetItem(variable, version);
        return version;
    }

    private static List<Expression.Variable> ParametersOf(Routine routine) =>
        [.. routine.Parameters.OfType<Binding.OfValue>().Select(each => each.Value).OfType<Expression.Variable>().Distinct()];

    private static bool Rebinds(Command command, HashSet<Expression.Variable> bound)
    {
        switch (command)
        {
            case Command.Sequence sequence:
                return sequence.Steps.Any(step => Rebinds(step, bound));
            case Command.If branch:
                bool rebinds = RebindsInside(branch.Then, bound) || Rebinds(branch.Else, bound);
                bound.UnionWith(BoundIn(branch.Then));
                return rebinds;
            case Command.While loop:
                return RebindsInside(loop.Guard, bound) || RebindsInside(loop.Body, bound);
            default:
                return !command.OwnVariables().All(bound.Add);
        }
    }

    private static bool RebindsInside(Command block, HashSet<Expression.Variable> bound)
    {
        bool rebinds = Rebinds(block, bound);
        bound.ExceptWith(BoundIn(block));
        return rebinds;
    }

    private static IEnumerable<Expression.Variable> BoundIn(Command command) =>
        command.SelfAndDescendants().SelectMany(part => part.OwnVariables()).Distinct();

    private static Command.Sequence Block(IEnumerable<Command> steps, int site) =>
        new([.. steps.SelectMany(step => step is Command.Sequence inner ? inner.Steps : [step])]) { Site = site };

    private Command Assign(Expression.Variable variable, Expression value, int site)
    {
        if (value is Expression.Call)
        {
            return new Command.Let(Bind(variable), value) { Site = site };
        }

        values = values.SetItem(variable, value);
        return Block([], site);
    }

    private Command Branch(Command.If branch)
    {
        var (condition, before) = (Rewrite(branch.Condition), values);
        if (condition is Expression.Number known)
        {
            return Rewrite(known.Value.IsZero ? branch.Else : branch.Then);
        }

        List<Command> then = [Rewrite(branch.Then)];
        (var afterThen, values) = (values, before);
        List<Command> otherwise = [Rewrite(branch.Else)];
        var afterElse = values;
        foreach (var variable in BoundIn(branch).Where(each => afterThen.ContainsKey(each) || afterElse.ContainsKey(each)))
        {
            var x = afterThen.TryGetValue(variable, out var inThen) ? inThen : Unread;
            var y = afterElse.TryGetValue(variable, out var inElse) ? inElse : Unread;
            if (x is null || y is null || x == y)
            {
                values = values.SetItem(variable, x == y ? x : null);
                continue;
            }

            var merged = Bind(variable);
            then.Add(new Command.Let(merged, x) { Site = branch.Site });
            otherwise.Add(new Command.Let(merged, y) { Site = branch.Site });
        }

        return branch with { Condition = condition, Then = Block(then, branch.Site), Else = Block(otherwise, branch.Site) };
    }

    // What a loop binds has no one value at the start of its guard, at the start of its body, or after it.
    private Command.While Loop(Command.While loop)
    {
        var atHead = values = values.SetItems(BoundIn(loop).Select(each => new KeyValuePair<Expression.Variable, Expression?>(each, null)));
        var invariant = loop.Invariant is { } written ? Rewrite(written) : null;
        var (guard, condition) = (Rewrite(loop.Guard), Rewrite(loop.Condition));
        values = atHead;
        var body = Rewrite(loop.Body);
        values = atHead;
        return loop with { Guard = guard, Condition = condition, Body = body, Invariant = invariant };
    }
}
