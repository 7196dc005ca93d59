using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Calculus;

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
                throw new PartialPredicateException(Monomial.Of(atom, power));
            }
        }

        return weakest;
    }
}

/// <summary>A weakest precondition is not shown to have a value wherever <c>Requires</c> holds.</summary>
public sealed class PartialPredicateException(Scalar factor)
    : UnsupportedException("the weakest precondition is not shown to have a value wherever [Requires] holds")
{
    /// <summary>The factor that may have none.</summary>
    public Scalar Factor { get; } = factor;
}
