using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Loops;

/// <summary>Takes what the searches propose to the rules that check it, for a loop that has no closed form.</summary>
internal sealed class Bounds(LoopEquation equation, LoopSolver solver)
{
    private const int MostRounds = 64, MostTerms = 400;

    private readonly LoopMap map = equation.Map;
    private readonly LoopCache cache = LoopCache.Of(equation.Map);
    private readonly LoopCache.Setting setting = LoopCache.Setting.Of(equation, solver.Tactic);

    /// <summary>That a loop ends. Later passes need the same work, so no attempt cuts it short.</summary>
    public static Termination? Ends(LoopMap map) => Effort.ForAll(() =>
    {
        var cache = LoopCache.Of(map);
        if (!cache.Driftless.WasSought)
        {
            cache.Driftless = (true, Effort.Attempt(Shares.InvariantCheck, () =>
                Drifts.Heights(map).Select(height => Martingale.Ends(map, height)).FirstOrDefault(theorem => theorem is not null)).Value);
        }

        return cache.Driftless.Theorem ?? Termination.ByFiniteCost(map);
    });

    /// <summary>A bound on the wanted side, by the tactic of this pass.</summary>
    public LoopBound Find()
    {
        bool isAbove = equation.Wanted == Side.Above;
        var found = isAbove ? FromAbove() : Run(BoundSearch.Martingale) ?? Run(BoundSearch.OptionalStopping);
        solver.Notes.Add(found is null ? new LoopNote.Unsolved(map.Loop) : new LoopNote.Bounded(map.Loop));
        if (solver.Tactic == Tactic.Sharpened && (found is not null || !isAbove))
        {
            return solver.Quietly(equation, _ => cache.Unrolled.Recall((found, setting), () => Unrolled(found)))!;
        }

        return found ?? Unrolling.Trivial(equation);
    }

    /// <summary>Leaves a note if the written invariant is not shown to be one.</summary>
    public LoopBound? ByWritten()
    {
        if (equation.Wanted != Side.Above || map.Written is not { } invariant)
        {
            return null;
        }

        var bound = ParkInduction.Bound(equation, invariant);
        if (bound is null)
        {
            solver.Notes.Add(new LoopNote.NotInductive(map.Loop, invariant, equation.Round(invariant), equation.Facts));
        }

        return bound;
    }

    public LoopBound? ByGuess() => ByInduction(InvariantGuesses.AtHand(equation, solver.Guesses));

    private static LoopBound? First<T>(IEnumerable<T> proposals, Func<T, LoopBound?> rule) => proposals
        .Select(proposal => LoopSolver.Attempt(Shares.InvariantCheck, () => rule(proposal)))
        .FirstOrDefault(bound => bound is not null);

    private static bool IsProgress(Predicate bound, Predicate next) => next != bound && new[] { next.Finite, next.Infinite }.All(part =>
        part.Symbol is { Terms.Length: <= MostTerms, Depth: < 6 }
        && part.Symbol.Terms.All(term => term.Monomial.Factors.All(factor => factor.Power <= 8)));

    private LoopBound? FromAbove() => solver.Tactic switch
    {
        Tactic.Written => Run(BoundSearch.Guess) ?? Run(BoundSearch.Template),
        Tactic.Solved => ByWritten() ?? Run(BoundSearch.Guess) ?? Run(BoundSearch.Template),
        Tactic.Sharpened when Run(BoundSearch.Escape) is { } escape => escape,
        _ => Run(BoundSearch.Template) ?? ByWritten() ?? Run(BoundSearch.Guess),
    };

    private LoopBound? Run(BoundSearch search) => solver.Quietly(equation, _ => cache.Bounds.Recall((search, setting), () =>
        LoopSolver.Attempt(Shares.BoundSearch, () => search switch
        {
            BoundSearch.Guess => ByGuess(),
            BoundSearch.Template => ByInduction(Templates.Invariants(equation)),
            BoundSearch.Escape when equation.Cost.IsZero =>
                ByInduction(Drifts.Escapes(map)) ?? ByInduction(InvariantGuesses.StuckAtAnEnd(map)),
            BoundSearch.Martingale when !equation.Cost.IsZero =>
                First(Drifts.Heights(map), height => Martingale.CostsInfinity(equation, height)),
            BoundSearch.OptionalStopping => First(InvariantGuesses.Floors(equation, solver.Guesses), ByStopping),
            _ => null,
        })));

    private LoopBound? ByInduction(IEnumerable<Predicate> invariants) => ByInduction(invariants.Select(invariant => (invariant, 1)));

    private LoopBound? ByInduction(IEnumerable<(Predicate Invariant, int Rounds)> proposals) =>
        First(proposals, proposal => ParkInduction.Bound(equation, proposal.Invariant, proposal.Rounds));

    private LoopBound? ByStopping(Operator floor)
    {
        if (!OptionalStopping.IsSubinvariant(equation, floor))
        {
            return null;
        }

        return Domination.IsBounded(floor, equation.Facts)
            ? OptionalStopping.Bound(equation, floor, potential: null)
            : Templates.Potentials(floor, equation)
                .Select(potential => OptionalStopping.Bound(equation, floor, potential))
                .FirstOrDefault(bound => bound is not null);
    }

    private LoopBound Unrolled(LoopBound? start)
    {
        var bound = start ?? Unrolling.Trivial(equation);
        LoopSolver.Attempt(Shares.Unrolling, () =>
        {
            for (int round = 0; round < MostRounds && Unrolling.Once(bound) is { } next && IsProgress(bound.Value, next.Value); round++)
            {
                bound = next;
            }

            return bound;
        });
        return bound;
    }
}
