using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Logic.Loops.Invariants;

/// <summary>Tries the predicates at hand as invariants: the method's preconditions, and the loop's own postcondition.</summary>
internal static class Guesses
{
    /// <summary>The cost of a step at which termination is looked into. An invariant for any greater cost serves for it too.</summary>
    public static readonly Rational SmallCost = new(1, 1_000_000_000);

    private const long Share = 400_000;

    public static Bracket? Solve(LoopEquation equation) => equation.Wanted is Above ? FromAbove(equation) : FromBelow(equation);

    /// <summary>Whether a predicate is shown to be finite on a dense set of states.</summary>
    public static bool IsFinite(Predicate predicate, Scalars.Signs.Facts facts) =>
        Domination.Prove(Predicate.Zero, predicate with { Finite = Operator.Zero }, facts) is not null;

    /// <summary>Whether I ⊒ Φ(I) and I ⊒ 0 are shown, which makes I an upper bound.</summary>
    public static bool IsInvariant(Predicate guess, LoopEquation equation) =>
        Dominates(guess, equation.Round(guess), equation) && Dominates(guess, Predicate.Zero, equation);

    private static Bracket? FromAbove(LoopEquation equation) =>
        First(equation, guess => IsInvariant(guess, equation)) is { } invariant ? Bracket.AtMost(invariant) : null;

    // I ⊑ Φ(I) gives I ⊑ Φⁿ(0) + Tⁿ(I), and Tⁿ(I) ≤ ‖I‖·Tⁿ(1) tends to 0 wherever the loop ends, as it does wherever its cost is finite.
    private static Bracket? FromBelow(LoopEquation equation)
    {
        bool IsBelow(Predicate guess) => guess.Infinite.IsZero && !guess.Finite.IsZero && Domination.IsBounded(guess.Finite, equation.Facts)
            && Dominates(guess, Predicate.Zero, equation) && Dominates(equation.Round(guess), guess, equation);
        return equation.Cost.IsZero && First(equation, IsBelow) is { } invariant && Ends(equation) ? Bracket.AtLeast(invariant) : null;
    }

    private static bool Ends(LoopEquation equation) =>
        WhileRule.Solve(LoopEquation.FromAbove(equation.Inquiry, equation.Loop, Predicate.Zero, SmallCost, equation.Facts)).Upper is { } cost
        && IsFinite(cost, equation.Facts);

    private static Predicate? First(LoopEquation equation, Func<Predicate, bool> serves) =>
        new[] { equation.Wanted is Below ? equation.Written : null }
            .Concat(equation.Inquiry.Preconditions)
            .Append(equation.Post)
            .Distinct()
            .FirstOrDefault(guess => guess is not null && Effort.Attempt(Share, () => serves(guess)));

    private static bool Dominates(Predicate larger, Predicate smaller, LoopEquation equation) =>
        Domination.Prove(larger, smaller, equation.Facts) is not null;
}
