using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Logic.Loops.Sums;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops;

/// <summary>Takes what the searches propose to the rules that check it, for a loop that has no closed form.</summary>
internal static class Bounds
{
    private const long ShareOfASearch = 900_000, ShareOfACheck = 300_000, ShareOfUnrolling = 60_000;
    private const int MostRounds = 64, MostTerms = 400;

    /// <summary>A bracket with the wanted end, by the tactic of this pass.</summary>
    public static Bracket Find(LoopEquation equation)
    {
        var (tactic, isAbove) = (equation.Inquiry.Tactic, equation.Wanted is Above);
        Bracket? Search(Func<LoopEquation, Bracket?> search) =>
            LoopSolver.Quietly(equation, () => equation.Recall(search, () => LoopSolver.Attempt(ShareOfASearch, () => search(equation))));
        var found = !isAbove ? Search(ByMartingale) ?? Search(ByOptionalStopping) : tactic switch
        {
            Tactic.Written => Search(ByGuess) ?? Search(ByTemplate),
            Tactic.Solved => ByWritten(equation) ?? Search(ByGuess) ?? Search(ByTemplate),
            Tactic.AroundTheVacuum => Search(Confinement.AroundTheVacuum),
            Tactic.Sharpened when Search(ByEscape) is { } escape => escape,
            _ => Search(ByTemplate) ?? ByWritten(equation) ?? Search(ByGuess),
        };
        equation.Inquiry.Notes.Add(found is null ? new LoopNote.Unsolved(equation.Loop) : new LoopNote.Bounded(equation.Loop));
        return tactic == Tactic.Sharpened && (found is not null || !isAbove)
            ? LoopSolver.Quietly(equation, () => Unrolled(equation, found))!
            : found ?? WhileRule.Trivial(equation);
    }

    /// <summary>Leaves a note if the written invariant is not shown to be one.</summary>
    public static Bracket? ByWritten(LoopEquation equation)
    {
        if (equation is not { Wanted: Above, Written: { } invariant })
        {
            return null;
        }

        var bracket = WhileRule.While(invariant, equation);
        if (bracket is null)
        {
            equation.Inquiry.Notes.Add(new LoopNote.NotInductive(equation.Loop, new(invariant, equation.Round(invariant)), equation.Facts));
        }

        return bracket;
    }

    public static Bracket? ByGuess(LoopEquation equation) => First(Guesses.AtHand(equation), guess => WhileRule.While(guess, equation));

    /// <summary>Whether some <see cref="Martingale"/> shows that Tⁿ(1) tends to 0.</summary>
    public static bool EndsWithoutDrift(LoopEquation equation) => equation.Memory.Recall(null, () => Effort.Attempt(ShareOfACheck, () =>
        Drifts.Heights(equation).Any(height => Martingale.Ends(height, equation))));

    private static Bracket? ByTemplate(LoopEquation equation) =>
        First(Templates.Invariants(equation), guess => WhileRule.While(guess, equation))
            ?? OverRounds(Drifts.Descents(equation), equation);

    private static Bracket? ByEscape(LoopEquation equation) => !equation.Cost.IsZero ? null
        : OverRounds(Drifts.Escapes(equation), equation)
            ?? First(Guesses.StuckAtAnEnd(equation), guess => WhileRule.While(guess, equation));

    private static Bracket? OverRounds(IEnumerable<(Predicate Invariant, int Rounds)> proposals, LoopEquation equation) =>
        First(proposals, proposal => WhileRule.While(proposal.Invariant, equation, proposal.Rounds));

    private static Bracket? ByMartingale(LoopEquation equation) => equation.Cost.IsZero ? null
        : First(Drifts.Heights(equation), height => Martingale.CostsInfinity(height, equation));

    private static Bracket? ByOptionalStopping(LoopEquation equation) =>
        First(Guesses.Floors(equation), floor => WhileRule.OptionalStopping(floor, equation, Templates.Potentials(floor, equation)));

    private static Bracket? First<T>(IEnumerable<T> proposals, Func<T, Bracket?> rule) => proposals
        .Select(proposal => LoopSolver.Attempt(ShareOfACheck, () => rule(proposal)))
        .FirstOrDefault(bracket => bracket is not null);

    private static Bracket Unrolled(LoopEquation equation, Bracket? start) => equation.Recall(start, () =>
    {
        var bound = start ?? WhileRule.Trivial(equation);
        LoopSolver.Attempt(ShareOfUnrolling, () =>
        {
            for (int round = 0; round < MostRounds; round++)
            {
                var next = WhileRule.Unroll(bound, equation);
                if (!IsProgress(equation.Wanted.Of(bound)!, equation.Wanted.Of(next)!))
                {
                    break;
                }

                bound = next;
            }

            return bound;
        });
        return bound;
    });

    private static bool IsProgress(Predicate bound, Predicate next) => next != bound && new[] { next.Finite, next.Infinite }.All(part =>
        part.Symbol is { Terms.Length: <= MostTerms, Depth: < 6 }
            && part.Symbol.Terms.All(term => term.Monomial.Factors.All(factor => factor.Power <= 8)));
}
