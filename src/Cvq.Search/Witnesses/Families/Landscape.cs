using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Witnesses.Families;

/// <summary>A height and a wall over a state's unknowns and the parameters. A point is sought with height &lt; 0 and wall = 0.</summary>
internal sealed class Landscape
{
    /// <summary>Relative to the size of the terms, what floating point cannot be trusted to tell from 0.</summary>
    public const double Noise = 1e-11;

    private readonly Dictionary<Symbol, int> places;
    private readonly Facts facts;
    private readonly Scalar[] conditions;
    private readonly (double? Low, double? High)[] bounds;

    public Landscape(Scalar height, Scalar wall, IReadOnlyList<Symbol> unknowns, Problem problem)
    {
        (Height, Wall, facts) = (height * Decimals.Normaliser(height), wall * Decimals.Normaliser(wall), problem.Facts);
        (Symbols, UnknownCount, conditions) = ([.. unknowns, .. problem.Parameters], unknowns.Count, [.. facts.Conditions]);
        places = Places.Of(Symbols);
        bounds = [.. Symbols.Select(symbol => (symbol.Bounds.Low?.ToDouble(), symbol.Bounds.High?.ToDouble()))];
    }

    public Scalar Height { get; }

    public Scalar Wall { get; }

    /// <summary>The unknowns, and then the parameters. A point lists their values.</summary>
    public ImmutableArray<Symbol> Symbols { get; }

    public int UnknownCount { get; }

    public static double[] Approximate(ImmutableArray<Scalar> point) =>
        [.. point.Select(x => x.AsRational?.ToDouble() ?? Approximation.Of(x).Real)];

    public int IndexOf(Symbol symbol) => places[symbol];

    /// <summary>0, and the numbers that the facts compare a symbol with.</summary>
    public IEnumerable<Rational> Edges(int index) => conditions
        .SelectMany(condition => condition.Atoms.OfType<Indicator>())
        .Where(guard => guard.Form == Symbols[index])
        .SelectMany(guard => new[] { guard.Extent.Low, guard.Extent.High }.OfType<Rational>())
        .Prepend(0)
        .Distinct();

    public Valuation ValuationAt(ImmutableArray<Scalar> point) =>
        new(Symbols.Select((symbol, i) => new KeyValuePair<Symbol, Scalar>(symbol, point[i])));

    /// <summary>The value, and the size of its terms.</summary>
    public (double Value, double Scale) Measure(Scalar x, double[] point)
    {
        Effort.Spend(1 + (point.Length / 16) + (x.Terms.Length / 2));
        var (value, scale) = Approximation.WithScale(x, symbol => point[places[symbol]]);
        return (value.Real, scale);
    }

    /// <summary>How plain the violation is: the height below 0 as a fraction of the size of its terms. NaN when out of range.</summary>
    public double Depth(double[] point) => Measure(Height, point) is var (value, scale) && scale > 0 ? -value / scale : double.NaN;

    /// <summary>The wall's value, with noise taken for 0.</summary>
    public double Obstacle(double[] point) =>
        !Wall.IsZero && Measure(Wall, point) is var (value, scale) && value > Noise * scale ? value : 0;

    public bool SeemsInBounds(double[] point) => !point.Where((x, i) => x < bounds[i].Low || x > bounds[i].High).Any();

    public bool SeemsToMeetFacts(double[] point) => conditions.All(condition => Measure(condition, point).Value > 0.5);

    /// <summary>Whether a point is what is sought. Exact arithmetic settles what floating point leaves in doubt.</summary>
    public bool IsBelow(ImmutableArray<Scalar> point)
    {
        double[] near = Approximate(point);
        bool isInRange = near.All(x => Math.Abs(x) < 1 / Noise);
        double depth = isInRange ? Depth(near) : double.NaN;
        bool isOutside = point.Where((x, i) => x.AsRational is { } value && !Symbols[i].Bounds.Contains(value)).Any();
        if (depth < -Noise || isOutside || (isInRange && Obstacle(near) > 0))
        {
            return false;
        }

        if (depth > Noise && Wall.IsZero && conditions.Length == 0)
        {
            return true;
        }

        Effort.Spend(10 * point.Length);
        try
        {
            var values = ValuationAt(point);
            return (depth > Noise || Sign.OfConstant(values.Apply(Height)) < 0)
                && values.Meets(facts)
                && Sign.OfConstant(values.Apply(Wall)) == 0;
        }
        catch (UnsupportedException)
        {
            return false;
        }
    }
}
