using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Verdicts;

/// <summary>
/// A theorem: a claim about an admissible routine has a meaning. Its formulas are predicates wherever <c>Requires</c> holds, its
/// postcondition is positive, and that of a lower bound is bounded.
/// </summary>
public sealed class Contract : Theorem
{
    public const string Precondition = "precondition", Postcondition = "postcondition";

    private Contract(Inference inference, Inquiry inquiry, Claim claim, Facts facts, (Predicate? Pre, Predicate Post, Rational Cost) terms)
        : base(inference) => (Inquiry, Claim, Facts, (Pre, Post, Cost)) = (inquiry, claim, facts, terms);

    public Inquiry Inquiry { get; }

    public Claim Claim { get; }

    /// <summary>What the routine requires.</summary>
    public Facts Facts { get; }

    /// <summary>Null when the claim only asks for one. Its sign is not looked at: no verdict depends on that.</summary>
    public Predicate? Pre { get; }

    public Predicate Post { get; }

    /// <summary>That of a step.</summary>
    public Rational Cost { get; }

    /// <summary>The side on which wp may be estimated in a proof.</summary>
    public Side Side => Claim is Claim.UpperBound or Claim.Inference ? Side.Above : Side.Below;

    /// <summary>One pass in floating point bounds a target from both sides.</summary>
    internal Memo<Target, (Predicate Lower, Predicate Upper)?> Enclosures { get; } = new();

    /// <exception cref="FaultException">A formula is not shown to be what it must be.</exception>
    public static Contract Read(Admissible admissible, Claim claim)
    {
        using var inference = new Inference(Rule.Contract);
        var inquiry = new Inquiry(inference.Use(admissible).Routine);
        var evaluator = inquiry.Variables.Evaluator;
        var facts = Formulas.Requirements(admissible.Routine, evaluator);
        Predicate ReadPre(Formula pre) => Formulas.SelfAdjoint(pre, Precondition, evaluator, facts);
        Predicate ReadPost(Formula? post) => post is null ? Predicate.Zero : Formulas.Positive(post, Postcondition, evaluator, facts);

        // On a bounded postcondition wp is bounded, so its formula holds on every state and not only as an upper bound.
        Predicate ReadBounded(Formula formula) =>
            ReadPost(formula) is var post && post.Infinite.Vanishes && Domination.IsBounded(post.Finite, facts)
            ? post
            : throw new FaultException(new Fault.Unbounded(formula));

        (Predicate?, Predicate, Rational) terms = claim switch
        {
            Claim.UpperBound { Cost.Sign: >= 0 } bound => (ReadPre(bound.Pre), ReadPost(bound.Post), bound.Cost),
            Claim.LowerBound bound => (ReadPre(bound.Pre), ReadBounded(bound.Post), 0),
            Claim.Inference inferred => (null, ReadPost(inferred.Post), 0),
            Claim.Termination => (Predicate.Of(1), Predicate.Of(1), 0),
            Claim.InfiniteCost => (Predicate.Top, Predicate.Zero, 1),
            _ => throw new UnsupportedException("a step cannot have a negative cost"),
        };
        return new(inference, inquiry, claim, facts, terms);
    }
}
