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

    internal static Proof? Check(Predicate larger, Predicate smaller, Facts facts, Search search)
    {
        bool Holds(Operator goal) => search(goal, facts)?.Shows(goal, facts) ?? false;
        var difference = larger.Finite - smaller.Finite;
        return Holds(larger.Infinite - smaller.Infinite) && search(difference, facts) is { } theorem && theorem.Shows(difference, facts)
            ? new(theorem.Method)
            : null;
    }
}
