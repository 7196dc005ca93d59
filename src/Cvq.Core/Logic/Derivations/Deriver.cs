using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Order.Witnesses;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;

namespace Cvq.Core.Logic.Derivations;

/// <summary>Decides a claim as the build does, and then retraces the pass that the verdict came from.</summary>
public static class Deriver
{
    /// <summary>Null when a fault in the claim's formulas kept the rules from starting.</summary>
    /// <param name="routine">It must be admissible.</param>
    /// <param name="claim">One of its claims.</param>
    /// <param name="mostSteps">Roughly how many statements to show.</param>
    /// <param name="effort">The budget of the claim.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Derivation? Derive(Routine routine, Claim claim, int mostSteps, long effort, CancellationToken cancellation)
    {
        Judge? asked = null;
        var verdict = Verifier.WithJudge(routine, claim, effort, judge => [(asked = judge).Decide()], cancellation)[0].Kind;
        if (asked is not { Passes: [_, ..] passes })
        {
            return null;
        }

        // A judge stops at the pass that settles the claim. Failing that, the first is the attempt at a proof.
        var pass = verdict is FindingKind.Proved or FindingKind.Refuted ? passes[^1] : passes[0];
        var replay = new Replay(pass, mostSteps, effort, cancellation);
        var body = replay.Of(routine.Body);

        bool isOfComplement = verdict == FindingKind.Proved && pass.IsFromAbove && claim is not Claim.UpperBound;
        var claimed = replay.Attempt(() => Claimed(claim, pass));
        var derivation = new Derivation(body, pass.Facts, pass.Inquiry.Variables.Evaluator)
        {
            Claimed = isOfComplement && claimed is not null ? Predicate.Of(Operator.Identity - claimed.Finite) : claimed,
            IsUpperBound = isOfComplement || claim is Claim.UpperBound,
            IsFromAbove = pass.IsFromAbove,
            IsOfComplement = isOfComplement,
            IsByPreservation = pass.IsPreservation,
            IsRounded = pass.Rounded is not null,
        };
        return replay.Attempt(() => Conclude(derivation, verdict)) ?? derivation;
    }

    private static Predicate? Claimed(Claim claim, Pass pass) => claim switch
    {
        Claim.Termination => Predicate.Of(1),
        Claim.InfiniteCost => Predicate.Top,
        _ => claim.Formulas().Pre is { } pre ? pass.Inquiry.Formulas.SelfAdjoint(pre, "precondition", pass.Facts) : null,
    };

    // Conseq. The checkers are asked about the very predicates that are shown.
    private static Derivation Conclude(Derivation derivation, FindingKind verdict)
    {
        if (derivation is not { Claimed: { } claimed, Body.Before: { } derived })
        {
            return derivation;
        }

        var (larger, smaller) = derivation.IsUpperBound ? (claimed, derived) : (derived, claimed);
        return derivation with
        {
            Proof = verdict == FindingKind.Proved ? Domination.Prove(larger, smaller, derivation.Facts) : null,
            Counterexample = verdict == FindingKind.Refuted ? Refutation.Find(larger, smaller, derivation.Facts) : null,
        };
    }
}
