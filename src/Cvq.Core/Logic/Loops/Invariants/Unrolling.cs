using Cvq.Core.Logic.Estimates;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops.Invariants;

/// <summary>Φ is monotone and fixes wp, so each round makes a bound on either side into another, and a closer one.</summary>
internal static class Unrolling
{
    private const int MostRounds = 64;
    private const long ShareOfARound = 12_000;
    private const int MostTerms = 400;

    /// <summary>Φⁿ(0): what the runs of at most n rounds contribute.</summary>
    public static Bracket? Solve(LoopEquation equation) =>
        equation.Wanted is Below ? Bracket.AtLeast(Improve(equation, equation.Source)) : null;

    /// <summary>Φⁿ of a bound on the wanted side, for as many rounds as stay cheap.</summary>
    public static Predicate Improve(LoopEquation equation, Predicate bound)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            if (Effort.Attempt(ShareOfARound, () => equation.Round(bound)) is not { } next || next == bound || !IsSmall(next))
            {
                break;
            }

            bound = next;
        }

        return bound;
    }

    private static bool IsSmall(Predicate x) => new[] { x.Finite.Symbol, x.Infinite.Symbol }.All(part =>
        part is { Terms.Length: <= MostTerms, Depth: < 6 } && part.Terms.All(term => term.Monomial.Factors.All(factor => factor.Power <= 16)));
}
