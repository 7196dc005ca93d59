using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;
using Point = System.Collections.Immutable.ImmutableArray<Cvq.Algebra.Scalars.Scalar>;

namespace Cvq.Search.Witnesses.Families;

/// <summary>The first points to try in a landscape, in a fixed order with the simplest first.</summary>
internal static class StartingPoints
{
    private const int Singles = 8;
    private const int Mixtures = 16;
    private const int StartsWithEveryPattern = 3;
    private const int MostBreakpoints = 200;

    private static readonly Rational[] Stock = [0, 1, -1, 2, 0, 1, -2, 3, Rational.Half, -Rational.Half];

    public static IEnumerable<Point> Of(Landscape landscape, Problem problem)
    {
        var patterns = Patterns(landscape).Distinct().ToList();
        var starts = problem.Starts().Select(values => problem.Parameters.Select(parameter => values[parameter]).ToList());
        var simple = starts.SelectMany((values, turn) => patterns
            .Where((_, index) => turn < StartsWithEveryPattern || index == 1 || index == turn % patterns.Count)
            .Select(pattern => pattern.Concat(values).ToImmutableArray()));
        var atBreakpoints = starts.Take(StartsWithEveryPattern * 2).SelectMany(values => patterns.Take(2).SelectMany(pattern =>
            Breakpoints.Near([.. pattern, .. values], landscape).Take(MostBreakpoints)));
        return simple.Concat(atBreakpoints);
    }

    /// <summary>A small number that seems random, and is the same on every machine.</summary>
    public static int Scatter(int turn, int index, int choices) =>
        (int)(Fingerprint.Mix(Fingerprint.Mix(1UL, turn + 1), index + 1) % (ulong)choices);

    private static Scalar Fit(Rational wanted, Symbol unknown)
    {
        var x = unknown.IsInteger ? wanted.Floor() : wanted;
        return unknown.Bounds.Contains(x) ? x : unknown.Bounds.Contains(-x) ? -x : Scalar.One;
    }

    private static IEnumerable<ValueList<Scalar>> Patterns(Landscape landscape)
    {
        var unknowns = landscape.Symbols.Take(landscape.UnknownCount).ToList();
        ValueList<Scalar> Pattern(Func<int, Rational> value) => [.. unknowns.Select((unknown, i) => Fit(value(i), unknown))];

        yield return Pattern(_ => 0);
        foreach (int size in new[] { 1, -1, 3 })
        {
            for (int chosen = 0; chosen < Math.Min(Singles, unknowns.Count); chosen++)
            {
                yield return Pattern(i => i == chosen ? size : 0);
            }

            yield return Pattern(_ => size);
        }

        for (int turn = 0; turn < Mixtures && unknowns.Count > 0; turn++)
        {
            yield return Pattern(i => Stock[Scatter(turn, i, Stock.Length)]);
        }
    }
}
