using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;
using Point = System.Collections.Immutable.ImmutableArray<Cvq.Algebra.Scalars.Scalar>;

namespace Cvq.Search.Witnesses.Families;

/// <summary>Finds points of a landscape that are below 0. Each comes first made as simple as it can be, and then as it was found.</summary>
internal sealed class Explorer(Problem problem, Landscape landscape)
{
    private const int Descents = 3;
    private const int StepsPerSymbol = 100;

    private readonly List<(Point Point, double Obstacle, double Height)> seen = [];

    public Landscape Landscape => landscape;

    public Point? Lowest => Ranked.Select(point => (Point?)point).FirstOrDefault();

    // Heights are compared in single precision, so that the order in which points were met breaks near ties.
    private IEnumerable<Point> Ranked =>
        seen.OrderBy(entry => (float)entry.Obstacle).ThenBy(entry => (float)entry.Height).Select(entry => entry.Point);

    private IEnumerable<Point> Promising => Ranked.Take(Descents).Union(seen.Take(Descents).Select(entry => entry.Point));

    public IEnumerable<Point> Glance() => Polished(StartingPoints.Of(landscape, problem).Select(Note));

    public IEnumerable<Point> Descend() =>
        Polished(landscape.Symbols.IsEmpty ? [] : Promising.ToList().SelectMany(DescendFrom).Concat(AlongFacts()));

    public IEnumerable<Point> GoFar() => Polished(Rays.From([.. Promising], landscape));

    /// <summary>A few points from each of the three searches, as they are asked for.</summary>
    public IEnumerable<Point> Some(int each) => new[] { Glance, Descend, GoFar }.SelectMany(search => search().Take(each));

    private IEnumerable<Point> Polished(IEnumerable<Point> points) =>
        points.Where(landscape.IsBelow).SelectMany(point => new[] { PointRounding.Of(point, landscape), point }.Distinct());

    private Point Note(Point point)
    {
        double[] near = Landscape.Approximate(point);
        if (landscape.Measure(landscape.Height, near).Value is var height && Approximation.IsFinite(height)
            && landscape.SeemsInBounds(near))
        {
            seen.Add((point, landscape.Obstacle(near), height));
        }

        return point;
    }

    private IEnumerable<Point> DescendFrom(Point start)
    {
        double[] origin = Landscape.Approximate(start);
        bool isDeep = false;
        double[] OnGrid(double[] point) => [.. point.Select((x, i) => landscape.Symbols[i].IsInteger ? Math.Round(x) : x)];
        bool IsAllowed(double[] point) => landscape.SeemsInBounds(point)
            && (point.Skip(landscape.UnknownCount).SequenceEqual(origin.Skip(landscape.UnknownCount)) || landscape.SeemsToMeetFacts(point));
        double[] Minimise(double[] from, Func<double[], double> objective) => OnGrid(Descent.From(
            from,
            free => !isDeep && OnGrid(free) is var point && IsAllowed(point) ? objective(point) : double.NaN,
            StepsPerSymbol * from.Length).Point);
        double Height(double[] point)
        {
            var (value, scale) = landscape.Obstacle(point) > 0 ? (double.NaN, 0) : landscape.Measure(landscape.Height, point);

            // A plain violation is enough. Going on would only lead to absurd values.
            isDeep = value < -0.1 * scale;
            return value;
        }

        double[] end = Minimise(landscape.Obstacle(origin) > 0 ? Minimise(origin, landscape.Obstacle) : origin, Height);
        if (!end.All(Approximation.IsFinite))
        {
            return [];
        }

        Point Rounded(Func<double, Rational> round) => [.. end.Select((x, i) => x == origin[i] ? start[i] : round(x))];
        Point ToDigits(int digits) => Rounded(x => Decimals.ToDigits(Rational.FromDouble(x), digits));
        Point ToPlaces(int places) => Rounded(x => Decimals.ToPlaces(x, places));
        Note(ToDigits(3));
        return landscape.Depth(end) < -Landscape.Noise
            ? []
            : Decimals.Lengths.SelectMany(length => new[] { ToPlaces(length), ToDigits(length) }).Where(landscape.IsBelow).Take(1);
    }

    // A descent cannot follow an equation among the parameters, and the search for values can.
    private IEnumerable<Point> AlongFacts()
    {
        if (problem.Parameters.IsEmpty || Lowest is not { } lowest)
        {
            yield break;
        }

        var state = lowest.Take(landscape.UnknownCount).ToImmutableArray();
        double[] near = Landscape.Approximate(state);
        double Height(double[] point) => landscape.Obstacle(point) > 0 ? double.NaN : landscape.Measure(landscape.Height, point).Value;
        foreach (var values in Points.Minimise(problem.Facts, problem.Parameters, parameters => Height([.. near, .. parameters])))
        {
            yield return [.. state, .. problem.Parameters.Select(parameter => values[parameter])];
        }
    }
}
