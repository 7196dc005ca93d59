using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Order;

/// <summary>The order on predicates. An answer is a theorem for all parameter values that meet the facts; null says nothing.</summary>
public static class Domination
{
    /// <summary>
    /// larger ⊒ smaller, for self-adjoint predicates with positive infinite parts. A + ∞·F ⊒ B + ∞·G when −G ≥ 0 and A − B ≥ 0 on
    /// the kernel of F. The first says that G, being positive, is 0 there. The theorem for the second is given.
    /// </summary>
    public static PositiveOnKernel? Prove(Predicate larger, Predicate smaller, Facts facts)
    {
        PositiveOnKernel? OnKernel(Operator difference) => Inference.Ask(new OrderQuestion(difference, larger.Infinite, facts));
        bool isSmallerFinite = smaller.Infinite.IsZero || OnKernel(-smaller.Infinite) is not null;
        return isSmallerFinite ? OnKernel(larger.Finite - smaller.Finite) : null;
    }

    /// <summary>A ≥ 0.</summary>
    public static PositiveOnKernel? ProvePositive(Operator a, Facts facts) => Prove(Predicate.Of(a), Predicate.Zero, facts);

    /// <summary>Whether a positive operator is shown to be bounded for each parameter value.</summary>
    public static bool IsBounded(Operator positive, Facts facts)
    {
        var rest = positive.Symbol.Where(term => !Effort.Attempt(Shares.BoundedTerm, () => BoundedTerms.Includes(term, facts)).Value);

        // Terms that are unbounded one by one may cancel, as those of mod(q, period)² do. Any ceiling will do for their sum.
        var sizes = rest.Collect(symbol => symbol is Coordinate).Select(term => term.Coefficient * term.Coefficient.Conjugate());
        return rest.IsZero || ProvePositive(new((1_000_000 * (1 + Scalar.Sum(sizes))) - rest), facts) is not null;
    }
}
