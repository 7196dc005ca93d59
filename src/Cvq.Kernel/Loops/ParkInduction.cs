using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Loops;

/// <summary>
/// Park induction, the paper's rule While: a positive I with I ⊒ Φ(I) is ⊒ every Φⁿ(0), and so ⊒ their limit. A power of Φ has the
/// same limit, which is k-induction.
/// </summary>
public static class ParkInduction
{
    public static LoopBound? Bound(LoopEquation equation, Predicate invariant, int rounds = 1)
    {
        using var inference = new Inference(Rule.ParkInduction, invariant, rounds);
        if (equation.Wanted != Side.Above || rounds < 1 || !equation.IsPredicate(invariant))
        {
            return null;
        }

        // Where Φ(I) has no value the proof says nothing, and the bound is ∞. The steps before may well keep clear of that.
        var image = Enumerable.Range(0, rounds).Aggregate(invariant, (x, _) => equation.Round(x));
        return equation.Map.Dominates(invariant, image) && WhereDefined(image, invariant, equation) is { } safe
            ? new(inference, equation, invariant + new Predicate(Operator.Zero, new(Condition.Not(safe))))
            : null;
    }

    // A condition on the parameters under which x has a value wherever the bound has one; null if none is found.
    private static Scalar? WhereDefined(Predicate x, Predicate bound, LoopEquation equation)
    {
        var (safe, defined, met) = (Scalar.One, bound.Finite.Symbol + bound.Infinite.Symbol, new HashSet<Factor>());
        Factor? Doubtful(Operator part) => Definedness.Doubtful(part.Symbol, defined, equation.Facts.And(safe));
        while ((Doubtful(x.Finite) ?? Doubtful(x.Infinite)) is { } factor)
        {
            if (!met.Add(factor) || factor.Atom.Symbols.Any(symbol => symbol is Coordinate || equation.Map.Binds(symbol)))
            {
                return null;
            }

            safe *= Scalar.Product(Domain.Needs(factor).Select(need => Indicator.Of(need.Value, need.Allowed)));
        }

        return safe;
    }
}
