using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Loops.Sums;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Loops;

/// <summary>Tries in turn the rules that sum Σ Tⁿ(b), and so bound the least solution from both sides.</summary>
internal static class ClosedForms
{
    /// <summary>What stops b from being found is for the user to hear of, so that is not left to an attempt.</summary>
    public static LoopBound? Bound(LoopEquation equation)
    {
        if (equation.Source == Predicate.Zero)
        {
            return Kleene.Bound(equation, SumBound.OfZero);
        }

        var cache = LoopCache.Of(equation.Map);
        var solution = cache.Solutions.Recall((equation.Series, equation.Lead.Count), () =>
        {
            // The chance of ending and the cost both come down to Tⁿ(1), so where one has no closed form the other has none.
            bool isPlain = equation.Post is { Finite.IsScalar: true, Infinite.IsZero: true };
            var found = isPlain && cache.ResistsSumming ? null : Find(equation);
            cache.ResistsSumming |= isPlain && found is null && equation.Cost.IsZero;
            return found;
        });
        return solution?.Invoke(equation);
    }

    /// <summary>The exact sum of an inner loop on an operator that need not be positive.</summary>
    public static SumBound? OfEitherSign(Series series) =>
        new Summation[] { part => Summations.ByRecurrence(part, Recurrences.Short), Summations.OnFinitelyManyStates }
            .Select(summation => Effort.Attempt(Shares.InnerLoop, () => summation(series)).Value)
            .FirstOrDefault(sum => sum is { IsExact: true });

    /// <summary>wp of a <c>do</c> loop less the cost of its first body, if it is a tap.</summary>
    public static LoopBound? TapInTheBody(LoopEquation equation) =>
        KeepsAMode(equation.Map) && equation.Series is var series && LoopSolver.Attempt(Shares.Tap, () => series.AfterBody) is not null
            ? Kleene.BeforeBody(equation, Tap)
            : null;

    /// <summary>Whether a bound comes from an exact sum, even if its source was only an estimate.</summary>
    public static bool IsTight(LoopBound bound) => bound.Premises.Select(premise => premise.Theorem).OfType<SumBound>()
        .Any(sum => sum.IsExact && sum.Series.Map == bound.Equation.Map);

    /// <summary>Whether the loop acts on a mode that it never prepares anew.</summary>
    public static bool KeepsAMode(LoopMap map) => map.Registers
        .Except(map.Loop.SelfAndDescendants().OfType<Command.Init>().Select(init => init.Register))
        .Any(register => register.Kind == RegisterKind.Mode);

    // The cheapest come first.
    private static Func<LoopEquation, LoopBound?>? Find(LoopEquation equation)
    {
        var series = equation.Series;
        return LoopSolver.Attempt(Shares.MarkovChain, () => Using(Summations.OnLongLines(series)))
            ?? LoopSolver.Attempt(Shares.NumberConservingLoop, () => ByTap(equation))
            ?? LoopSolver.Attempt(Shares.Recurrence, () => Using(ByShortRecurrence(series)))
            ?? LoopSolver.Attempt(Shares.FiniteSystem, () => Using(Summations.WithInfinitePart(series, Summations.OnFinitelyManyStates)))
            ?? LoopSolver.Attempt(Shares.InvariantSubspace, () => Subspaces.Solution(equation))
            ?? LoopSolver.Attempt(Shares.Recurrence, () => Using(ByRecurrence(series, Recurrences.Long)))
            ?? LoopSolver.Attempt(Shares.MarkovChainOnOtherLabels, () => Using(Summations.OnOtherLabels(series)));
    }

    private static Func<LoopEquation, LoopBound?>? Using(SumBound? sum) =>
        sum is null ? null : equation => Kleene.Bound(equation, _ => sum);

    private static SumBound? Tap(Series series) =>
        LoopCache.Of(series.Map).Sums.Recall(series, () => LoopSolver.Attempt(Shares.Tap, () => NumberConservingLoop.Sum(series)));

    // X = b + G(B(X)), so a tap may stand in the condition or in the body.
    private static Func<LoopEquation, LoopBound?>? ByTap(LoopEquation equation)
    {
        var sum = KeepsAMode(equation.Map) ? Tap(equation.Series) ?? CyclicShift.Sum(equation.Series, Tap) : null;
        return sum is { IsExact: false } ? Subspaces.Solution(equation) ?? Using(sum) : Using(sum);
    }

    private static SumBound? ByShortRecurrence(Series series)
    {
        var share = series.Registers.All(register => register.IsFinite) ? Shares.RecurrenceOnFiniteRegisters : Shares.Unlimited;
        return Effort.Attempt(share, () => ByRecurrence(series, Recurrences.Short)).Value;
    }

    private static SumBound? ByRecurrence(Series series, int longest) =>
        Summations.WithInfinitePart(series, part => Summations.ByRecurrence(part, longest));
}
