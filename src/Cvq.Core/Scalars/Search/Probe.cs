using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Scalars.Search;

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

    public static Outlook Of(Goal goal)
    {
        var outlook = Outlook.Clear;
        List<Symbol> symbols = [.. goal.Symbols];
        foreach (var (point, value, scale) in Samples(goal.Value, goal.Region, symbols))
        {
            bool touches = Math.Abs(value) <= Rounding * scale && point.All(x => Math.Abs(x) < 4);
            if (value < -Tolerance * scale || (touches && goal.IsStrict && VanishesAt(goal.Value, symbols, point)))
            {
                return Outlook.False;
            }

            outlook = touches ? Outlook.Tight : outlook;
        }

        return outlook;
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
        for (int index = 0; index < (symbols.Count == 0 ? 1 : Sampler.ModerateDraws); index++)
        {
            double[] point = sampler.Draw(index);
            if (sampler.Violation(point) == 0 && Estimate.WithScale(x, Estimate.Coordinates(symbols, point)) is var (value, scale) && Estimate.IsFinite(scale))
            {
                yield return (point, value.Real, scale);
            }
        }
    }

    private static bool VanishesAt(Scalar x, List<Symbol> symbols, double[] point) => Effort.Attempt(
        long.MaxValue,
        () => x.Substitute(symbols.Zip(point, (symbol, at) => (symbol, at)).ToDictionary(pair => pair.symbol, pair => (Scalar)Rational.FromDouble(pair.at))).Vanishes);
}
