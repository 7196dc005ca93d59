using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Chains;
using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Logic.Loops.Sums;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;

namespace Cvq.Core.Logic.Loops;

/// <summary>Tries in turn the methods that sum Σ Tⁿ(b), and so bracket the least solution from both sides.</summary>
internal static class ClosedForms
{
    private const long ShareOfATap = 300_000;

    // Each has its share of the effort. The cheapest come first.
    private static (long Share, Func<LoopEquation, Bracket?> Solve)[] Summations =>
    [
        (1_500_000, ChainSolver.OnLongLines),
        (Effort.Default / 4, ByTap),
        (300_000, ByShortRecurrence),
        (Effort.Ample / 4 * 3, equation => Series.Solve(equation, FiniteSum.Of)),
        (Effort.Ample / 4, Confinement.Solve),
        (300_000, equation => ByRecurrence(equation, Recurrences.Long)),
        (400_000, ChainSolver.OnOtherLabels),
    ];

    /// <summary>What stops b from being found is for the user to hear of, so that is not left to an attempt.</summary>
    public static Bracket? Sum(LoopEquation equation) => equation.Source == Predicate.Zero
        ? Bracket.Exactly(Predicate.Zero)
        : equation.Memory.Recall(equation.Source, () =>
        {
            // The chance of ending and the cost both come down to Tⁿ(1), so where one has no closed form the other has none.
            bool isPlain = equation.Post is { Finite.IsScalar: true, Infinite.IsZero: true };
            var found = isPlain && equation.Memory.ResistsSumming ? null : Summations
                .Select(summation => LoopSolver.Attempt(summation.Share, () => summation.Solve(equation)))
                .FirstOrDefault(bracket => bracket is { Lower: not null, Upper: not null });
            equation.Memory.ResistsSumming |= isPlain && found is null && equation.Cost.IsZero;
            return found;
        });

    /// <summary>wp of a <c>do</c> loop less the cost of its first body, if it is a tap.</summary>
    public static Bracket? TapInTheBody(LoopEquation equation) => !KeepsAMode(equation) ? null
        : equation.Memory.Recall(equation.Source, () => LoopSolver.Attempt(ShareOfATap, () => StillSum.BeforeTheBody(equation)));

    /// <summary>Whether the loop acts on a mode that it never prepares anew.</summary>
    public static bool KeepsAMode(LoopEquation equation) => equation.Registers
        .Except(equation.Loop.SelfAndDescendants().OfType<Command.Init>().Select(init => init.Register))
        .Any(register => register.Kind == RegisterKind.Mode);

    // X = b + G(B(X)), so a tap may stand in the condition or in the body.
    private static Bracket? ByTap(LoopEquation equation)
    {
        var sum = !KeepsAMode(equation) ? null
            : LoopSolver.Attempt(ShareOfATap, () => StillSum.Solve(equation))
                ?? TapInTheBody(equation)?.Map(x => equation.Source + x.Map(equation.ThroughGuard));
        return sum is { IsExact: false } ? Confinement.Solve(equation) ?? sum : sum;
    }

    // On finite registers a recurrence with long symbolic weights is slower than the linear system, which is tried next.
    private static Bracket? ByShortRecurrence(LoopEquation equation) => Effort.Attempt(
        equation.Registers.All(register => register.IsFinite) ? 40_000 : Effort.Left,
        () => ByRecurrence(equation, Recurrences.Short));

    // Σ Tⁿ(1 − T(1)) ≤ 1, so there the residue at a pole is 0, though its form may not show it.
    private static Bracket? ByRecurrence(LoopEquation equation, int longest)
    {
        var sum = Series.Solve(equation, series => RecurrentSum.Of(series, longest));
        return sum is { IsExact: true, Upper: { Infinite.IsZero: false, Finite: var value } } && equation.Source.Infinite.IsZero
            && (equation.Source.Finite + equation.Linear(Operator.Identity) - Operator.Identity).Vanishes
            ? Bracket.Exactly(Predicate.Of(value))
            : sum;
    }
}
