using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Order;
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

    private readonly Formulas formulas = new(variables.Evaluator, messages);
    private Inquiry? running;

    /// <summary>The statement that is being worked on, if any.</summary>
    public Command? Current => running?.Current;

    public Finding Decide() => claim switch
    {
        Claim.UpperBound bound => UpperBound(bound),
        Claim.LowerBound bound => LowerBound(bound),
        Claim.Inference inference => Infer(inference),
        Claim.Termination => AtLeast(Predicate.Of(1), Predicate.Of(1), 0),
        Claim.InfiniteCost => AtLeast(Predicate.Top, Predicate.Zero, 1),
        _ => throw new InvalidOperationException($"No rule decides {claim}."),
    };

    /// <summary>Reads the claim's formulas, and decides nothing.</summary>
    public void Read()
    {
        var (pre, post) = claim switch
        {
            Claim.UpperBound bound => (bound.Pre, bound.Post),
            Claim.LowerBound bound => (bound.Pre, bound.Post),
            Claim.Inference inference => (null, inference.Post),
            _ => default((Formula?, Formula?)),
        };
        foreach (var (formula, role) in new[] { (pre, Precondition), (post, Postcondition) })
        {
            if (formula is not null)
            {
                formulas.SelfAdjoint(formula, role, facts);
            }
        }
    }

    // A precondition that dominates wp is positive for free, so its sign is looked at only when the proof fails.
    private Finding UpperBound(Claim.UpperBound bound)
    {
        var pre = formulas.SelfAdjoint(bound.Pre, Precondition, facts);
        var post = bound.Post is null ? Predicate.Zero : formulas.Positive(bound.Post, Postcondition, facts);
        var above = Wp<Above>(post, bound.Cost);
        if (Obligation.Proves(pre, above, facts))
        {
            return Say(FindingKind.Proved, messages.Proved(claim));
        }

        RefuseIfNegative(pre, bound.Pre);
        return Fail(new(pre, above.Value), Obligation.Refute(pre, above.IsExact ? above.Value : Wp<Below>(post, bound.Cost), facts));
    }

    // On a bounded postcondition wp is bounded, so its formula holds on every state and not only as an upper bound.
    private Finding LowerBound(Claim.LowerBound bound)
    {
        var pre = formulas.SelfAdjoint(bound.Pre, Precondition, facts);
        var post = formulas.Positive(bound.Post, Postcondition, facts);
        RefuseIfNegative(pre, bound.Pre);
        return post.Infinite.Vanishes && Domination.IsBounded(post.Finite, facts)
            ? AtLeast(pre, post, 0)
            : new(FindingKind.MalformedContract, new Place(bound.Post.Site), Messages.Unbounded(bound.Post));
    }

    private Finding Infer(Claim.Inference inference)
    {
        var weakest = Wp<Above>(formulas.Positive(inference.Post, Postcondition, facts), 0).Value;
        return Say(FindingKind.Inferred, messages.Inferred(inference.Post, weakest), Printer.Print(weakest, variables.Evaluator.ScopeOf(inference.Post.Scope)));
    }

    private Finding AtLeast(Predicate pre, Predicate post, Rational cost)
    {
        var below = Wp<Below>(post, cost);
        return Obligation.Proves(below, pre, facts)
            ? Say(FindingKind.Proved, messages.Proved(claim))
            : Fail(new(below.Value, pre), Obligation.Refute(below.IsExact ? below.Value : Wp<Above>(post, cost), pre, facts));
    }

    private Finding Fail(Obligation obligation, Order.Witnesses.Counterexample? counterexample)
    {
        string? suggestion = claim switch
        {
            Claim.UpperBound bound => Printer.Print(obligation.Smaller, variables.Evaluator.ScopeOf(bound.Pre.Scope)),
            Claim.LowerBound bound => Printer.Print(obligation.Larger, variables.Evaluator.ScopeOf(bound.Pre.Scope)),
            _ => null,
        };
        return counterexample is not null
            ? Say(FindingKind.Refuted, messages.Refuted(claim, counterexample, obligation), suggestion)
            : Say(FindingKind.Unproved, messages.Open(obligation), suggestion);
    }

    private void RefuseIfNegative(Predicate pre, Formula formula)
    {
        if (Domination.Prove(pre, Predicate.Zero, facts) is null && Formulas.Negative(pre, formula, Precondition, facts) is { } fault)
        {
            throw fault;
        }
    }

    private Estimate<TSide> Wp<TSide>(Predicate post, Rational cost)
        where TSide : Side, new()
    {
        running = new Inquiry(variables, formulas);
        var weakest = Estimator.Run<TSide>(running, routine.Body, post, cost, facts);
        running = null;
        return weakest with { Value = weakest.Value.Map(Tidy) };
    }

    private static Operator Tidy(Operator part) => new(Piecewise.Coalesce(Fraction.Tidy(part.Symbol)));

    private Finding Say(FindingKind kind, string message, string? suggestion = null) => new(kind, new Place(claim.Site), message, suggestion);
}
