using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Loops;

/// <summary>Optional stopping: I ⊑ Φ(I) gives I ⊑ Φⁿ(0) + Tⁿ(I), so I ⊑ wp once Tⁿ(I) is shown to tend to 0, and not before.</summary>
public static class OptionalStopping
{
    /// <summary>Whether I is a predicate with I ⊑ Φ(I).</summary>
    public static bool IsSubinvariant(LoopEquation equation, Operator floor) => Predicate.Of(floor) is var predicate
        && equation.Wanted == Side.Below
        && equation.IsPredicate(predicate)
        && equation.Map.Shows(equation.Round(predicate), predicate, predicate);

    /// <param name="equation">Its rounds are estimated from below.</param>
    /// <param name="floor">I.</param>
    /// <param name="potential">For an unbounded I, a J that bounds Σ Tⁿ(I).</param>
    public static LoopBound? Bound(LoopEquation equation, Operator floor, Operator? potential)
    {
        using var inference = new Inference(Rule.OptionalStopping, floor, potential);
        if (!IsSubinvariant(equation, floor))
        {
            return null;
        }

        bool fades = potential is null ? FadesWithTheLoop(equation, floor) : HasFiniteSum(equation, floor, potential);
        return fades ? new(inference, equation, Predicate.Of(floor)) : null;
    }

    // A bounded I has Tⁿ(I) ≤ ‖I‖·Tⁿ(1), which tends to 0 if no run goes on for ever.
    private static bool FadesWithTheLoop(LoopEquation equation, Operator floor) =>
        Domination.IsBounded(floor, equation.Facts) && Inference.Ask(new TerminationQuestion(equation.Map)) is not null;

    // A positive J with J ≥ I + T(J) bounds Σ Tⁿ(I), by Park induction, but only in the states where J is finite. So it may hold no
    // exponential or other function beyond those of I and of the bounded T(1).
    private static bool HasFiniteSum(LoopEquation equation, Operator floor, Operator potential)
    {
        var map = equation.Map;
        return equation.IsPredicate(Predicate.Of(potential))
            && !Growths(potential).Except(Growths(floor).Concat(Growths(map.Apply(Operator.Identity)))).Any()
            && map.Shows(Predicate.Of(potential), Predicate.Of(floor + map.Apply(potential)), Predicate.Of(floor));
    }

    // What may outgrow every polynomial in the coordinates.
    private static IEnumerable<Scalar> Growths(Operator x)
    {
        var parts = x.Symbol.Collect(symbol => symbol is Coordinate).Select(term => term.Part).ToList();
        var functions = parts.SelectMany(part => part.Factors).Where(factor => factor.Atom is not (Symbol or Indicator));
        return parts.Select(part => part.Exponent.RealPart()).Where(exponent => !exponent.IsZero)
            .Concat(functions.Select(factor => (Scalar)Monomial.Of(factor.Atom, Math.Sign(factor.Power))));
    }
}
