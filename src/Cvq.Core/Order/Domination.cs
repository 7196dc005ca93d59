using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order;

/// <summary>The order on predicates. An answer is a theorem for all parameter values that meet the facts; null says nothing.</summary>
public static class Domination
{
    /// <summary>larger ⊒ smaller. Both must be self-adjoint, with positive infinite parts.</summary>
    public static Proof? Prove(Predicate larger, Predicate smaller, Facts facts) => Proof.Check(larger, smaller, facts, Search);

    /// <summary>A ≥ 0.</summary>
    public static Proof? ProvePositive(Operator a, Facts facts) => Prove(Predicate.Of(a), Predicate.Zero, facts);

    /// <summary>Whether a positive operator is shown to be bounded for each parameter value.</summary>
    public static bool IsBounded(Operator positive, Facts facts) =>
        positive.Registers.All(register => register.IsFinite) || ProvePositive((1_000_000 * Operator.Identity) - positive, facts) is not null;

    private static Positivity? Search(Operator goal, Facts facts) =>
        Effort.Attempt(Effort.Default, () => Positivity.Zero(goal, facts) ?? Positivity.Pointwise(goal, facts));
}
