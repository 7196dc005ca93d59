using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order;

/// <summary>The checker's word that one predicate dominates another. Nothing else can construct one.</summary>
public sealed class Proof
{
    private Proof(string method) => Method = method;

    /// <summary>The main step, in words: "the two sides are equal", "a sum of squares".</summary>
    public string Method { get; }

    /// <summary>
    /// A + ∞·F ⊒ B + ∞·G when −G ≥ 0 and A − B ≥ 0 on the kernel of F. The first says that G, being positive, is 0 there.
    /// </summary>
    internal static Proof? Check(
        Predicate larger, Predicate smaller, Facts facts, Func<Operator, IEnumerable<Relaxation>> relaxations, Search search)
    {
        Positivity? OnKernel(Operator d) => relaxations(d)
            .Select(relaxation => Effort.Attempt(Effort.Default / 5, () => relaxation.Apply(d, larger.Infinite, facts)))
            .Distinct()
            .Select(relaxed => relaxed is null ? null : Positivity.Find(relaxed, facts, search))
            .FirstOrDefault(theorem => theorem is not null);

        bool isSmallerFinite = smaller.Infinite.IsZero || OnKernel(-smaller.Infinite) is not null;
        string? method = isSmallerFinite ? OnKernel(larger.Finite - smaller.Finite)?.Method : null;
        return method is null ? null : new(larger.Infinite.IsZero ? method : $"{method}, wherever the larger side is finite");
    }
}
