using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Derivations;

/// <summary>Runs a pass again, and keeps the predicate before each statement.</summary>
/// <param name="pass">The pass.</param>
/// <param name="mostSteps">Roughly how many statements to show. The middle of a longer sequence is taken as one step.</param>
/// <param name="effort">The budget for each statement.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Replay(Pass pass, int mostSteps, long effort, CancellationToken cancellation)
{
    private const int FewestAtEachEnd = 2;

    /// <summary>Null where a rule does not apply or a limit is reached, both of which the verdict has already said.</summary>
    public T? Attempt<T>(Func<T?> work)
    {
        try
        {
            using var budget = Effort.Begin(effort, cancellation);
            return work();
        }
        catch (Exception stop) when (stop is UnsupportedException or LimitException or FindingException)
        {
            return default;
        }
    }

    /// <summary>A rounded bound is known only for the routine as a whole.</summary>
    public Block Of(Command body) => pass.Rounded is { } bound
        ? new([new(Group(Flatten(body)), bound)], pass.Post)
        : BlockOf(body, pass.Post, pass.Facts, mostSteps);

    private static IEnumerable<Command> Flatten(Command command) =>
        command is Command.Sequence sequence ? sequence.Steps.SelectMany(Flatten) : command is Command.Require ? [] : [command];

    private static Command.Sequence Group(IEnumerable<Command> commands) => new([.. commands]);

    private Block BlockOf(Command command, Predicate? post, Facts facts, int room)
    {
        var commands = Flatten(command).ToList();
        int end = Math.Max(FewestAtEachEnd, room / 2);
        if (commands.Count - end - end > 1)
        {
            var middle = Group(commands.GetRange(end, commands.Count - end - end));
            commands = [.. commands.Take(end), middle, .. commands.Skip(commands.Count - end)];
        }

        int roomForEach = room / Math.Max(1, commands.Count(each => each is Command.If or Command.While)) / 2;
        var steps = new Stack<Step>();
        var after = post;
        for (int j = commands.Count - 1; j >= 0; j--)
        {
            var step = StepOf(commands[j], after, facts, roomForEach);

            // Some predicates have a closed form only once several steps have acted on them.
            if (step.Before is null && j > 0 && Group(commands.Take(j + 1)) is var rest && Wp(rest, after, facts).Value is { } before)
            {
                steps.Push(new(rest, before));
                break;
            }

            if (step.Command is not Command.Let || step.Before != after)
            {
                steps.Push(step);
            }

            after = step.Before;
        }

        return new([.. steps], post);
    }

    private Step StepOf(Command command, Predicate? post, Facts facts, int room) => command switch
    {
        Command.While loop => Loop(loop, post, facts, room),
        Command.If branch when room > 0 => Branch(branch, post, facts, room),
        _ => new(command, Wp(command, post, facts).Value),
    };

    private Step Branch(Command.If branch, Predicate? post, Facts facts, int room)
    {
        var (holds, before) = (Holds(branch.Condition), Wp(branch, post, facts).Value);
        return new(branch, before, [Arm(branch.Then, post, facts, holds, room), Arm(branch.Else, post, facts, Condition.Not(holds), room)]);
    }

    // While: {R} body {I}, and the guard takes [condition]·R + [not condition]·Q back to Φ(I).
    private Step Loop(Command.While loop, Predicate? post, Facts facts, int room)
    {
        var (invariant, isLeast) = Wp(loop with { BodyFirst = false }, post, facts);
        var holds = Holds(loop.Condition);
        var body = Arm(loop.Body, invariant, facts, loop.BodyFirst ? Scalar.One : holds, room);
        var chosen = body.Before is not { } again || post is null ? null : Attempt(() => new Predicate(
            new(Piecewise.Choose(holds, again.Finite.Symbol, post.Finite.Symbol)),
            new(Piecewise.Choose(holds, again.Infinite.Symbol, post.Infinite.Symbol))));
        return new(loop, loop.BodyFirst ? body.Before : invariant, [BlockOf(loop.Guard, chosen, facts, room), body])
        {
            Invariant = invariant,
            IsLeast = isLeast,
        };
    }

    private Block Arm(Command command, Predicate? post, Facts facts, Scalar isTaken, int room) =>
        BlockOf(command, isTaken.IsZero ? null : post, facts.And(isTaken), room);

    private Scalar Holds(Expression condition) => Condition.Positive(pass.Inquiry.Variables.Evaluator.Evaluate(condition));

    private (Predicate? Value, bool IsExact) Wp(Command command, Predicate? post, Facts facts) =>
        post is null ? default : Attempt<(Predicate?, bool)>(() => pass.Wp(command, post, facts));
}
