using Cvq.Syntax.Numbers;

namespace Cvq.Syntax.Programs;

/// <summary>What a contract says of a routine, for every input state and all parameter values that it requires.</summary>
public abstract record Claim
{
    private Claim()
    {
    }

    /// <summary>The attribute that makes the claim; see <see cref="Command.Site"/>.</summary>
    public int Site { get; init; }

    /// <summary>The other claims of a routine with loops. Their preconditions are tried as invariants, and never assumed.</summary>
    public ValueList<Claim> Siblings { get; init; }

    /// <summary>The sites of the loops that stand in the method itself, and not in one that it calls.</summary>
    public ValueList<int> OwnLoops { get; init; }

    /// <summary>The precondition and the postcondition, as far as they are written.</summary>
    public (Formula? Pre, Formula? Post) Formulas() => this switch
    {
        UpperBound bound => (bound.Pre, bound.Post),
        LowerBound bound => (bound.Pre, bound.Post),
        Inference inference => (null, inference.Post),
        _ => default,
    };

    /// <summary>Tr(Pρ) ≥ Tr(Q⟦S⟧ρ) + the expected cost, at <paramref name="Cost"/> a step. A missing Q is 0.</summary>
    public sealed record UpperBound(Formula Pre, Formula? Post, Rational Cost) : Claim;

    /// <summary>Tr(Pρ) ≤ Tr(Q⟦S⟧ρ), for a bounded Q.</summary>
    public sealed record LowerBound(Formula Pre, Formula Post) : Claim;

    /// <summary>No claim: asks for the weakest precondition.</summary>
    public sealed record Inference(Formula Post) : Claim;

    /// <summary>Tr(⟦S⟧ρ) = Tr ρ.</summary>
    public sealed record Termination : Claim;

    /// <summary>The expected cost is ∞ from every state.</summary>
    public sealed record InfiniteCost : Claim;
}
