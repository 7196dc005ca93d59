using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>Takes constraints, above all equations, out of the value.</summary>
public static class Equalities
{
    /// <summary>
    /// Solves an equation for a symbol and substitutes. A real symbol goes first, for an integer would forget that it is one.
    /// </summary>
    public static Goal[]? Eliminate(Goal goal) => Zeros(goal.Region)
        .SelectMany(zero => Solutions(zero, goal.Region))
        .OrderBy(solution => solution.Symbol.IsInteger && !solution.Value.IsInteger)
        .Select(solution => new[] { goal.Substitute(solution.Symbol, solution.Value) })
        .FirstOrDefault();

    /// <summary>Where c·s^d + r = 0, with r of lower degree in s, s^d may be replaced by −r/c.</summary>
    public static IEnumerable<Goal[]> Reduce(Goal goal) =>
        from zero in Zeros(goal.Region)
        from atom in zero.Atoms
        let degree = zero.DegreeIn(atom)
        where degree > 0 && goal.Value.DegreeIn(atom) >= degree && zero.CoefficientOf(atom, degree).AsRational is not null
        select new[] { goal.With(Remainder(goal.Value, zero / zero.CoefficientOf(atom, degree), atom, degree)) };

    /// <summary>x ≥ x − λg for a constraint g ≥ 0 and λ &gt; 0. Each λ that cancels a term is tried, if g is not linear.</summary>
    public static IEnumerable<Goal[]> Multiples(Goal goal) =>
        from given in goal.Region.Inequalities
        where !goal.Value.IsConstant && !Domain.IsLinear(given.Value)
        from weight in given.Value.Terms.Select(term => (goal.Value.CoefficientOf(term.Monomial) * term.Coefficient.Inverse()).Re)
            .Distinct()
        where weight.Sign > 0
        select new[] { new Goal(goal.Region, goal.Value - (weight * given.Value), goal.IsStrict && !given.IsStrict) };

    /// <summary>The forms that are 0 throughout a region, without their denominators.</summary>
    public static IEnumerable<Scalar> Zeros(Region region) =>
        from constraint in region.Constraints
        where constraint.Extent.Point is not null
        select Fraction.Of(constraint.Form - constraint.Extent.Point!.Value).Numerator;

    /// <summary>The symbols for which zero = 0 is linear with a slope that is plainly not 0, each with its value.</summary>
    public static IEnumerable<(Symbol Symbol, Scalar Value)> Solutions(Scalar zero, Region region) =>
        from symbol in zero.Symbols
        where zero.IsPolynomialIn(symbol) && zero.DegreeIn(symbol) == 1
        let slope = zero.CoefficientOf(symbol, 1)
        where PlainSigns.Of(slope, region) is SignSet.Positive or SignSet.Negative
        select (symbol, -zero.CoefficientOf(symbol, 0) / slope);

    private static Scalar Remainder(Scalar x, Scalar monic, Atom atom, int degree)
    {
        for (int power = x.DegreeIn(atom); power >= degree; power--)
        {
            x -= x.CoefficientOf(atom, power) * Monomial.Of(atom, power - degree) * monic;
        }

        return x;
    }
}
