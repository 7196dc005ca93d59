using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Loops;

/// <summary>Unrolling: Φ is monotone and fixes wp, so it takes a bound on either side to another on that side.</summary>
public static class Unrolling
{
    /// <summary>Where to start when nothing is known: ⊤ from above, and b = Φ(0) from below.</summary>
    public static LoopBound Trivial(LoopEquation equation)
    {
        using var inference = new Inference(Rule.TrivialBound);
        return new(inference, equation, equation.Wanted == Side.Above ? Predicate.Top : equation.Source);
    }

    /// <summary>A round leaves the states that the lead does not, so the bound must be one that holds in all.</summary>
    public static LoopBound? Once(LoopBound bound)
    {
        using var inference = new Inference(Rule.Unrolling);
        return inference.Use(bound).IsBeforeBody || (bound.Rule == Rule.InvariantSubspace && bound.Equation.Wanted == Side.Below)
            ? null
            : new(inference, bound.Equation, bound.Equation.Round(bound.Value));
    }
}
