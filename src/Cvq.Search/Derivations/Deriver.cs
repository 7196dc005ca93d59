using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Driver;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Derivations;

/// <summary>Lays out the theorem behind a verdict, statement by statement.</summary>
public static class Deriver
{
    /// <param name="theorem">That of a <see cref="Decision"/>.</param>
    /// <param name="mostSteps">Roughly how many statements to show.</param>
    /// <param name="effort">The budget for each statement.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Derivation Derive(Theorem theorem, int mostSteps, long effort, CancellationToken cancellation)
    {
        // The complement's estimate is the later of two.
        var estimate = theorem as Estimate ?? theorem.Premises.Select(premise => premise.Theorem).OfType<Estimate>().LastOrDefault();
        var contract = estimate?.Contract ?? ((Proof)theorem).Contract;
        using var session = ProofSearch.Begin();
        var body = new Retracing(contract, estimate, effort, cancellation).Of(contract.Inquiry.Routine.Body, mostSteps);
        bool isOfComplement = estimate?.Target == Target.Complement;
        return new(body, contract.Facts, contract.Inquiry.Variables.Evaluator)
        {
            Claimed = isOfComplement ? Predicate.Of(Operator.Identity - contract.Pre!.Finite) : contract.Pre,
            IsUpperBound = isOfComplement || contract.Claim is Claim.UpperBound,
            IsFromAbove = estimate?.Side != Side.Below,
            IsOfComplement = isOfComplement,
            IsByPreservation = theorem.Rule == Rule.Preservation,
            IsRounded = estimate?.Rule == Rule.LargeCircuit,
            Proof = theorem as Proof,
            Counterexample = (theorem as Disproof)?.Counterexample,
        };
    }
}
