using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>The sign of a product from those of its factors.</summary>
internal static class Factoring
{
    /// <summary>Multiplies through by one divisor, which is not 0 wherever the value is defined.</summary>
    public static Goal[]? Denominator(Goal goal, SignGuess guess)
    {
        var x = goal.Value;
        foreach (var atom in x.Atoms.Where(PlainSigns.IsReal))
        {
            int power = atom is Reciprocal ? x.DegreeIn(atom) : -LowestPower(x, atom);
            if (power > 0 && !(atom.Symbols.IsEmpty && atom is not Reciprocal))
            {
                var divisor = (atom as Reciprocal)?.Divisor ?? atom;
                int sense = atom is Reciprocal ? -1 : 1;
                var cleared = Scalar.Sum(x.ByPowersOf(atom).Select(part => part.Coefficient * divisor.Pow(power + (sense * part.Power))));
                return power % 2 == 0 ? [goal.With(cleared)] : BySignOf(goal, divisor, cleared, guess);
            }
        }

        return null;
    }

    /// <summary>x = a^k·y for an atom a.</summary>
    public static IEnumerable<Goal[]> CommonFactor(Goal goal, SignGuess guess) => (
        from atom in goal.Value.Atoms
        let power = LowestPower(goal.Value, atom)
        where power > 0 && PlainSigns.IsReal(atom) && goal.Value != (Scalar)Monomial.Of(atom, power)
        let rest = Scalar.Sum(goal.Value.ByPowersOf(atom).Select(part => part.Coefficient * Monomial.Of(atom, part.Power - power)))
        select Product(goal, Monomial.Of(atom, power), rest, guess)).Take(1);

    /// <summary>x = |y|²·z, where y is found by taking the root term by term. It is 0 at most where y is.</summary>
    public static IEnumerable<Goal[]> Square(Goal goal)
    {
        if (!goal.IsStrict && goal.Value.Terms.Length > 2 && ExactDivision.MonicRoot(goal.Value) is { } root
            && Quotient(goal.Value, root * root.Conjugate()) is { } rest)
        {
            yield return [goal.With(rest)];
        }
    }

    private static int LowestPower(Scalar x, Atom atom) => x.Terms.Min(term => term.Monomial.PowerOf(atom));

    // The quotient must be defined wherever x is, so it may not divide by anything that varies.
    private static Scalar? Quotient(Scalar x, Scalar divisor) =>
        !divisor.IsZero && ExactDivision.Quotient(x, divisor) is { } quotient && quotient * divisor == x
            && quotient.Atoms.All(atom => atom.Symbols.IsEmpty || (atom is not Reciprocal && LowestPower(quotient, atom) >= 0))
            ? quotient
            : null;

    private static Goal[] Product(Goal goal, Scalar factor, Scalar rest, SignGuess guess) => goal.IsStrict
        ? [.. BySignOf(goal, factor, rest, guess), NonZero(goal, factor, guess)]
        : BySignOf(goal, factor, rest, guess);

    private static Goal NonZero(Goal goal, Scalar x, SignGuess guess) =>
        guess(x, goal.Region) is var sign and not 0 ? goal.Strictly(sign * x) : Goal.Empty(goal.Region.And(x, Extent.Closed(0, 0)));

    /// <summary>Implies the goal for factor·rest at the points where the factor is not 0.</summary>
    private static Goal[] BySignOf(Goal goal, Scalar factor, Scalar rest, SignGuess guess)
    {
        Goal Side(int sign) => goal.With(sign * rest).Given(sign * factor, Extent.Open(0, null));
        return PlainSigns.Of(factor, goal.Region) switch
        {
            SignSet.Positive => [goal.With(rest)],
            SignSet.Negative => [goal.With(-rest)],
            _ => guess(factor, goal.Region) is var sign and not 0 ? [goal.Weakly(sign * factor), Side(sign)] : [Side(1), Side(-1)],
        };
    }
}
