using Cvq.Core.Logic.Estimates;
using Cvq.Core.Order;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops.Invariants;

/// <summary>Tries the predicates at hand as invariants.</summary>
internal static class Guesses
{
    /// <summary>The effort that one guess may take.</summary>
    public const long Share = 300_000;

    public static Bracket? Solve(LoopEquation equation) =>
        AtHand(equation).Where(guess => Effort.Attempt(Share, () => IsInvariant(guess, equation))).Select(Bracket.AtMost).FirstOrDefault();

    /// <summary>The method's preconditions, the loop's own postcondition, and 1, which bounds every probability.</summary>
    public static IEnumerable<Predicate> AtHand(LoopEquation equation) =>
        equation.Inquiry.Preconditions.Append(equation.Post).Append(Predicate.Of(1)).Distinct();

    /// <summary>Whether I ⊒ Φ(I) and I ⊒ 0 are shown, which makes I an upper bound.</summary>
    public static bool IsInvariant(Predicate guess, LoopEquation equation) =>
        Domination.Prove(guess, Predicate.Zero, equation.Facts) is not null
        && Domination.Prove(guess, equation.Round(guess), equation.Facts) is not null;
}
