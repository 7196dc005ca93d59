using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Loops;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Loops;

/// <summary>Proposes bounds for a state that drifts away from the exit, or not at all.</summary>
internal static class Drifts
{
    // A coin that remembers may push either way in one round, and show its drift only over several.
    private static readonly ImmutableArray<int> Spans = [1, 2, 4];

    private static readonly ImmutableArray<Rational> Bases = [Rational.Half, new(3, 4), new(15, 16)];

    /// <summary>Bounds on the chance of ending that fall off with the depth, each with its rounds.</summary>
    public static IEnumerable<(Predicate Invariant, int Rounds)> Escapes(LoopMap map) =>
        from slope in Slope.Of(map)
        from rounds in Spans.Where(rounds => slope.DriftsAway(rounds)).Take(1)
        from z in Bases
        select (Predicate.Of(Condition.Not(slope.Region) + (slope.Region * Exponential.Of(Log.Of(z) * slope.Depth))), rounds);

    /// <summary>Heights without drift: on each side of the exit, and on both.</summary>
    public static IEnumerable<Operator> Heights(LoopMap map)
    {
        var sides = Slope.Of(map).Select(slope => slope.Heights().ToList()).ToList();
        return (sides is [var one, var other] ? one.Zip(other, (x, y) => x + y) : []).Concat(sides.SelectMany(heights => heights));
    }
}
