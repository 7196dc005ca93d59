using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic;

/// <summary>
/// What the order check takes for granted of a weakest precondition. It would read a stray outcome as one more parameter, and it
/// says nothing where its goal has no value. The rules are meant to keep both from happening; this is where that is checked.
/// </summary>
internal static class WellFormedness
{
    /// <summary>The predicate, if it speaks of the routine's inputs alone and has a value wherever the facts hold.</summary>
    /// <exception cref="UnsupportedException">That is not shown.</exception>
    public static Predicate Checked(Predicate weakest, Variables variables, Facts facts, Determinants determinants)
    {
        foreach (var part in new[] { weakest.Finite.Symbol, weakest.Infinite.Symbol })
        {
            if (part.Symbols.FirstOrDefault(symbol => !variables.IsInput(symbol)) is { } stray)
            {
                throw new UnsupportedException($"the weakest precondition still mentions {stray}, which has no value on entry");
            }

            if (Definedness.Doubtful(part, Scalar.One, facts, determinants.Covers) is var (atom, power))
            {
                string factor = Printer.Abridge(Predicate.Of(new Operator(Monomial.Of(atom, power))), variables.Inputs);
                throw new UnsupportedException(
                    $"the weakest precondition holds {factor}, which is not shown to have a value wherever [Requires] holds");
            }
        }

        return weakest;
    }
}
