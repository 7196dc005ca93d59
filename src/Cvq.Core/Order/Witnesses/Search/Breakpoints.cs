using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Enclosures;
using Cvq.Core.Scalars.Numbers;
using Point = System.Collections.Immutable.ImmutableArray<Cvq.Core.Scalars.Scalar>;

namespace Cvq.Core.Order.Witnesses.Search;

/// <summary>Points at which conditions switch, and the tops of peaks. No descent finds these from a plateau.</summary>
internal static class Breakpoints
{
    private const int Precision = 256;

    /// <summary>For each term, moves a point to where all its conditions hold; then to either side of each condition alone.</summary>
    public static IEnumerable<Point> Near(Point point, Landscape landscape)
    {
        var monomials = landscape.Height.Terms.Concat(landscape.Wall.Terms).Select(term => term.Monomial).ToList();
        var conjunctions = monomials.Where(monomial => monomial.HasIndicator).Select(monomial => monomial.Indicators.ToValueList()).Distinct().ToList();
        var inside = conjunctions.Select(guards => guards.Aggregate(point, (moved, guard) =>
            Solve(guard.Form, Targets(guard).First(), moved, landscape).DefaultIfEmpty(moved).First()));
        var beside = conjunctions.SelectMany(guards => guards).Distinct().SelectMany(guard =>
            Targets(guard).SelectMany(target => Solve(guard.Form, target, point, landscape)));
        var peaks = monomials.Select(monomial => monomial.Exponent).Where(exponent => !exponent.IsConstant).Distinct().Select(exponent => exponent.Symbols
            .Where(symbol => exponent.IsPolynomialIn(symbol) && exponent.DegreeIn(symbol) == 2)
            .Aggregate(point, (moved, symbol) => Solve(exponent.RealPart().Derivative(symbol), 0, moved, landscape).DefaultIfEmpty(moved).First()));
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
        from root in Effort.Attempt(long.MaxValue, () => Roots(Along(form, symbol, point, landscape) - target, symbol)) ?? []
        from value in symbol.IsInteger ? Neighbours(root) : [root]
        select point.SetItem(landscape.IndexOf(symbol), value);

    private static Scalar Along(Scalar form, Symbol free, Point point, Landscape landscape) =>
        form.Substitute(form.Symbols.Where(symbol => !symbol.Equals(free)).ToDictionary(symbol => symbol, symbol => point[landscape.IndexOf(symbol)]));

    private static Scalar[] Roots(Scalar polynomial, Symbol x)
    {
        var (a, b, c) = (polynomial.CoefficientOf(x, 2), polynomial.CoefficientOf(x, 1), polynomial.CoefficientOf(x, 0));
        return polynomial.DegreeIn(x) switch
        {
            1 => [-c / b],
            2 when Root.Of((b * b) - (4 * a * c)) is var root => [(root - b) / (2 * a), (-root - b) / (2 * a)],
            _ => [],
        };
    }

    private static IEnumerable<Scalar> Neighbours(Scalar x) =>
        (x.AsRational ?? (Enclosure.Of(x, Precision).Re is { IsBounded: true, Upper.Magnitude: < Precision, Lower.Magnitude: > -Precision } near ? near.Lower.ToRational() : 0)) is var value
            ? new Scalar[] { (Rational)value.Ceiling(), (Rational)value.Floor() }.Distinct()
            : [];
}
