using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Witnesses;

namespace Cvq.Kernel.Verdicts;

/// <summary>The verdict that a claim fails: some input breaks it, even by an estimate of wp that errs in its favour.</summary>
public sealed class Disproof : Theorem
{
    private Disproof(Inference inference, Estimate weakest, Counterexample counterexample)
        : base(inference) => (Weakest, Counterexample) = (weakest, counterexample);

    public Estimate Weakest { get; }

    public Counterexample Counterexample { get; }

    /// <param name="weakest">Of the claim's own postcondition.</param>
    /// <param name="search">Looks for a counterexample to larger ⊒ smaller under the facts.</param>
    public static Disproof? Of(Estimate weakest, Func<Predicate, Predicate, Facts, Counterexample?> search)
    {
        var contract = weakest.Contract;
        var favoured = contract.Side == Side.Above ? Side.Below : Side.Above;
        if (contract.Pre is not { } pre || weakest.Target != Target.Claimed || !weakest.Bounds(favoured))
        {
            return null;
        }

        var (larger, smaller) = contract.Side == Side.Above ? (pre, weakest.Value) : (weakest.Value, pre);
        if (search(larger, smaller, contract.Facts) is not { } found || found.Inequality != (larger, smaller, contract.Facts))
        {
            return null;
        }

        using var inference = new Inference(Rule.Refutation);
        return new(inference, inference.Use(weakest), inference.Use(found));
    }
}
