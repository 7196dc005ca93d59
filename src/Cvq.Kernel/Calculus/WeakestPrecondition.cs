using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>The paper's rules, read backwards: wp(S, Q) is the least P with ⊢ {P} S {Q} at a cost of c for each step.</summary>
/// <param name="inquiry">Into a routine, which must be admissible.</param>
/// <param name="cost">c.</param>
internal abstract class WeakestPrecondition(Inquiry inquiry, Rational cost)
{
    private readonly Predicate step = Predicate.Of(cost);
    private readonly Variables variables = inquiry.Variables;

    public Inquiry Inquiry { get; } = inquiry;

    public Rational Cost { get; } = cost;

    /// <summary>What one operation may cost before the attempt is given up, if there is another way to go.</summary>
    public long? EffortForOneStep { get; init; }

    private Evaluator Evaluator => variables.Evaluator;

    /// <summary>wp(command, post), for the values of the variables that meet the facts.</summary>
    public Predicate Of(Command command, Predicate post, Facts facts) => Undamped(Step(command, post, facts), facts);

    /// <summary>One round of a loop: Φ(X) = M₀†·Q·M₀ + c + M₁†·wp(S, X)·M₁, where the guard's steps make up M and c.</summary>
    public Predicate Round(Command.While loop, Predicate x, Predicate post, Facts facts) =>
        Of(loop.Guard, If(loop.Condition, _ => Step(loop.Body, x, facts), _ => post, facts), facts);

    /// <summary>The least fixed point of <see cref="Round"/>, in the states that the lead leaves: the steps just before.</summary>
    protected abstract Predicate Loop(Command.While loop, ValueList<Command> lead, Predicate post, Facts facts);

    /// <summary>do S while M is S; while M do S.</summary>
    protected virtual Predicate DoWhile(Command.While loop, ValueList<Command> lead, Predicate post, Facts facts) =>
        Step(loop.Body, Loop(loop, [.. lead, .. (loop.Body as Command.Sequence)?.Steps ?? [loop.Body]], post, facts), facts);

    private Predicate Step(Command command, Predicate post, Facts facts, ValueList<Command> lead = default)
    {
        Effort.Spend();
        Inquiry.Current = command;
        return command switch
        {
            // Skip: {Q + c} skip {Q}.
            Command.Skip => post + step,

            // Abort: {c·⊤} abort {Q}.
            Command.Abort => Cost.IsZero ? Predicate.Zero : Predicate.Top,
            Command.Init or Command.Channel or Command.Bind => Apply(command, post, facts) + step,
            Command.Sequence sequence => Seq(sequence, post, facts),
            Command.While { BodyFirst: true } loop => DoWhile(loop, lead, Undamped(post, facts), facts),
            Command.While loop => Loop(loop, lead, Undamped(post, facts), facts),
            Command.If branch =>
                If(branch.Condition, known => Step(branch.Then, post, known), known => Step(branch.Else, post, known), facts),
            Command.Let let => Pull(post, symbol => symbol.Substitute(variables.SymbolOf(let.Variable), Evaluator.Evaluate(let.Value))),
            Command.Require => post,
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };
    }

    private static Predicate Undamped(Predicate predicate, Facts facts) => Pull(predicate, symbol => Damping.Remove(symbol, facts));

    private static Predicate Pull(Predicate post, Func<Scalar, Scalar> map) => post.Map(part => part.IsZero ? part : new(map(part.Symbol)));

    private Predicate Apply(Command operation, Predicate post, Facts facts) => Pull(post, symbol =>
    {
        Scalar Pulled() =>
            Damping.Through(symbol, operation.OwnRegisters(), facts, part => Operations.Pull(operation, part, variables, facts));
        return EffortForOneStep is { } steps
            ? Effort.Attempt(Share.Fixed(steps), Pulled).Value ?? throw new UnsupportedException("the exact coefficients grow too fast")
            : Pulled();
    });

    // Seq: wp(S₁; S₂, Q) = wp(S₁, wp(S₂, Q)). A step that always ends leaves alone the terms that it does not touch.
    private Predicate Seq(Command.Sequence sequence, Predicate post, Facts facts)
    {
        var (finite, infinite) = (new IndexedSum(), new IndexedSum());
        for (int j = sequence.Steps.Count - 1; j >= 0; j--)
        {
            finite.Add(post.Finite);
            infinite.Add(post.Infinite);
            var affected = Footprint(sequence.Steps[j]) is { } keys
                ? new Predicate(finite.Take(keys), infinite.Take(keys))
                : new Predicate(finite.TakeAll(), infinite.TakeAll());
            post = Step(sequence.Steps[j], affected, facts, sequence.Steps[j] is Command.While ? [.. sequence.Steps.Take(j)] : []);
        }

        return post + new Predicate(finite.TakeAll(), infinite.TakeAll());
    }

    // The arms are merged at once, as one function of the outcome, so n branches in a row cost n steps and not 2ⁿ.
    private Predicate If(Expression condition, Func<Facts, Predicate> whenTrue, Func<Facts, Predicate> whenFalse, Facts facts)
    {
        var holds = Condition.Positive(Evaluator.Evaluate(condition));
        if (holds.AsRational is { } known)
        {
            return known.IsZero ? whenFalse(facts) : whenTrue(facts);
        }

        var (then, otherwise) = (whenTrue(facts.And(holds)), whenFalse(facts.And(Condition.Not(holds))));
        return new(
            new(Piecewise.Choose(holds, then.Finite.Symbol, otherwise.Finite.Symbol)),
            new(Piecewise.Choose(holds, then.Infinite.Symbol, otherwise.Infinite.Symbol)));
    }

    // The registers that a command acts on and the variables that it binds; null if it may fail to end.
    private List<object>? Footprint(Command command)
    {
        var keys = new List<object>();
        foreach (var part in command.SelfAndDescendants())
        {
            if (part is Command.Abort or Command.While)
            {
                return null;
            }

            keys.AddRange(part.OwnRegisters());
            keys.AddRange(part.OwnVariables().Select(variables.SymbolOf));
        }

        return keys;
    }
}
