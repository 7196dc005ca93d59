using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops.Invariants;

/// <summary>Lower bounds. I ⊑ Φ(I) gives I ⊑ Φⁿ(0) + Tⁿ(I), so I ⊑ wp once Tⁿ(I) is shown to tend to 0, and not before.</summary>
internal static class SubInvariants
{
    /// <summary>The cost of a step at which termination is looked into. An invariant for any greater cost serves for it too.</summary>
    public static readonly Rational SmallCost = new(1, 1_000_000_000);

    public static Bracket? Solve(LoopEquation equation)
    {
        var ends = new Lazy<bool>(() => Ends(equation));
        bool IsShown(Predicate larger, Predicate smaller) => Domination.Prove(larger, smaller, equation.Facts) is not null;
        bool IsBelowItsImage(Predicate guess) =>
            guess is { Infinite.IsZero: true, Finite.IsZero: false }
                && IsShown(guess, Predicate.Zero) && IsShown(equation.Round(guess), guess);

        // A bounded I has Tⁿ(I) ≤ ‖I‖·Tⁿ(1), which tends to 0 if the loop ends. For any other, Σ Tⁿ(I) is shown to be finite.
        bool Fades(Operator guess) => Domination.IsBounded(guess, equation.Facts) ? ends.Value : Templates.IsSummable(guess, equation);
        return Candidates(equation)
            .Distinct()
            .Where(guess => Effort.Attempt(Guesses.Share, () => IsBelowItsImage(guess)) && Fades(guess.Finite))
            .Select(Bracket.AtLeast)
            .FirstOrDefault();
    }

    /// <summary>Whether a cost is shown to be finite on a dense set of states. What has such a cost ends from every state.</summary>
    public static bool IsFinite(Predicate cost, Facts facts) =>
        Domination.Prove(Predicate.Zero, cost with { Finite = Operator.Zero }, facts) is not null;

    private static bool Ends(LoopEquation equation) => IsFinite(
        WhileRule.Solve(LoopEquation.FromAbove(equation.Inquiry, equation.Loop, Predicate.Zero, SmallCost, equation.Facts))
            .Upper!, equation.Facts);

    // The least template that is an invariant is often a fixed point.
    private static IEnumerable<Predicate> Candidates(LoopEquation equation)
    {
        if (equation.Written is { } written)
        {
            yield return written;
        }

        var fitted = Effort.Attempt(Guesses.Share, () => Templates.Shapes(equation.Source.Finite, equation).FirstOrDefault());
        foreach (var guess in fitted is null ? Guesses.AtHand(equation) : Guesses.AtHand(equation).Prepend(Predicate.Of(fitted)))
        {
            yield return guess;
        }
    }
}
