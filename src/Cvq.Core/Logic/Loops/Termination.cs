using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops;

/// <summary>What has a finite expected cost on a dense set of states ends from those, and so by continuity from all.</summary>
internal static class Termination
{
    /// <summary>
    /// The cost of a step at which termination is looked into. An invariant for any greater cost serves for it too. It is no
    /// decimal, so no claim has it, and a search that meets it knows that any finite bound will do.
    /// </summary>
    public static readonly Rational SmallCost = new(1, 3_000_000_000);

    /// <summary>Whether a bound from above on a positive cost shows that what it pays for ends.</summary>
    public static bool FollowsFrom(Predicate cost, Facts facts) =>
        Domination.Prove(Predicate.Zero, cost with { Finite = Operator.Zero }, facts) is not null
        && Definedness.Holds(cost.Finite.Symbol, facts)
        && Definedness.Holds(cost.Infinite.Symbol, facts)
        && DenseDomain.IsShown(cost.Finite, facts);

    /// <summary>Whether Tⁿ(1) is shown to tend to 0. Later passes need the same work, so no attempt cuts it short.</summary>
    public static bool Shows(LoopEquation equation) => Effort.ForAll(() =>
    {
        var cost = LoopEquation.FromAbove(equation.Inquiry, equation.Loop, Predicate.Zero, SmallCost, equation.Facts);
        return Bounds.EndsWithoutDrift(equation) || FollowsFrom(LoopSolver.Solve(cost).Upper!, equation.Facts);
    });
}
