using Cvq.Core.Logic.Estimates;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops;

/// <summary>Chooses between a loop's <see cref="ClosedForms"/> and its <see cref="Bounds"/>, and keeps the notes.</summary>
internal static class LoopSolver
{
    /// <summary>A bracket that has the wanted end, though that may be ⊤ from above, or one round from below.</summary>
    public static Bracket Solve(LoopEquation equation)
    {
        // A written invariant must be positive even when it is not needed.
        var inquiry = equation.Inquiry;
        if (equation.Written is not null && inquiry.Tactic == Tactic.Written && Bounds.ByWritten(equation) is { } written)
        {
            inquiry.Notes.Add(new LoopNote.Bounded(equation.Loop));
            return written;
        }

        var sum = Quietly(equation, () => ClosedForms.Sum(equation));
        var bracket = (sum is { IsExact: false } ? Closer(equation) : null) ?? sum ?? Bounds.Find(equation);
        if (equation is { Wanted: Above, Written: null } && bracket.Upper != Predicate.Top)
        {
            inquiry.Notes.Add(new LoopNote.Found(equation.Loop, bracket.Upper!));
        }

        return bracket;
    }

    /// <summary>wp of a <c>do</c> loop less the cost of its first body, if it is a tap and <see cref="Solve"/> does no better.</summary>
    public static Bracket? BeforeTheBody(LoopEquation equation) =>
        equation.Loop.Invariant is not null || equation.IsNested || ClosedForms.TapInTheBody(equation) is not { } sum ? null
        : sum.IsExact || (ClosedForms.Sum(equation) is not { IsExact: true } && Closer(equation) is null) ? sum
        : null;

    /// <summary>The least fixed point, if it is found exactly.</summary>
    public static Bracket? Exactly(LoopEquation equation) =>
        Quietly(equation, () => ClosedForms.Sum(equation)) is { IsExact: true } exact && equation.IsExact ? exact : null;

    /// <summary>Gives up at a limit too, such as a shift by a billion on a qudit. What only a search runs into, no user can mend.</summary>
    public static Bracket? Attempt(long share, Func<Bracket?> search) => Effort.Attempt(share, () =>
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

    /// <summary>A search runs the inner loops on predicates of its own, and what becomes of them then is no news.</summary>
    public static Bracket? Quietly(LoopEquation equation, Func<Bracket?> search)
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

    // A bracket on a mode's sum may be wide for many photons, where a guess can be closer. So each has a pass.
    private static Bracket? Closer(LoopEquation equation)
    {
        if (!ClosedForms.KeepsAMode(equation) || equation is not { Wanted: Above, Inquiry.Tactic: Tactic.Written })
        {
            return null;
        }

        equation.Inquiry.Notes.Add(new LoopNote.Bounded(equation.Loop));
        return Quietly(equation, () => Bounds.ByGuess(equation));
    }
}
