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

    private readonly Formulas formulas = new(variables.Evaluator, messages);
    private WeakestPrecondition? running;

    /// <summary>The statement that is being worked on, if any.</summary>
    public Command? Current => running?.Current;

    public Finding Decide() => claim switch
    {
        Claim.UpperBound bound => UpperBound(bound),
        Claim.LowerBound bound => LowerBound(bound),
        Claim.Inference inference => Infer(inference),
        Claim.Termination => Settle(new(Wp(Predicate.Of(1), 0), Predicate.Of(1))),
        Claim.InfiniteCost => Settle(new(Wp(Predicate.Zero, 1), Predicate.Top)),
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
        return Settle(new(pre, Wp(post, bound.Cost)), beforeRefuting: () => RefuseIfNegative(pre, bound.Pre));
    }

    // On a bounded postcondition wp is bounded, so its formula holds on every state and not only as an upper bound.
    private Finding LowerBound(Claim.LowerBound bound)
    {
        var pre = formulas.SelfAdjoint(bound.Pre, Precondition, facts);
        var post = formulas.Positive(bound.Post, Postcondition, facts);
        RefuseIfNegative(pre, bound.Pre);
        return post.Infinite.Vanishes && Domination.IsBounded(post.Finite, facts)
            ? Settle(new(Wp(post, 0), pre))
            : new(FindingKind.MalformedContract, new Place(bound.Post.Site), Messages.Unbounded(bound.Post));
    }

    private Finding Infer(Claim.Inference inference)
    {
        var weakest = Wp(formulas.Positive(inference.Post, Postcondition, facts), 0);
        return Say(FindingKind.Inferred, messages.Inferred(inference.Post, weakest), Printer.Print(weakest, variables.Evaluator.ScopeOf(inference.Post.Scope)));
    }

    private Finding Settle(Obligation obligation, Action? beforeRefuting = null)
    {
        if (Domination.Prove(obligation.Larger, obligation.Smaller, facts) is not null)
        {
            return Say(FindingKind.Proved, messages.Proved(claim));
        }

        beforeRefuting?.Invoke();
        string? suggestion = claim switch
        {
            Claim.UpperBound bound => Printer.Print(obligation.Smaller, variables.Evaluator.ScopeOf(bound.Pre.Scope)),
            Claim.LowerBound bound => Printer.Print(obligation.Larger, variables.Evaluator.ScopeOf(bound.Pre.Scope)),
            _ => null,
        };
        return Refutation.Find(obligation.Larger, obligation.Smaller, facts) is { } counterexample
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

    private Predicate Wp(Predicate post, Rational cost)
    {
        running = new WeakestPrecondition(variables, cost);
        var weakest = running.Of(routine.Body, post, facts).Map(Tidy);
        running = null;
        return weakest;
    }

    private static Operator Tidy(Operator part) => new(Piecewise.Coalesce(
        Scalar.Sum(part.Symbol.Collect(symbol => symbol is Coordinate).Select(term => term.Part * Fraction.Reduce(term.Coefficient)))));

    private Finding Say(FindingKind kind, string message, string? suggestion = null) => new(kind, new Place(claim.Site), message, suggestion);
}
