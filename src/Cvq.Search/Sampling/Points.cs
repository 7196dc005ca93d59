using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Sampling;

/// <summary>
/// Searches for values of symbols. Every valuation that it yields has been checked exactly to meet the facts, and covers their
/// symbols as well as those asked for. Finding none shows nothing.
/// </summary>
public static class Points
{
    private const int MostCharts = 16;
    private const int Draws = 160;
    private const int Descents = 4;
    private const int StepsPerSymbol = 120;
    private const int MostSteps = 1000;

    /// <summary>A finite sequence of distinct valuations, the simplest first.</summary>
    public static IEnumerable<Valuation> Meeting(Facts facts, IEnumerable<Symbol> symbols) => Distinct(
        Starts(facts, [.. symbols.Union(facts.Symbols)])
            .Select(start => Shortest(start.Chart, start.Point, [12, Chart.MostDigits], facts, _ => true)));

    /// <summary>A valuation that meets the facts, if one is found.</summary>
    public static Valuation? Example(Facts facts) => Meeting(facts, []).FirstOrDefault();

    /// <summary>
    /// Valuations at which an objective seems negative: first the simple points, then the ends of descents from the lowest of
    /// them, each rounded to the fewest digits that keep it negative. NaN marks a point to avoid.
    /// </summary>
    /// <param name="facts">What the values must meet.</param>
    /// <param name="symbols">The objective's arguments, in order.</param>
    /// <param name="objective">It is called some thousands of times if it is nowhere negative.</param>
    public static IEnumerable<Valuation> Minimise(Facts facts, IReadOnlyList<Symbol> symbols, Func<double[], double> objective)
    {
        List<Symbol> all = [.. symbols, .. facts.Symbols.Except(symbols)];
        double At(Chart chart, double[] free) => objective([.. chart.Expand(free).Take(symbols.Count)]);
        Valuation? Rounded(Chart chart, double[] free) =>
            Shortest(chart, free, Enumerable.Range(0, Chart.MostDigits + 1), facts, exact => objective(exact.ToPoint(symbols)) < 0);

        IEnumerable<Valuation?> Candidates()
        {
            var tried = new List<(Chart Chart, double[] Point, double Value)>();
            foreach (var (chart, point) in Starts(facts, all))
            {
                tried.Add((chart, point, At(chart, point)));
                yield return tried[^1].Value < 0 ? Rounded(chart, point) : null;
            }

            // The lowest points often lie far out on one plateau, so the first few, which are moderate, get a turn too.
            var usable = tried.FindAll(start => Approximation.IsFinite(start.Value) && start.Point.Length > 0);
            foreach (var (chart, start, _) in usable.OrderBy(start => start.Value).Take(Descents).Union(usable.Take(Descents)))
            {
                var (point, value) = Descend(chart, start, free => chart.Sampler.Violation(free) == 0 ? At(chart, free) : double.NaN);
                yield return value < 0 ? Rounded(chart, point) : null;
            }
        }

        return Distinct(Candidates());
    }

    private static IEnumerable<Valuation> Distinct(IEnumerable<Valuation?> valuations)
    {
        var seen = new HashSet<ValueList<Scalar>>();
        foreach (var valuation in valuations.OfType<Valuation>().Where(next => seen.Add([.. next.Values.Values])))
        {
            yield return valuation;
        }
    }

    private static Valuation? Shortest(Chart chart, double[] point, IEnumerable<int> lengths, Facts facts, Predicate<Valuation> suits) =>
        Distinct(lengths.Select(digits => chart.Exact(point, digits))).FirstOrDefault(exact => exact.Meets(facts) && suits(exact));

    private static (double[] Point, double Value) Descend(Chart chart, double[] start, Func<double[], double> objective) =>
        chart.Sampler.Descend(start, objective, Math.Min(MostSteps, StepsPerSymbol * start.Length));

    /// <summary>Points that seem to meet the facts. A chart whose draws all miss is searched by descent on the violation.</summary>
    private static IEnumerable<(Chart Chart, double[] Point)> Starts(Facts facts, List<Symbol> symbols)
    {
        List<Chart> Charts() => [.. facts.Regions.SelectMany(region => Chart.Of(region, symbols)).Take(MostCharts)];
        var charts = Effort.Attempt(Shares.Unlimited, Charts).Value ?? [];
        var drawn = charts.ConvertAll(_ => new List<(double[] Point, double Violation)>());
        for (int index = 0; index < Draws; index++)
        {
            for (int c = 0; c < charts.Count; c++)
            {
                double[] point = charts[c].Sampler.Draw(index);
                if (!drawn[c].Exists(earlier => earlier.Point.SequenceEqual(point)))
                {
                    drawn[c].Add((point, charts[c].Sampler.Violation(point)));
                    if (drawn[c][^1].Violation == 0)
                    {
                        yield return (charts[c], point);
                    }
                }
            }
        }

        var missed = charts.Zip(drawn, (chart, draws) => (chart, draws)).Where(pair => pair.draws.TrueForAll(draw => draw.Violation > 0));
        foreach (var (chart, misses) in missed)
        {
            foreach (var (start, _) in misses.OrderBy(miss => miss.Violation).Take(Descents).Union(misses.Take(Descents)))
            {
                var point = Descend(chart, start, chart.Sampler.Violation).Point;
                var rounded = Shortest(chart, point, Enumerable.Range(0, Chart.MostDigits + 1), facts, _ => true);
                if (rounded is not null)
                {
                    yield return (chart, rounded.ToPoint(chart.Sampler.Symbols));
                }
            }
        }
    }
}
