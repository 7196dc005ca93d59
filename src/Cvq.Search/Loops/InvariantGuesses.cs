using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;

namespace Cvq.Search.Loops;

/// <summary>Proposes the predicates at hand as bounds.</summary>
internal static class InvariantGuesses
{
    /// <summary>The method's preconditions, the loop's own postcondition, and 1, which bounds every probability.</summary>
    public static IEnumerable<Predicate> AtHand(LoopEquation equation, IEnumerable<Predicate> preconditions) =>
        preconditions.Append(equation.Post).Append(Predicate.Of(1)).Distinct();

    /// <summary>The chance of ending, if nothing ever leaves when a parameter is at an end of its range.</summary>
    public static IEnumerable<Predicate> StuckAtAnEnd(LoopMap map) =>
        from range in map.Facts.Conditions.SelectMany(condition => condition.Atoms).OfType<Indicator>()
        from end in new[] { range.Extent.HasLow ? range.Extent.Low : null, range.Extent.HasHigh ? range.Extent.High : null }
        where end is not null
        let staying = map.Apply(Operator.Identity)
        select Predicate.Of(Operator.Identity - (Condition.Zero(range.Form - end.Value) * staying));

    /// <summary>Operators that may lie below wp. The least template that is an invariant is often a fixed point.</summary>
    public static IEnumerable<Operator> Floors(LoopEquation equation, IEnumerable<Predicate> preconditions)
    {
        IEnumerable<Predicate> All()
        {
            yield return equation.Map.Written ?? Predicate.Zero;
            yield return Predicate.Of(Templates.Shapes(equation.Source.Finite, equation).FirstOrDefault() ?? Operator.Zero);
            foreach (var guess in AtHand(equation, preconditions))
            {
                yield return guess;
            }
        }

        return All().Where(guess => guess is { Infinite.IsZero: true, Finite.IsZero: false }).Select(guess => guess.Finite).Distinct();
    }
}
