using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Loops;

/// <summary>Asks whether a loop ends from every state.</summary>
public sealed class TerminationQuestion(LoopMap map) : Question<Termination>
{
    public LoopMap Map => map;

    public override ulong Key => KeyOf($"ends {map.Outline}", map.Facts);

    internal override bool IsAnsweredBy(Termination theorem) => theorem.Map == map;
}

/// <summary>A theorem: Tⁿ(1) tends to 0, so that no run of a loop goes on for ever.</summary>
public sealed class Termination : Theorem
{
    /// <summary>
    /// The cost of a step at which termination is looked into. An invariant for any greater cost serves for it too. It is no
    /// decimal, so no claim has it, and a search that meets it knows that any finite bound will do.
    /// </summary>
    public static readonly Rational SmallCost = new(1, 3_000_000_000);

    internal Termination(Inference inference, LoopMap map)
        : base(inference) => Map = map;

    public LoopMap Map { get; }

    /// <summary>What has a finite expected cost on a dense set of states ends from those, and so by continuity from all.</summary>
    public static Termination? ByFiniteCost(LoopMap map)
    {
        using var inference = new Inference(Rule.FiniteCost);
        var cost = Inference.Ask(new LoopQuestion(CostEquation(map), LoopGoal.Bound));
        return cost is not null && FollowsFrom(cost.Value, map.Facts) ? new(inference, map) : null;
    }

    /// <summary>The equation of the loop's cost, from above and in every state.</summary>
    internal static LoopEquation CostEquation(LoopMap map) => new(map, lead: [], Predicate.Zero, isPostExact: true, SmallCost, Side.Above);

    /// <summary>Whether a bound from above on a positive cost shows that what it pays for ends.</summary>
    internal static bool FollowsFrom(Predicate cost, Facts facts) =>
        Domination.Prove(Predicate.Zero, cost with { Finite = Operator.Zero }, facts) is not null
        && Definedness.Holds(cost.Finite.Symbol, facts)
        && Definedness.Holds(cost.Infinite.Symbol, facts)
        && DenseDomain.IsShown(cost.Finite, facts);
}
