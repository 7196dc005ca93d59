using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Loops;

/// <summary>Chooses, in one pass over a routine, between each loop's <see cref="ClosedForms"/> and its <see cref="Bounds"/>.</summary>
/// <param name="tactic">Which bound a loop is given when several can be had.</param>
/// <param name="guesses">The preconditions of the routine's claims, which are tried as invariants.</param>
internal sealed class LoopSolver(Tactic tactic, IEnumerable<Predicate> guesses)
{
    public Tactic Tactic => tactic;

    public IEnumerable<Predicate> Guesses => guesses;

    public List<LoopNote> Notes { get; } = [];

    /// <summary>Gives up at a limit too, such as a shift by a billion on a qudit. What only a search runs into, no user can mend.</summary>
    public static T? Attempt<T>(Share share, Func<T?> search)
        where T : class => Effort.Attempt(share, () =>
    {
        try
        {
            return search();
        }
        catch (LimitException limit) when (limit.Budget is null)
        {
            return null;
        }
    }).Value;

    public LoopBound? Answer(LoopQuestion question) => question.Goal switch
    {
        LoopGoal.Bound => Solve(question.Equation),
        LoopGoal.BeforeBody => BeforeTheBody(question.Equation),
        _ => Effort.Attempt(Shares.InnerLoop, () => Quietly(question.Equation, ClosedForms.Bound)).Value,
    };

    /// <summary>
    /// A search runs the inner loops on predicates of its own, and what becomes of them then is no news. Only one that left the
    /// equation itself inexact is.
    /// </summary>
    public LoopBound? Quietly(LoopEquation equation, Func<LoopEquation, LoopBound?> search)
    {
        int count = Notes.Count;
        var found = search(equation);
        var unsolved = Notes.Skip(count).OfType<LoopNote.Unsolved>().Take(1).ToList().FindAll(_ => !equation.IsExact);
        Notes.RemoveRange(count, Notes.Count - count);
        Notes.AddRange(unsolved);
        equation.Map.Inquiry.Current = equation.Map.Loop;
        return found;
    }

    // Always a bound, though that may be ⊤ from above, or one round from below.
    private LoopBound Solve(LoopEquation equation)
    {
        // A written invariant must be positive even when it is not needed.
        var (loop, written) = (equation.Map.Loop, equation.Map.Written);
        if (written is not null && tactic == Tactic.Written && new Bounds(equation, this).ByWritten() is { } inductive)
        {
            Notes.Add(new LoopNote.Bounded(loop));
            return inductive;
        }

        var sum = Quietly(equation, ClosedForms.Bound);
        var closer = sum is not null && !ClosedForms.IsTight(sum) ? Closer(equation) : null;
        var bound = closer ?? sum ?? new Bounds(equation, this).Find();
        if (equation.Wanted == Side.Above && written is null && bound.Value != Predicate.Top)
        {
            Notes.Add(new LoopNote.Found(loop, bound.Value));
        }

        return bound;
    }

    // For a tap, if solving the loop at its condition does no better.
    private LoopBound? BeforeTheBody(LoopEquation equation)
    {
        if (equation.Map.Loop.Invariant is not null || equation.Map.IsNested || ClosedForms.TapInTheBody(equation) is not { } tap)
        {
            return null;
        }

        if (ClosedForms.IsTight(tap))
        {
            return tap;
        }

        bool hasBetter = (ClosedForms.Bound(equation) is { } sum && ClosedForms.IsTight(sum)) || Closer(equation) is not null;
        return hasBetter ? null : tap;
    }

    // Bounds on a mode's sum may be wide for many photons, where a guess can be closer. So each has a pass.
    private LoopBound? Closer(LoopEquation equation)
    {
        if (!ClosedForms.KeepsAMode(equation.Map) || equation.Wanted != Side.Above || tactic != Tactic.Written)
        {
            return null;
        }

        Notes.Add(new LoopNote.Bounded(equation.Map.Loop));
        return Quietly(equation, _ => new Bounds(equation, this).ByGuess());
    }
}
