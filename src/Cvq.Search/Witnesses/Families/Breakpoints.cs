using Cvq.Algebra.Scalars;
using Cvq.Kernel.Loops.Chains;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Point = System.Collections.Immutable.ImmutableArray<Cvq.Algebra.Scalars.Scalar>;

namespace Cvq.Search.Witnesses.Families;

/// <summary>Points at which conditions switch, and the tops of peaks. No descent finds these from a plateau.</summary>
internal static class Breakpoints
{
    /// <summary>For each term, moves a point to where all its conditions hold; then to either side of each condition alone.</summary>
    public static IEnumerable<Point> Near(Point point, Landscape landscape)
    {
        var monomials = landscape.Height.Terms.Concat(landscape.Wall.Terms).Select(term => term.Monomial).ToList();
        var conjunctions = monomials.Select(monomial => monomial.Indicators.ToValueList()).Where(all => all.Count > 0).Distinct().ToList();
        Point Move(Point from, Scalar form, Rational target) => Solve(form, target, from, landscape).DefaultIfEmpty(from).First();
        Point Peak(Scalar exponent) => exponent.Symbols
            .Where(symbol => exponent.IsPolynomialIn(symbol) && exponent.DegreeIn(symbol) == 2)
            .Aggregate(point, (moved, symbol) => Move(moved, exponent.RealPart().Derivative(symbol), 0));
        var inside = conjunctions.Select(all => all.Aggregate(point, (moved, guard) => Move(moved, guard.Form, Targets(guard).First())));
        var beside = conjunctions.SelectMany(all => all).Distinct().SelectMany(guard =>
            Targets(guard).SelectMany(target => Solve(guard.Form, target, point, landscape)));
        var peaks = monomials.Select(monomial => monomial.Exponent).Where(exponent => !exponent.IsConstant).Distinct().Select(Peak);
        return inside.Concat(beside).Concat(peaks);
    }

    /// <summary>Values of an indicator's form: first one well inside its extent, then those on and beside its ends.</summary>
    public static IEnumerable<Rational> Targets(Indicator guard)
    {
        var (low, high) = (guard.Extent.Low, guard.Extent.High);
        Rational?[] targets = [((low + high) * Rational.Half) ?? (low + 1) ?? (high - 1), low, high, low - 1, high + 1, low + 1, high - 1];
        return targets.OfType<Rational>().Select(target => guard.Form.IsInteger ? target.Floor() : target).Distinct();
    }

    // The points that differ in one symbol, in which the form is linear or quadratic, and give the form that value.
    private static IEnumerable<Point> Solve(Scalar form, Rational target, Point point, Landscape landscape) =>
        from symbol in form.Symbols.OrderBy(landscape.IndexOf)
        where form.IsPolynomialIn(symbol)
        let roots = Effort.Attempt(
            Shares.Unlimited, () => Quadratic.Of(Along(form, symbol, point, landscape) - target, symbol)?.Roots()).Value
        from root in roots ?? []
        from value in symbol.IsInteger ? Neighbours(root) : [root]
        select point.SetItem(landscape.IndexOf(symbol), value);

    private static Scalar Along(Scalar form, Symbol free, Point point, Landscape landscape) =>
        form.Substitute(form.Symbols.Remove(free).ToDictionary(symbol => symbol, symbol => point[landscape.IndexOf(symbol)]));

    private static IEnumerable<Scalar> Neighbours(Scalar x)
    {
        var floor = Effort.Attempt(Shares.Unlimited, () => Floor.Of(x)).Value?.AsRational;
        return floor is not { } below ? [] : x == below ? [x] : [below + 1, below];
    }
}
