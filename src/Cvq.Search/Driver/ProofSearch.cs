using Cvq.Algebra.Signs;
using Cvq.Kernel;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;
using Cvq.Search.Loops;
using Cvq.Search.Order;
using Cvq.Search.Signs;

namespace Cvq.Search.Driver;

/// <summary>Answers the kernel's questions, each by the searches for its kind.</summary>
public sealed class ProofSearch : IProver
{
    // The search for a sign has a budget of its own, so its answer does not depend on when it is asked.
    private readonly Dictionary<Goal, SignTheorem?> signs = [];

    /// <summary>How loops are solved in the pass that is under way.</summary>
    internal LoopSolver Loops { get; set; } = new(Tactic.Solved, guesses: []);

    /// <summary>Lets the algebra and the kernel on this thread ask a new search, until the session is disposed.</summary>
    public static Session Begin() => new(new ProofSearch());

    public Theorem? Answer(Question question) => question switch
    {
        SignQuestion sign => signs.TryGetValue(sign.Goal, out var known) ? known : signs[sign.Goal] = SignSearch.Find(sign),
        OrderQuestion order => Relaxations.Prove(order),
        SumQuestion sum => ClosedForms.OfEitherSign(sum.Series),
        LoopQuestion loop => Loops.Answer(loop),
        TerminationQuestion termination => Bounds.Ends(termination.Map),
        _ => null,
    };
}
