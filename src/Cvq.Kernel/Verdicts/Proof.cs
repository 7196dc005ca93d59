using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Verdicts;

/// <summary>The verdict that a claim holds, for every input state and all the parameter values that its routine requires.</summary>
public sealed class Proof : Theorem
{
    internal Proof(Inference inference, Contract contract, string method)
        : base(inference) => (Contract, Method) = (contract, method);

    public Contract Contract { get; }

    /// <summary>The main step of its last comparison, in words.</summary>
    public string Method { get; }

    /// <summary>The paper's rule Conseq: the precondition is beyond an estimate of wp that errs against the claim.</summary>
    public static Proof? ByConsequence(Estimate weakest)
    {
        using var inference = new Inference(Rule.Consequence);
        var contract = inference.Use(weakest).Contract;
        if (contract.Pre is not { } pre || weakest.Target != Target.Claimed || !weakest.Bounds(contract.Side))
        {
            return null;
        }

        var (larger, smaller) = contract.Side == Side.Above ? (pre, weakest.Value) : (weakest.Value, pre);
        return Domination.Prove(larger, smaller, contract.Facts) is { } order ? new(inference, contract, order.Method) : null;
    }

    /// <summary>Whether an estimate shows that the routine ends from every state: its cost is finite on a dense set.</summary>
    public static bool ShowsAnEnd(Estimate duration) => duration.Target == Target.Duration && duration.Bounds(Side.Above)
        && Termination.FollowsFrom(duration.Value, duration.Contract.Facts);

    /// <summary>A routine that ends has wp(1) = 1, and then wp(Q) = 1 − wp(1 − Q). So P ⊑ wp(Q) if 1 − P ⊒ wp(1 − Q).</summary>
    public static Proof? ByComplement(Estimate duration, Estimate missed)
    {
        using var inference = new Inference(Rule.Complement);
        var contract = inference.Use(duration).Contract;
        bool applies = inference.Use(missed).Contract == contract && missed.Target == Target.Complement && missed.Bounds(Side.Above)
            && contract is { Side: Side.Below, Cost.IsZero: true, Pre.Infinite.IsZero: true };
        if (!applies || !ShowsAnEnd(duration))
        {
            return null;
        }

        var left = Predicate.Of(Operator.Identity - contract.Pre!.Finite);
        return Domination.Prove(left, missed.Value, contract.Facts) is { } order ? new(inference, contract, order.Method) : null;
    }
}
