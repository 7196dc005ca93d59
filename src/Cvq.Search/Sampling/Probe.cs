using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Sampling;

/// <summary>What samples suggest about a goal.</summary>
internal enum Outlook
{
    /// <summary>It held with room to spare.</summary>
    Clear,

    /// <summary>The value touched 0, so intervals will not prove it.</summary>
    Tight,

    /// <summary>It failed, so no effort should go into it.</summary>
    False,
}

/// <summary>Tries a goal at a few points before the prover works on it.</summary>
internal static class Probe
{
    private const double Tolerance = 1e-10;
    private const double Rounding = 1e-15;
    private const double Near = 4;
    private const int MostChecks = 3;
    private const int Descents = 3;
    private const int StepsOfDescent = 150;

    public static Outlook Of(Goal goal)
    {
        var (outlook, checks) = (Outlook.Clear, MostChecks);
        List<Symbol> symbols = [.. goal.Symbols];
        foreach (var (point, value, scale) in Samples(goal.Value, goal.Region, symbols))
        {
            bool isNear = point.All(x => Math.Abs(x) < Near), touches = isNear && Math.Abs(value) <= Rounding * scale;
            if ((value < -Tolerance * scale && (isNear || !MayBeRounding(goal, symbols, point)))
                || (value <= Tolerance * scale && checks-- > 0 && FailsAt(goal, symbols, point)))
            {
                return Outlook.False;
            }

            outlook = touches ? Outlook.Tight : outlook;
        }

        return outlook;
    }

    /// <summary>A longer search for a point at which the goal fails: extreme values, and descents from the narrowest margins.</summary>
    public static bool Breaks(Goal goal)
    {
        List<Symbol> symbols = [.. goal.Symbols];
        var sampler = new Sampler(goal.Region, symbols);
        double Margin(double[] point) =>
            sampler.Violation(point) == 0
            && Approximation.WithScale(goal.Value, Approximation.Coordinates(symbols, point)) is var (value, scale)
                ? value.Real / (scale + double.Epsilon)
                : double.NaN;

        // A zero with higher ground on both sides is a true one, where a mere approach to 0 ends at a boundary or on a plateau.
        // Far out it may also be the floor of a valley that only tends to 0.
        bool IsValley(double[] point) => point.All(x => Math.Abs(x) < 2 * Near) && Enumerable.Range(0, point.Length).Any(i =>
            !symbols[i].IsInteger
            && new[] { -1e-3, 1e-3 }.All(step => Margin([.. point.Select((x, j) => j == i ? x + step : x)]) > Tolerance));

        return Enumerable.Range(0, 2 * Sampler.ModerateDraws).Select(sampler.Draw)
            .Select(point => (Point: point, Margin: Margin(point)))
            .Where(start => Approximation.IsFinite(start.Margin))
            .OrderBy(start => start.Margin)
            .Take(Descents)
            .Select(start => sampler.Descend(start.Point, Margin, StepsOfDescent))
            .Where(end => end.Value <= Tolerance && end.Point.All(Approximation.IsFinite))
            .Any(end => FailsAt(goal, symbols, end.Point) || (goal.IsStrict && end.Value <= Rounding && IsValley(end.Point)));
    }

    /// <summary>The sign that x seems to keep where it is not 0; 0 if it seems to have both.</summary>
    public static int SignOf(Scalar x, Region region)
    {
        var signs = Samples(x, region, [.. x.Symbols.Union(region.Symbols)])
            .Where(sample => Math.Abs(sample.Value) > Tolerance * sample.Scale)
            .Select(sample => Math.Sign(sample.Value));
        return signs.Distinct().Take(2).ToList() is [var only] ? only : 0;
    }

    private static IEnumerable<(double[] Point, double Value, double Scale)> Samples(Scalar x, Region region, List<Symbol> symbols)
    {
        var sampler = new Sampler(region, symbols);
        var seen = new HashSet<ValueList<double>>();
        for (int index = 0; index < (symbols.Count == 0 ? 1 : Sampler.ModerateDraws); index++)
        {
            double[] point = sampler.Draw(index);
            if (seen.Add([.. point]) && sampler.Violation(point) == 0
                && Approximation.WithScale(x, Approximation.Coordinates(symbols, point)) is var (value, scale)
                && Approximation.IsFinite(scale))
            {
                yield return (point, value.Real, scale);
            }
        }
    }

    // Far out, rounding alone can change the sign of a divisor, or make a constraint such as tanh x ≥ 1 seem to hold.
    private static bool MayBeRounding(Goal goal, List<Symbol> symbols, double[] point)
    {
        bool IsNearlyZero(Scalar x) => !Domain.IsLinear(x)
            && Approximation.WithScale(x, Approximation.Coordinates(symbols, point)) is var (value, scale)
            && value.Magnitude < Tolerance * scale;
        var divisors = goal.Value.Atoms.OfType<Reciprocal>().Select(reciprocal => reciprocal.Divisor);
        return goal.Region.Inequalities.Select(inequality => inequality.Value).Concat(divisors).Any(IsNearlyZero);
    }

    // Floating point cannot tell a near miss from a tight inequality, and intervals at the point often can.
    private static bool FailsAt(Goal goal, List<Symbol> symbols, double[] point)
    {
        var box = symbols.Select((symbol, i) => (symbol, i))
            .ToDictionary(pair => pair.symbol, pair => Interval.Of(Rational.FromDouble(point[pair.i]), 128));
        var enclosure = new Enclosure(box, 128);
        return goal.Region.Inequalities.Prepend(new(-goal.Value, !goal.IsStrict))
            .All(inequality => enclosure.Of(inequality.Value).Re.Lower.Sign >= (inequality.IsStrict ? 1 : 0));
    }
}
