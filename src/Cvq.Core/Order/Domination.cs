using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Order.Searches;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order;

/// <summary>The order on predicates. An answer is a theorem for all parameter values that meet the facts; null says nothing.</summary>
public static class Domination
{
    /// <summary>larger ⊒ smaller. Both must be self-adjoint, with positive infinite parts.</summary>
    public static Proof? Prove(Predicate larger, Predicate smaller, Facts facts) =>
        Proof.Check(larger, smaller, facts, difference => Kernels.Relaxations(difference, larger.Infinite, facts), Planner.Search);

    /// <summary>A ≥ 0.</summary>
    public static Proof? ProvePositive(Operator a, Facts facts) => Prove(Predicate.Of(a), Predicate.Zero, facts);

    /// <summary>Whether a positive operator is shown to be bounded for each parameter value.</summary>
    public static bool IsBounded(Operator positive, Facts facts)
    {
        var rest = positive.Symbol.Where(term => !Effort.Attempt(Effort.Default / 50, () => BoundedTerms.Includes(term, facts)));

        // Terms that are unbounded one by one may cancel, as those of mod(q, period)² do. Any ceiling will do for their sum.
        var sizes = rest.Collect(symbol => symbol is Coordinate).Select(term => term.Coefficient * term.Coefficient.Conjugate());
        return rest.IsZero || ProvePositive(new((1_000_000 * (1 + Scalar.Sum(sizes))) - rest), facts) is not null;
    }
}
