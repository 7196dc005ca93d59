using Cvq.Core.Logic.Estimates;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops.Invariants;

/// <summary>
/// Φ is monotone and fixes wp, so each round makes a bound on either side into another, and from an invariant a closer one.
/// </summary>
internal static class Unrolling
{
    private const int MostRounds = 64, MostTerms = 400;
    private const long Share = 60_000;

    /// <summary>Φⁿ of the wanted end of a bracket, for as many rounds as stay cheap.</summary>
    public static Bracket Of(LoopEquation equation, Bracket start)
    {
        var bound = equation.Wanted.Of(start)!;
        Effort.Attempt(Share, () =>
        {
            for (int round = 0; round < MostRounds && equation.Round(bound) is var next && next != bound && IsSmall(next); round++)
            {
                bound = next;
            }

            return bound;
        });
        return equation.Wanted is Above ? Bracket.AtMost(bound) : Bracket.AtLeast(bound);
    }

    private static bool IsSmall(Predicate x) => new[] { x.Finite.Symbol, x.Infinite.Symbol }.All(part =>
        part is { Terms.Length: <= MostTerms, Depth: < 6 }
            && part.Terms.All(term => term.Monomial.Factors.All(factor => factor.Power <= 8)));
}
