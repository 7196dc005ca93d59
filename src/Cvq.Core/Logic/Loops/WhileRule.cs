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

    /// <summary>The highest order that is looked for.</summary>
    public const int LongRecurrence = 40;

    // Each brackets the least solution from both sides, or gives null, on its share of the effort. The cheapest come first.
    private static readonly (long Share, Func<LoopEquation, Bracket?> Solve)[] Solvers =
    [
        (Effort.Default / 10, ChainSolver.OnLongLines),
        (Effort.Default / 10, ByShortRecurrence),
        (Effort.Default * 3 / 4, equation => Series.Solve(equation, FiniteSum.Of)),
        (Effort.Default / 4, Confinement.Solve),
        (Effort.Default / 20, equation => Series.Solve(equation, series => RecurrentSum.Of(series, LongRecurrence))),
        (Effort.Default / 20, ChainSolver.OnOtherLabels),
    ];

    /// <summary>A bracket that has the wanted end, though that may be ⊤ from above, or a few rounds from below.</summary>
    public static Bracket Solve(LoopEquation equation)
    {
        // A written invariant must be positive even when it is not needed.
        var inquiry = equation.Inquiry;
        if (equation.Written is not null && inquiry.Tactic == Tactic.Written && WrittenInvariant.Solve(equation) is { } written)
        {
            inquiry.Notes.Add(new LoopNote.Bounded(equation.Loop));
            return written;
        }

        var bracket = Quietly(equation, () => Closed(equation)) ?? Bound(equation);
        if (equation is { Wanted: Above, Written: null } && bracket.Upper != Predicate.Top)
        {
            inquiry.Notes.Add(new LoopNote.Found(equation.Loop, bracket.Upper!));
        }

        return bracket;
    }

    /// <summary>The least fixed point, if it is found exactly.</summary>
    public static Bracket? Exactly(LoopEquation equation) =>
        Quietly(equation, () => Closed(equation)) is { IsExact: true } exact && equation.IsExact ? exact : null;

    // What stops b from being found is for the user to hear of, so that is not left to an attempt.
    private static Bracket? Closed(LoopEquation equation)
    {
        var key = (equation.Loop, equation.Source);
        if (equation.Inquiry.WithoutClosedForm.Contains(key))
        {
            return null;
        }

        var found = Solvers
            .Select(solver => Effort.Attempt(solver.Share, () => solver.Solve(equation)))
            .FirstOrDefault(bracket => bracket is { Lower: not null, Upper: not null });
        if (found is null)
        {
            equation.Inquiry.WithoutClosedForm.Add(key);
        }

        return found;
    }

    // On finite registers a recurrence with long symbolic weights is slower than the linear system, which is tried next.
    private static Bracket? ByShortRecurrence(LoopEquation equation) => Effort.Attempt(
        equation.Registers.All(register => register.IsFinite) ? Effort.Default / 250 : Effort.Left,
        () => Series.Solve(equation, series => RecurrentSum.Of(series, ShortRecurrence)));

    private static Bracket Bound(LoopEquation equation)
    {
        var (tactic, isAbove) = (equation.Inquiry.Tactic, equation.Wanted is Above);
        Bracket? Search(Func<LoopEquation, Bracket?> search) =>
            Quietly(equation, () => Effort.Attempt(Effort.Default / 8, () => search(equation)));
        var found = !isAbove ? Search(SubInvariants.Solve) : tactic switch
        {
            Tactic.Written => Search(Guesses.Solve) ?? Search(Templates.Solve),
            Tactic.Solved => WrittenInvariant.Solve(equation) ?? Search(Guesses.Solve) ?? Search(Templates.Solve),
            Tactic.AroundTheVacuum => Search(Confinement.AroundTheVacuum),
            _ => Search(Templates.Solve) ?? WrittenInvariant.Solve(equation) ?? Search(Guesses.Solve),
        };
        equation.Inquiry.Notes.Add(found is null ? new LoopNote.Unsolved(equation.Loop) : new LoopNote.Bounded(equation.Loop));
        return found is null && isAbove ? Bracket.AtMost(Predicate.Top)
            : found is null
                || tactic == Tactic.Sharpened ? Quietly(equation, () => Unrolling.Of(equation, found ?? Bracket.AtLeast(equation.Source)))!
            : found;
    }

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
