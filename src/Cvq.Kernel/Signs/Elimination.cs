using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>Trades roots, floors and error functions for what is known of them.</summary>
internal static class Elimination
{
    /// <summary>Where a·s + b ≥ 0, s = (u² − b)/a for some u ≥ 0, which is the root.</summary>
    public static IEnumerable<Goal[]> Radicands(Goal goal) => (
        from root in goal.Parts.SelectMany(Domain.FactorsWithin).Select(factor => factor.Atom).OfType<Root>()
        from symbol in root.Symbols
        let y = root.Radicand
        where y.IsPolynomialIn(symbol) && y.DegreeIn(symbol) == 1 && y.CoefficientOf(symbol, 1).AsRational is not null
        let u = (Scalar)goal.Fresh(bounds: Extent.Closed(0, null))
        let solved = ((u * u) - y.CoefficientOf(symbol, 0)) / y.CoefficientOf(symbol, 1)
        select new[] { goal.Weakly(y), goal.Substitute(symbol, solved) }).Take(1);

    /// <summary>
    /// A + B·√y has the sign of A where A² &gt; B²y, and that of B where A² &lt; B²y. That y ≥ 0 is proved and not assumed, because
    /// √(x²y) is written |x|·√y, and has a value at x = 0 whatever y is.
    /// </summary>
    public static IEnumerable<Goal[]> Roots(Goal goal)
    {
        var x = goal.Value;
        foreach (var root in x.Atoms.OfType<Root>().Where(_ => !x.IsConstant).OrderByDescending(root => root.Depth).Take(2))
        {
            Scalar a = x.CoefficientOf(root, 0), b = x.CoefficientOf(root, 1), excess = (a * a) - (b * b * root.Radicand);
            if (!a.IsReal || !b.IsReal)
            {
                continue;
            }

            var real = goal.Weakly(root.Radicand);
            yield return [real, goal.With(a), goal.Weakly(b)];
            yield return [real, goal.Weakly(a), goal.With(excess)];
            yield return [real, goal.Weakly(b), goal.With(-excess)];

            Goal aLeads = goal.Given(b, Extent.Open(null, 0)), bLeads = goal.Given(a, new(null, false, 0, goal.IsStrict));
            yield return [real, aLeads.Weakly(a), aLeads.With(excess), bLeads.With(-excess)];
        }
    }

    /// <summary>⌊y⌋ is y − f for some f in [0, 1), and an integer m with y − m in [0, 1); y = m + f may be solved for a symbol.</summary>
    public static IEnumerable<Goal[]> Floors(Goal goal)
    {
        var unit = new Extent(0, true, 1, false);
        foreach (var floor in goal.Parts.SelectMany(part => part.Atoms).OfType<Floor>().OrderByDescending(floor => floor.Depth).Take(1))
        {
            Scalar fraction = goal.Fresh(bounds: unit), whole = goal.Fresh(isInteger: true);
            yield return [goal.Replace(floor, floor.Argument - fraction)];
            var solutions = Equalities.Solutions(floor.Argument - whole - fraction, goal.Region);
            foreach (var (symbol, value) in solutions.Where(next => !next.Symbol.IsInteger && floor.Mentions(next.Symbol)).Take(1))
            {
                yield return [goal.Replace(floor, whole).Substitute(symbol, value)];
            }

            yield return [goal.Replace(floor, whole).Given(floor.Argument - whole, unit)];
        }
    }

    /// <summary>For a real y, erf y lies in (−1, 1) and has the sign of y.</summary>
    public static IEnumerable<Goal[]> ErrorFunctions(Goal goal) => (
        from erf in goal.Parts.SelectMany(part => part.Atoms).OfType<Erf>()
        where erf.Argument.IsReal
        let value = goal.Fresh(bounds: Extent.Open(-1, 1))
        select new[] { goal.Replace(erf, value).Given(value, PlainSigns.Of(erf.Argument, goal.Region).ToExtent()) }).Take(1);
}
