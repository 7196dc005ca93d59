using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Chains;
using Cvq.Core.Logic.Loops.Invariants;
using Cvq.Core.Logic.Loops.Sums;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops;

/// <summary>While: wp is the least fixed point of Φ(X) = M₀†·Q·M₀ + c + M₁†·wp(S, X)·M₁.</summary>
internal static class WhileRule
{
    /// <summary>The order of the recurrences that are looked for before anything else.</summary>
    public const int ShortRecurrence = 5;

    private const int LongRecurrence = 40;

    // Each gives a theorem about the least solution, or null, on its share of the effort. The cheapest come first.
    private static readonly (long Share, Func<LoopEquation, Bracket?> Solve)[] Solvers =
    [
        (Effort.Default / 10, ChainSolver.OnLongLines),
        (Effort.Default / 10, equation => Series.Solve(equation, series => RecurrentSum.Of(series, ShortRecurrence))),
        (Effort.Default * 3 / 4, equation => Series.Solve(equation, FiniteSum.Of)),
        (Effort.Default / 20, equation => Series.Solve(equation, series => RecurrentSum.Of(series, LongRecurrence))),
        (Effort.Default / 20, ChainSolver.OnOtherLabels),
    ];

    // These give a bound on the wanted side alone.
    private static readonly Func<LoopEquation, Bracket?>[] Searches = [Guesses.Solve, Templates.Solve];

    /// <summary>A bracket that has the wanted end, though that may be ⊤ from above, or a few rounds from below.</summary>
    public static Bracket Solve(LoopEquation equation)
    {
        // A written invariant must be positive even when it is not needed.
        var inquiry = equation.Inquiry;
        bool isWrittenFirst = equation.Written is not null && inquiry.PrefersWritten;
        if (isWrittenFirst && WrittenInvariant.Solve(equation) is { } written)
        {
            return written;
        }

        var found = Quietly(equation, () => Attempts(equation).Select(bracket => Wanted(equation, bracket)).FirstOrDefault(bracket => bracket is not null))
            ?? (isWrittenFirst ? null : WrittenInvariant.Solve(equation))
            ?? Quietly(equation, () => Searches.Select(search => Effort.Attempt(Effort.Default / 4, () => search(equation))).FirstOrDefault(bracket => bracket is not null));
        if (equation.Wanted is Above && equation.Written is null && found is { Upper: { } invariant })
        {
            inquiry.Notes.Add(new LoopNote.Found(equation.Loop, invariant));
        }
        else if (found is null)
        {
            inquiry.Notes.Add(new LoopNote.Unsolved(equation.Loop));
        }

        return found ?? (equation.Wanted is Above ? Bracket.AtMost(Predicate.Top) : Quietly(equation, () => Bracket.AtLeast(Unrolling.Of(equation)))!);
    }

    /// <summary>The least fixed point, if it is found exactly.</summary>
    public static Bracket? Exactly(LoopEquation equation) =>
        Quietly(equation, () => Attempts(equation).FirstOrDefault(bracket => bracket is { IsExact: true })) is { } exact && equation.IsExact ? exact : null;

    private static IEnumerable<Bracket?> Attempts(LoopEquation equation)
    {
        // What stops b from being found is for the user to hear of, so it is not left to an attempt.
        _ = equation.Source;
        return Solvers.Select(solver => Effort.Attempt(solver.Share, () => solver.Solve(equation)));
    }

    private static Bracket? Wanted(LoopEquation equation, Bracket? bracket) => bracket is not null && equation.Wanted.Of(bracket) is not null ? bracket : null;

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
