using Cvq.Core.Logic.Circuits;
using Cvq.Core.Logic.Derivations;
using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Order.Witnesses;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic;

/// <summary>Decides one claim about an admissible routine: turns it into an obligation, and asks for a proof or a counterexample.</summary>
internal sealed class Judge(Routine routine, Claim claim, Variables variables, Messages messages, Facts facts)
{
    private const string Precondition = "precondition", Postcondition = "postcondition";
    private const int ManyCommands = 200;

    private readonly Formulas formulas = new(variables.Evaluator, messages);
    private readonly LoopReport loops = new(routine, claim, variables);
    private readonly Rounder rounder = new(routine, facts);
    private readonly LoopMemory memory = new();
    private Inquiry? running;
    private bool? isPreserved;
    private Predicate? exactMean;
    private (Predicate Pre, Predicate Post)? stated;

    /// <summary>The statement that is being worked on, if any.</summary>
    public Command? Current => running?.Current;

    /// <summary>Those begun so far, from which a derivation is made.</summary>
    public List<Pass> Passes { get; } = [];

    public Finding Decide() => rounder.Decide(() => claim switch
    {
        Claim.UpperBound bound => UpperBound(bound),
        Claim.LowerBound bound => LowerBound(bound),
        Claim.Inference inference => Infer(inference),
        Claim.Termination => AtLeast(Predicate.Of(1), Predicate.Of(1), 0),
        Claim.InfiniteCost => AtLeast(Predicate.Top, Predicate.Zero, 1),
        _ => throw new InvalidOperationException($"No rule decides {claim}."),
    });

    /// <summary>The warning, if any, that goes with a claim that has just been proved.</summary>
    public Finding? Triviality()
    {
        var inquiry = new Inquiry(variables, formulas) { Body = routine.Body, Tactic = Tactic.Solved, Loops = memory };
        if (MayRestOnNotEnding() && Vacuity.NeverEnds(inquiry, exactMean, facts))
        {
            return Say(FindingKind.Trivial, messages.NeverEnds());
        }

        return stated is var (_, post) && Vacuity.SpentMode(routine, post) is { } measurement
            ? Say(FindingKind.Trivial, messages.Spent(measurement))
            : null;
    }

    /// <summary>Reads the claim's formulas, and decides nothing.</summary>
    public void Read()
    {
        var (pre, post) = claim.Formulas();
        foreach (var (formula, role) in new[] { (pre, Precondition), (post, Postcondition) })
        {
            if (formula is not null)
            {
                formulas.SelfAdjoint(formula, role, facts);
            }
        }
    }

    // Most proofs show in passing that some run ends. And {0} S {1} says in so many words that none does.
    private bool MayRestOnNotEnding() => (claim, stated) switch
    {
        (Claim.LowerBound, var (pre, _)) => pre == Predicate.Zero,
        (Claim.UpperBound { Cost.IsZero: false }, var (pre, _)) => !pre.Infinite.IsZero,
        (Claim.UpperBound, var (pre, post)) => !(pre == Predicate.Zero && post.Finite.IsScalar),
        _ => claim is Claim.InfiniteCost,
    };

    // A precondition that dominates wp is positive for free, so its sign is looked at only when the proof fails.
    private Finding UpperBound(Claim.UpperBound bound)
    {
        var pre = formulas.SelfAdjoint(bound.Pre, Precondition, facts);
        var post = bound.Post is null ? Predicate.Zero : formulas.Positive(bound.Post, Postcondition, facts);
        stated = (pre, post);
        bool IsPreserved() => bound.Cost.IsZero && (isPreserved ??= Preserves(pre, post));
        try
        {
            // For a conserved quantity in a long program, one proof for each kind of gate is far less work than wp.
            var commands = routine.Body.SelfAndDescendants();
            bool isConserved = pre == post && commands.Skip(ManyCommands).Any() && !routine.HasLoop();
            return isConserved && IsPreserved() ? Proved() : Compare(bound, pre, post, IsPreserved);
        }
        catch (UnsupportedException)
        {
            if (IsPreserved())
            {
                return Proved();
            }

            throw;
        }
    }

    private bool Preserves(Predicate pre, Predicate post)
    {
        if (!Preservation.Shows(routine, variables, pre, post, facts))
        {
            return false;
        }

        Passes.Add(Pass.Preserving(new(variables, formulas), pre, post, facts));
        return true;
    }

    private Finding Compare(Claim.UpperBound bound, Predicate pre, Predicate post, Func<bool> preserves)
    {
        var above = Wp<Above>(post, bound.Cost, Tactic.Written);
        var fault = loops.NotInductive();
        if (fault is not null && loops.AnswersFor(fault))
        {
            return fault;
        }

        // An invariant may have been meant for another claim, or be too loose for this one.
        bool ProvesBy(Tactic tactic)
        {
            var closer = above.IsExact ? above : Wp<Above>(post, bound.Cost, tactic);
            bool isNew = closer != above;
            above = tactic == Tactic.Sharpened ? above : closer;
            return isNew && Obligation.Proves(pre, closer, facts);
        }

        if ((!above.IsExact && preserves())
            || Obligation.Proves(pre, above, facts)
            || loops.Alternatives.Any(ProvesBy))
        {
            return Proved();
        }

        RefuseIfNegative(pre, bound.Pre);
        var open = Open(new(pre, above.Value), above.IsExact);
        var below = above.IsExact ? above.Value : Wp<Below>(post, bound.Cost, Tactic.Sharpened);
        return Obligation.Refute(pre, below, facts) is { } counterexample
            ? Refuted(counterexample, below.Value, below.IsExact, above.Value.Infinite.IsZero || above.IsExact ? above.Value : null)
            : above.IsExact && preserves() ? Proved()
            : fault ?? open();
    }

    // On a bounded postcondition wp is bounded, so its formula holds on every state and not only as an upper bound.
    private Finding LowerBound(Claim.LowerBound bound)
    {
        var pre = formulas.SelfAdjoint(bound.Pre, Precondition, facts);
        var post = formulas.Positive(bound.Post, Postcondition, facts);
        stated = (pre, post);
        RefuseIfNegative(pre, bound.Pre);
        return post.Infinite.Vanishes && Domination.IsBounded(post.Finite, facts)
            ? AtLeast(pre, post, 0)
            : new(FindingKind.MalformedContract, new Place(bound.Post.Site), Messages.Unbounded(bound.Post));
    }

    private Finding AtLeast(Predicate pre, Predicate post, Rational cost)
    {
        var below = Wp<Below>(post, cost);
        var open = Open(new(below.Value, pre), below.IsExact);
        bool mayImprove = !below.IsExact && claim is not Claim.Termination;
        if (Obligation.Proves(below, pre, facts)
            || (!below.IsExact && cost.IsZero && FollowsFromTermination(pre, post))
            || (mayImprove && Obligation.Proves(Wp<Below>(post, cost, Tactic.Sharpened), pre, facts)))
        {
            return Proved();
        }

        Finding? RefutedBy(Estimate<Above> above) => Obligation.Refute(above, pre, facts) is { } counterexample
            ? Refuted(counterexample, above.Value, above.IsExact, below.Value)
            : null;

        Finding? RefutedUnder(Tactic tactic) => RefutedBy(Wp<Above>(post, cost, tactic));
        return (below.IsExact
            ? RefutedBy(below.Value)
            : RefutedUnder(Tactic.Sharpened) ?? Effort.Attempt(Effort.Left / 2, () => RefutedUnder(Tactic.AroundTheVacuum))) ?? open();
    }

    // A cost that is finite on a dense set of states gives wp(1) = 1, and then wp(Q) = 1 − wp(1 − Q) for Q ≤ 1.
    private bool FollowsFromTermination(Predicate pre, Predicate post)
    {
        var (left, missed) = (Predicate.Of(Operator.Identity - pre.Finite), Predicate.Of(Operator.Identity - post.Finite));
        return pre.Infinite.IsZero
            && Domination.Prove(missed, Predicate.Zero, facts) is not null
            && Termination.FollowsFrom(Wp<Above>(Predicate.Zero, Termination.SmallCost, Tactic.Written).Value, facts)
            && Obligation.Proves(left, Wp<Above>(missed, 0), facts);
    }

    private Finding Infer(Claim.Inference inference)
    {
        var weakest = Wp<Above>(formulas.Positive(inference.Post, Postcondition, facts), 0);
        return loops.Unsolved() is { } unsolved
            ? Say(FindingKind.Inferred, unsolved)
            : Say(FindingKind.Inferred, messages.Inferred(inference.Post, weakest), weakest.Value) with { Invariants = loops.Invariants() };
    }

    private Finding Proved() =>
        Say(FindingKind.Proved, messages.Proved(claim)) with { Invariants = claim is Claim.UpperBound ? loops.Invariants() : default };

    private Finding Refuted(Counterexample counterexample, Predicate weakest, bool isExact, Predicate? provable) =>
        Say(FindingKind.Refuted, messages.Refuted(claim, counterexample, weakest, isExact), provable);

    // The notes are those of the pass that has just ended, but the wording waits until it is needed.
    private Func<Finding> Open(Obligation obligation, bool isExact) => loops.Unsolved() is { } unsolved
        ? () => Say(FindingKind.Unproved, messages.Open(unsolved))
        : () => Say(FindingKind.Unproved, messages.Open(obligation, isExact), claim is Claim.UpperBound
            ? obligation.Smaller : obligation.Larger);

    private void RefuseIfNegative(Predicate pre, Formula formula)
    {
        if (Domination.Prove(pre, Predicate.Zero, facts) is null && Formulas.Negative(pre, formula, Precondition, facts) is { } fault)
        {
            throw fault;
        }
    }

    private Estimate<TSide> Wp<TSide>(Predicate post, Rational cost, Tactic tactic = Tactic.Solved)
        where TSide : Side, new()
    {
        var guesses =
            claim.Siblings.Prepend(claim).Select(each => each.Formulas().Pre).OfType<Formula>().Select(Guess).OfType<Predicate>();
        running = new Inquiry(variables, formulas)
        {
            Body = routine.Body,
            Preconditions = guesses,
            Tactic = tactic,
            Loops = memory,
        };
        Passes.Add(Pass.Of<TSide>(running, post, cost, facts));
        var weakest = rounder.Run<TSide>(running, post, cost);
        Passes[^1] = Passes[^1] with { Rounded = rounder.IsRounding && !weakest.IsExact ? weakest.Value : null };
        (loops.Notes, running) = (running.Notes, null);
        exactMean = weakest.IsExact && cost.IsZero ? weakest.Value : null;
        return weakest with { Value = WellFormedness.Checked(weakest.Value.Map(Tidy), variables, facts, memory.Determinants) };
    }

    // The faults of another claim are reported at that claim.
    private Predicate? Guess(Formula pre)
    {
        try
        {
            return formulas.SelfAdjoint(pre, Precondition, facts);
        }
        catch (FindingException)
        {
            return null;
        }
    }

    internal static Operator Tidy(Operator part) => new(Piecewise.Coalesce(Fraction.Tidy(part.Symbol)));

    private Finding Say(FindingKind kind, string message, Predicate? suggestion = null) => new(
        kind,
        new Place(claim.Site),
        message,
        suggestion is not null && Printer.CanBeRead(suggestion) && claim.Formulas() is var (pre, post) && (pre ?? post) is { } formula
            ? Printer.Print(suggestion, variables.Evaluator.ScopeOf(formula.Scope))
            : null);
}
