using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Derivations;

/// <summary>
/// Writes out the predicate before each statement of a proof. Those of loops are read from it; the rest follow by the rules, which
/// leave nothing to choose. Only an inner loop that the proof summed along with its outer one is solved here, for display.
/// </summary>
/// <param name="contract">What is proved or refuted.</param>
/// <param name="estimate">Null if the precondition stands before every statement, because no operation raises it.</param>
/// <param name="effort">The budget for each statement.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Retracing(Contract contract, Estimate? estimate, long effort, CancellationToken cancellation)
{
    private const int FewestAtEachEnd = 2;

    // The bounds that the estimate took, and for the loops inside those the last ones that it asked for.
    private readonly List<LoopBound> bounds = [.. estimate is null ? [] : BoundsUnder(estimate)];

    /// <param name="body">The routine's.</param>
    /// <param name="mostSteps">Roughly how many statements to show. The middle of a longer sequence is taken as one step.</param>
    public Block Of(Command body, int mostSteps)
    {
        var post = estimate is null ? contract.Post : Attempt(() => Estimate.TermsOf(contract, estimate.Target).Post);

        // A rounded bound is known only for the routine as a whole.
        return estimate?.Rule == Rule.LargeCircuit
            ? new([new(Group(Flatten(body)), estimate.Value)], post)
            : BlockOf(body, post, contract.Facts, mostSteps);
    }

    private static IEnumerable<LoopBound> BoundsUnder(Theorem theorem)
    {
        var own = theorem.Premises.Where(premise => premise.Question is LoopQuestion { Goal: LoopGoal.Bound })
            .Select(premise => (LoopBound)premise.Theorem).Reverse().ToList();
        return own.Concat(own.Where(bound => bound.Rule == Rule.ParkInduction).SelectMany(BoundsUnder));
    }

    // Null where a rule does not apply or a limit is reached, both of which the verdict has already said.
    private T? Attempt<T>(Func<T?> work)
    {
        try
        {
            using var budget = Effort.Begin(effort, cancellation);
            return work();
        }
        catch (Exception stop) when (stop is UnsupportedException or LimitException or FaultException)
        {
            return default;
        }
    }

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
        var (invariant, isLeast) =
            bounds.Find(bound => ReferenceEquals(bound.Equation.Map.Loop.Guard, loop.Guard)) is { } taken && post is not null
            ? (taken.Value.Map(Estimate.Tidy), taken.IsExact)
            : Wp(loop with { BodyFirst = false }, post, facts);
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

    private Scalar Holds(Expression condition) => Condition.Positive(contract.Inquiry.Variables.Evaluator.Evaluate(condition));

    private (Predicate? Value, bool IsExact) Wp(Command command, Predicate? post, Facts facts) =>
        post is null ? default
        : estimate is null ? (contract.Pre, false)
        : Attempt<(Predicate?, bool)>(() => estimate.Before(command, post, facts));
}
