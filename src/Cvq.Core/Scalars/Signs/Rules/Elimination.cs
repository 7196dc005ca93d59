using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Scalars.Signs.Rules;

/// <summary>Trades roots, floors and error functions for what is known of them.</summary>
internal static class Elimination
{
    /// <summary>Where √(a·s + b) is defined, s = (u² − b)/a for some u ≥ 0.</summary>
    public static IEnumerable<Goal[]> Radicands(Goal goal) => (
        from root in goal.Parts.SelectMany(Domain.FactorsWithin).Select(factor => factor.Atom).OfType<Root>()
        from symbol in root.Symbols
        let radicand = root.Radicand
        where radicand.IsPolynomialIn(symbol) && radicand.DegreeIn(symbol) == 1 && radicand.CoefficientOf(symbol, 1).AsRational is not null && radicand.IsReal
        let u = (Scalar)goal.Fresh(bounds: Extent.Closed(0, null))
        select new[] { goal.Substitute(symbol, ((u * u) - radicand.CoefficientOf(symbol, 0)) / radicand.CoefficientOf(symbol, 1)) }).Take(1);

    /// <summary>A + B·√y has the sign of A where A² &gt; B²y, and that of B where A² &lt; B²y.</summary>
    public static IEnumerable<Goal[]> Roots(Goal goal)
    {
        foreach (var root in goal.Value.Atoms.OfType<Root>().Where(root => !goal.Value.IsConstant && root.Radicand.IsReal).OrderByDescending(root => root.Depth).Take(2))
        {
            var known = goal.Given(root.Radicand, Extent.Closed(0, null));
            Scalar a = goal.Value.CoefficientOf(root, 0), b = goal.Value.CoefficientOf(root, 1), excess = (a * a) - (b * b * root.Radicand);
            yield return [known.With(a), known.Weakly(b)];
            yield return [known.Weakly(a), known.With(excess)];
            yield return [known.Weakly(b), known.With(-excess)];

            Goal aLeads = known.Given(b, Extent.Open(null, 0)), bLeads = known.Given(a, new(null, false, 0, goal.IsStrict));
            yield return [aLeads.Weakly(a), aLeads.With(excess), bLeads.With(-excess)];
        }
    }

    /// <summary>⌊y⌋ is y − f for some f in [0, 1), and it is an integer m with y − m in [0, 1).</summary>
    public static IEnumerable<Goal[]> Floors(Goal goal)
    {
        var unit = new Extent(0, true, 1, false);
        foreach (var floor in goal.Parts.SelectMany(part => part.Atoms).OfType<Floor>().OrderByDescending(floor => floor.Depth).Take(1))
        {
            Scalar fraction = goal.Fresh(bounds: unit), whole = goal.Fresh(isInteger: true);
            yield return [goal.Replace(floor, floor.Argument - fraction)];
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
