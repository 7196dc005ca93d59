using Cvq.Core.Operators;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops.Searches;

/// <summary>Proposes the predicates at hand as bounds.</summary>
internal static class Guesses
{
    /// <summary>The method's preconditions, the loop's own postcondition, and 1, which bounds every probability.</summary>
    public static IEnumerable<Predicate> AtHand(LoopEquation equation) =>
        equation.Inquiry.Preconditions.Append(equation.Post).Append(Predicate.Of(1)).Distinct();

    /// <summary>Operators that may lie below wp. The least template that is an invariant is often a fixed point.</summary>
    public static IEnumerable<Operator> Floors(LoopEquation equation)
    {
        IEnumerable<Predicate> All()
        {
            yield return equation.Written ?? Predicate.Zero;
            yield return Predicate.Of(Templates.Shapes(equation.Source.Finite, equation).FirstOrDefault() ?? Operator.Zero);
            foreach (var guess in AtHand(equation))
            {
                yield return guess;
            }
        }

        return All().Where(guess => guess is { Infinite.IsZero: true, Finite.IsZero: false }).Select(guess => guess.Finite).Distinct();
    }
}
