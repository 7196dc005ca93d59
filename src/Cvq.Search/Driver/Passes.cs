using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Loops;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Driver;

/// <summary>One estimate of wp, with what became of the loops on the way.</summary>
internal sealed record Pass(Estimate Estimate, LoopReport Loops)
{
    public Predicate Value => Estimate.Value;

    public bool IsExact => Estimate.IsExact;
}

/// <summary>Runs the passes over one contract's routine: exactly if that stays cheap, or else by <see cref="LargeCircuit"/>.</summary>
internal sealed class Passes(Contract contract, ProofSearch search)
{
    private const int ManyCommands = 200, FewVariables = 8;

    private readonly HashSet<Target> rounded = [];

    /// <summary>Whether it has many commands and no loop.</summary>
    public bool IsLong { get; } =
        contract.Inquiry.Routine is var routine && routine.Body.SelfAndDescendants().Skip(ManyCommands).Any() && !routine.HasLoop();

    public bool MayRound { get; set; } = true;

    public bool HasRounded => rounded.Count > 0;

    public Pass Run(Side side, Tactic tactic, Target target = Target.Claimed)
    {
        var claim = contract.Claim;
        var guesses = claim.Siblings.Prepend(claim).Select(each => each.Formulas().Pre).OfType<Formula>().Select(Guess).OfType<Predicate>();
        var solver = search.Loops = new(tactic, guesses);
        return new(Derive(side, target), new(contract, solver.Notes));
    }

    private Estimate Derive(Side side, Target target)
    {
        Estimate Exactly(long? step = null) => Estimate.Derive(contract, target, side, joinsSpans: IsLong, step);
        Estimate? Rounded() => Estimate.Enclose(contract, target, side);
        var post = target == Target.Claimed ? contract.Post : Estimate.TermsOf(contract, target).Post;
        if (!MayRound || !LargeCircuit.Suits(contract.Inquiry.Routine, post))
        {
            return Exactly();
        }

        bool isSmall = IsLong && post.Finite.Symbol.Symbols.Length <= FewVariables;
        var step = isSmall ? Shares.SmallExactStep : Shares.ExactStep;
        if (!rounded.Contains(target) && Effort.Attempt(Shares.ExactPass, () => Exactly(step.Steps)).Value is { } exact)
        {
            return exact;
        }

        contract.Inquiry.Current = null;
        if (Effort.Attempt(Shares.Unlimited, Rounded).Value is not { } enclosed)
        {
            return Exactly();
        }

        rounded.Add(target);
        return enclosed;
    }

    // The faults of another claim are reported at that claim.
    private Predicate? Guess(Formula pre)
    {
        try
        {
            return Formulas.SelfAdjoint(pre, Contract.Precondition, contract.Inquiry.Variables.Evaluator, contract.Facts);
        }
        catch (FaultException)
        {
            return null;
        }
    }
}
