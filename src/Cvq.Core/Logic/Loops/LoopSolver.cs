using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Chains;
using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Logic.Loops.Sums;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops;

/// <summary>Tries the rules on a loop in turn, each with what the searches propose to it. Every bracket here is made by a rule.</summary>
internal static class LoopSolver
{
    private const long ShareOfASearch = 900_000, ShareOfACheck = 300_000, ShareOfUnrolling = 60_000;
    private const int MostRounds = 64, MostTerms = 400;

    // Each brackets the least solution from both sides, or gives null, on its share of the effort. The cheapest come first.
    private static readonly (long Share, Func<LoopEquation, Bracket?> Solve)[] Summations =
    [
        (1_500_000, ChainSolver.OnLongLines),
        (500_000, ByShortRecurrence),
        (Effort.Default * 3 / 4, equation => Series.Solve(equation, FiniteSum.Of)),
        (Effort.Default / 4, Confinement.Solve),
        (400_000, equation => Series.Solve(equation, series => RecurrentSum.Of(series, Recurrences.Long))),
        (400_000, ChainSolver.OnOtherLabels),
    ];

    /// <summary>A bracket that has the wanted end, though that may be ⊤ from above, or a few rounds from below.</summary>
    public static Bracket Solve(LoopEquation equation)
    {
        // A written invariant must be positive even when it is not needed.
        var inquiry = equation.Inquiry;
        if (equation.Written is not null && inquiry.Tactic == Tactic.Written && ByWritten(equation) is { } written)
        {
            inquiry.Notes.Add(new LoopNote.Bounded(equation.Loop));
            return written;
        }

        var bracket = Quietly(equation, () => Sum(equation)) ?? Bound(equation);
        if (equation is { Wanted: Above, Written: null } && bracket.Upper != Predicate.Top)
        {
            inquiry.Notes.Add(new LoopNote.Found(equation.Loop, bracket.Upper!));
        }

        return bracket;
    }

    /// <summary>The least fixed point, if it is found exactly.</summary>
    public static Bracket? Exactly(LoopEquation equation) =>
        Quietly(equation, () => Sum(equation)) is { IsExact: true } exact && equation.IsExact ? exact : null;

    // What stops b from being found is for the user to hear of, so that is not left to an attempt.
    private static Bracket? Sum(LoopEquation equation) => equation.Source == Predicate.Zero
        ? Bracket.Exactly(Predicate.Zero)
        : equation.Memory.Recall(equation.Source, () =>
        {
            // The chance of ending and the cost both come down to Tⁿ(1), so where one has no closed form the other has none.
            bool isPlain = equation.Post is { Finite.IsScalar: true, Infinite.IsZero: true };
            var found = isPlain && equation.Memory.ResistsSumming ? null : Summations
                .Select(summation => Attempt(summation.Share, () => summation.Solve(equation)))
                .FirstOrDefault(bracket => bracket is { Lower: not null, Upper: not null });
            equation.Memory.ResistsSumming |= isPlain && found is null && equation.Cost.IsZero;
            return found;
        });

    // On finite registers a recurrence with long symbolic weights is slower than the linear system, which is tried next.
    private static Bracket? ByShortRecurrence(LoopEquation equation) => Effort.Attempt(
        equation.Registers.All(register => register.IsFinite) ? 40_000 : Effort.Left,
        () => Series.Solve(equation, series => RecurrentSum.Of(series, Recurrences.Short)));

    private static Bracket Bound(LoopEquation equation)
    {
        var (tactic, isAbove) = (equation.Inquiry.Tactic, equation.Wanted is Above);
        Bracket? Search(Func<LoopEquation, Bracket?> search) =>
            Quietly(equation, () => equation.Recall(search, () => Attempt(ShareOfASearch, () => search(equation))));
        var found = !isAbove ? Search(ByOptionalStopping) : tactic switch
        {
            Tactic.Written => Search(ByGuess) ?? Search(ByTemplate),
            Tactic.Solved => ByWritten(equation) ?? Search(ByGuess) ?? Search(ByTemplate),
            Tactic.AroundTheVacuum => Search(Confinement.AroundTheVacuum),
            _ => Search(ByTemplate) ?? ByWritten(equation) ?? Search(ByGuess),
        };
        equation.Inquiry.Notes.Add(found is null ? new LoopNote.Unsolved(equation.Loop) : new LoopNote.Bounded(equation.Loop));
        return found is null && isAbove ? WhileRule.Trivial(equation)
            : found is null || tactic == Tactic.Sharpened ? Quietly(equation, () => Unrolled(equation, found))!
            : found;
    }

    private static Bracket? ByWritten(LoopEquation equation)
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

    private static Bracket? ByGuess(LoopEquation equation) => First(Guesses.AtHand(equation), guess => WhileRule.While(guess, equation));

    private static Bracket? ByTemplate(LoopEquation equation) =>
        First(Templates.Invariants(equation), guess => WhileRule.While(guess, equation));

    private static Bracket? ByOptionalStopping(LoopEquation equation) =>
        First(Guesses.Floors(equation), floor => WhileRule.OptionalStopping(floor, equation, Templates.Potentials(floor, equation)));

    private static Bracket? First<T>(IEnumerable<T> proposals, Func<T, Bracket?> rule) =>
        proposals.Select(proposal => Attempt(ShareOfACheck, () => rule(proposal))).FirstOrDefault(bracket => bracket is not null);

    private static Bracket Unrolled(LoopEquation equation, Bracket? start) => equation.Recall(start, () =>
    {
        var bound = start ?? WhileRule.Trivial(equation);
        Attempt(ShareOfUnrolling, () =>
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

    // A limit that only a search has run into, such as a shift by a billion on a qudit, is nothing that the user could mend.
    private static Bracket? Attempt(long share, Func<Bracket?> search) => Effort.Attempt(share, () =>
    {
        try
        {
            return search();
        }
        catch (LimitException limit) when (limit.Budget is null)
        {
            return null;
        }
    });

    // A search runs the inner loops on predicates of its own, and what becomes of them then is no news.
    private static Bracket? Quietly(LoopEquation equation, Func<Bracket?> search)
    {
        var notes = equation.Inquiry.Notes;
        int count = notes.Count;
        var found = search();
        var unsolved = notes.Skip(count).OfType<LoopNote.Unsolved>().Take(1).Where(_ => !equation.IsExact).ToList();
        notes.RemoveRange(count, notes.Count - count);
        notes.AddRange(unsolved);
        equation.Inquiry.Current = equation.Loop;
        return found;
    }
}
