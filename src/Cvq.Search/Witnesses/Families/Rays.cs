using Cvq.Algebra.Scalars;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;
using Point = System.Collections.Immutable.ImmutableArray<Cvq.Algebra.Scalars.Scalar>;

namespace Cvq.Search.Witnesses.Families;

/// <summary>Points far out along rays, where the leading terms win however large the others' coefficients are.</summary>
internal static class Rays
{
    private const int SpareDigits = 16;
    private const int Residues = 8;
    private const int Directions = 6;
    private const int StepsPerSymbol = 150;

    /// <summary>For each ray that is seen to go below 0, a point with the least power of ten at which it does.</summary>
    public static IEnumerable<Point> From(IReadOnlyList<Point> starts, Landscape landscape)
    {
        int reach = SpareDigits + Decimals.Span(landscape.Height);
        var rays = starts.Select(start => Outward(start, landscape))
            .Concat(starts.Take(2).SelectMany(start => AlongAxes(start, landscape)))
            .Concat(starts.Take(Directions).SelectMany((start, turn) => Downhill(start, turn, landscape)));
        return rays.SelectMany(ray => Nearest(ray, reach, landscape));
    }

    private static IEnumerable<Point> Nearest(Func<Rational, Point> ray, int reach, Landscape landscape)
    {
        bool IsBelow(int exponent) => landscape.IsBelow(ray(Decimals.PowerOfTen(exponent)));
        var (low, high) = (-1, 1);
        for (; !IsBelow(high); (low, high) = (high, Math.Min(4 * high, reach)))
        {
            if (high == reach)
            {
                return [];
            }
        }

        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = IsBelow(middle) ? (low, middle) : (middle, high);
        }

        return [ray(Decimals.PowerOfTen(high))];
    }

    private static Func<Rational, Point> Outward(Point start, Landscape landscape) =>
        scale => [.. start.Select((x, i) => i < landscape.UnknownCount && CanGrow(i, landscape) ? Fit(x * scale, i, landscape) : x)];

    // One symbol grows, in each residue class if that may matter, or a real parameter closes in on the end of an open range.
    private static IEnumerable<Func<Rational, Point>> AlongAxes(Point start, Landscape landscape)
    {
        foreach (int i in landscape.Height.Symbols.Union(landscape.Wall.Symbols).Select(landscape.IndexOf).OrderBy(i => i))
        {
            bool mayRepeat = !landscape.Height.IsPolynomialIn(landscape.Symbols[i]) && landscape.Symbols[i].IsInteger;
            foreach (int sign in CanGrow(i, landscape) ? [1, -1] : Array.Empty<int>())
            {
                foreach (int offset in Enumerable.Range(0, mayRepeat ? Residues : 1))
                {
                    yield return scale => start.SetItem(i, sign * (scale + offset));
                }

                foreach (var end in landscape.Symbols[i].IsInteger || i < landscape.UnknownCount ? [] : landscape.Edges(i))
                {
                    yield return scale => start.SetItem(i, end + (sign / scale));
                }
            }
        }
    }

    // The lowest direction of the form of highest degree in the unknowns that can grow.
    private static IEnumerable<Func<Rational, Point>> Downhill(Point start, int turn, Landscape landscape)
    {
        int[] free = [.. Enumerable.Range(0, landscape.UnknownCount).Where(i => CanGrow(i, landscape))];
        var growing = new HashSet<Atom>(free.Select(i => landscape.Symbols[i]));
        int Degree(Monomial monomial) => monomial.Factors.Where(factor => growing.Contains(factor.Atom)).Sum(factor => factor.Power);
        var polynomial = landscape.Height.Where(monomial => !monomial.Exponent.Symbols.Any(growing.Contains));
        int degree = polynomial.Terms.Select(term => Degree(term.Monomial)).DefaultIfEmpty().Max();
        if (degree <= 0 || free.Length < 2)
        {
            return [];
        }

        var leading = polynomial.Where(monomial => Degree(monomial) == degree);
        leading *= Decimals.Normaliser(leading);
        double[] point = Landscape.Approximate(start);
        double OnSphere(double[] direction)
        {
            double length = direction.Max(Math.Abs);
            for (int j = 0; j < free.Length; j++)
            {
                point[free[j]] = direction[j] / length;
            }

            return landscape.SeemsInBounds(point) ? landscape.Measure(leading, point).Value : double.NaN;
        }

        double[] first = [.. free.Select(i => (landscape.Symbols[i].IsInteger ? 1 : -3.5) + StartingPoints.Scatter(turn, i, 8))];
        Point Rounded(int places) =>
            [.. start.Select((x, i) => growing.Contains(landscape.Symbols[i]) ? Decimals.ToPlaces(point[i], places) : x)];
        return OnSphere(Descent.From(first, OnSphere, StepsPerSymbol * free.Length).Point) < 0
            ? Decimals.Lengths.Select(places => Outward(Rounded(places), landscape))
            : [];
    }

    private static bool CanGrow(int index, Landscape landscape) => landscape.Symbols[index].Bounds.High is null;

    private static Scalar Fit(Scalar x, int index, Landscape landscape) =>
        landscape.Symbols[index].IsInteger && x.AsRational is { } value ? (Rational)value.Floor() : x;
}
