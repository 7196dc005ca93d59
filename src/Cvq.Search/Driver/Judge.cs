using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Loops;
using Cvq.Search.Printing;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Driver;

/// <summary>Decides one claim: makes passes over its routine until the kernel gives a proof or a disproof, and words the result.</summary>
internal sealed class Judge(Contract contract, ProofSearch search)
{
    private readonly Claim claim = contract.Claim;
    private readonly Passes passes = new(contract, search);
    private readonly Messages messages = new(contract.Inquiry.Routine, contract.Inquiry.Variables.Inputs);
    private bool hasTriedPreservation;

    public Decision Decide()
    {
        var decision = DecideOnce();
        if (!passes.HasRounded || decision.Findings[0].Kind != FindingKind.Unproved)
        {
            return decision;
        }

        // A claim that rounding leaves open may be tight, so it is tried again without.
        passes.MayRound = false;
        return Effort.Attempt(Shares.PassWithoutRounding, DecideOnce).Value is { Theorem: Proof or Disproof } exact ? exact : decision;
    }

    private Decision DecideOnce() => claim switch
    {
        Claim.Inference inference => Infer(inference),
        Claim.UpperBound => UpperBound(),
        _ => LowerBound(),
    };

    private Decision UpperBound()
    {
        // For a conserved quantity in a long program, one proof for each kind of gate is far less work than wp.
        if (passes.IsLong && contract.Pre == contract.Post && ByPreservation() is { } conserved)
        {
            return conserved;
        }

        try
        {
            return UpperBoundByWp();
        }
        catch (UnsupportedException)
        {
            if (ByPreservation() is { } preserved)
            {
                return preserved;
            }

            throw;
        }
    }

    private Decision UpperBoundByWp()
    {
        var above = passes.Run(Side.Above, Tactic.Written);
        var fault = above.Loops.NotInductive();
        if (fault is not null && above.Loops.AnswersFor(fault))
        {
            return new([fault], above.Estimate);
        }

        if (!above.IsExact && ByPreservation(above) is { } preserved)
        {
            return preserved;
        }

        if (ByConsequence(above) is { } proved)
        {
            return proved;
        }

        // An invariant may have been meant for another claim, or be too loose for this one.
        var latest = above;
        foreach (var tactic in above.Loops.Alternatives)
        {
            if (above.IsExact)
            {
                break;
            }

            latest = passes.Run(Side.Above, tactic);
            if (latest.Value != above.Value && ByConsequence(latest) is { } closer)
            {
                return closer;
            }

            // An unrolled bound is too long to show in a message.
            if (tactic != Tactic.Sharpened)
            {
                above = latest;
            }
        }

        // A precondition that dominates wp is positive for free, so its sign is looked at only when the proof fails.
        RefuseIfNegative();
        var below = above.IsExact ? above : passes.Run(Side.Below, Tactic.Sharpened);
        var provable = above.IsExact || above.Value.Infinite.IsZero ? above.Value : null;
        return Refute(below, provable) ?? ByPreservation(above) ?? new([fault ?? Open(above, latest.Loops)], above.Estimate);
    }

    private Decision LowerBound()
    {
        RefuseIfNegative();
        var below = passes.Run(Side.Below, Tactic.Solved);
        if (ByConsequence(below) is { } proved)
        {
            return proved;
        }

        if (below.IsExact)
        {
            return Refute(below, below.Value) ?? new([Open(below, below.Loops)], below.Estimate);
        }

        if (contract.Cost.IsZero && ByComplement() is { } complemented)
        {
            return complemented;
        }

        if (claim is not Claim.Termination && ByConsequence(passes.Run(Side.Below, Tactic.Sharpened)) is { } sharpened)
        {
            return sharpened;
        }

        return Refute(passes.Run(Side.Above, Tactic.Sharpened), below.Value) ?? new([Open(below, below.Loops)], below.Estimate);
    }

    private Decision Infer(Claim.Inference inference)
    {
        var weakest = passes.Run(Side.Above, Tactic.Solved);
        var finding = weakest.Loops.Unsolved() is { } unsolved
            ? Say(FindingKind.Inferred, unsolved)
            : Say(FindingKind.Inferred, messages.Inferred(inference.Post, weakest.Estimate), weakest.Value) with
            {
                Invariants = weakest.Loops.Invariants(),
            };
        return new([finding], weakest.Estimate);
    }

    private Decision? ByConsequence(Pass pass) => Proved(Proof.ByConsequence(pass.Estimate), pass);

    private Decision? ByPreservation(Pass? pass = null)
    {
        if (hasTriedPreservation)
        {
            return null;
        }

        hasTriedPreservation = true;
        return Proved(Effort.Attempt(Shares.Preservation, () => Preservation.Prove(contract)).Value, pass);
    }

    private Decision? ByComplement()
    {
        var missed = Predicate.Of(Operator.Identity - contract.Post.Finite);
        if (!contract.Pre!.Infinite.IsZero || Domination.Prove(missed, Predicate.Zero, contract.Facts) is null)
        {
            return null;
        }

        var duration = passes.Run(Side.Above, Tactic.Written, Target.Duration).Estimate;
        return Proof.ShowsAnEnd(duration)
            ? Proved(Proof.ByComplement(duration, passes.Run(Side.Above, Tactic.Solved, Target.Complement).Estimate), pass: null)
            : null;
    }

    private Decision? Proved(Proof? proof, Pass? pass)
    {
        if (proof is null)
        {
            return null;
        }

        var invariants = claim is Claim.UpperBound && pass is not null ? pass.Loops.Invariants() : default;
        return new([Say(FindingKind.Proved, messages.Proved(claim)) with { Invariants = invariants }], proof);
    }

    private Decision? Refute(Pass pass, Predicate? provable) => Disproof.Of(pass.Estimate, Refutation.Find) is { } disproof
        ? new([Say(FindingKind.Refuted, messages.Refuted(claim, disproof.Counterexample, pass.Value, pass.IsExact), provable)], disproof)
        : null;

    private Finding Open(Pass pass, LoopReport loops)
    {
        if (loops.Unsolved() is { } unsolved)
        {
            return Say(FindingKind.Unproved, messages.Open(unsolved));
        }

        var (larger, smaller) = contract.Side == Side.Above ? (contract.Pre!, pass.Value) : (pass.Value, contract.Pre!);
        return Say(FindingKind.Unproved, messages.Open(larger, smaller, pass.IsExact), pass.Value);
    }

    private void RefuseIfNegative()
    {
        if (claim.Formulas().Pre is { } formula && Domination.Prove(contract.Pre!, Predicate.Zero, contract.Facts) is null
            && Complaints.Negative(formula, Contract.Precondition, contract.Pre!, contract.Facts) is { } fault)
        {
            throw new FindingException(fault);
        }
    }

    private Finding Say(FindingKind kind, string message, Predicate? suggestion = null) => new(
        kind,
        new Place(claim.Site),
        message,
        suggestion is not null && Printer.CanBeRead(suggestion) && claim.Formulas() is var (pre, post) && (pre ?? post) is { } formula
            ? Printer.Print(suggestion, contract.Inquiry.Variables.Evaluator.ScopeOf(formula.Scope))
            : null);
}
