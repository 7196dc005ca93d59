using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops.Invariants;

/// <summary>Φⁿ(0), which is what the runs of at most n rounds contribute, is a lower bound for every n.</summary>
internal static class Unrolling
{
    private const int MostRounds = 64, MostTerms = 400;
    private const long Share = 60_000;

    public static Predicate Of(LoopEquation equation)
    {
        var bound = equation.Source;
        return Effort.Attempt(Share, () =>
        {
            for (int round = 0; round < MostRounds && equation.Round(bound) is var next && next != bound && IsSmall(next); round++)
            {
                bound = next;
            }

            return bound;
        }) ?? bound;
    }

    private static bool IsSmall(Predicate x) => new[] { x.Finite.Symbol, x.Infinite.Symbol }.All(part =>
        part is { Terms.Length: <= MostTerms, Depth: < 6 } && part.Terms.All(term => term.Monomial.Factors.All(factor => factor.Power <= 16)));
}
