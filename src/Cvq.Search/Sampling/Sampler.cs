using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Sampling;

/// <summary>
/// A fixed sequence of floating-point points in and near a region: simple values and boundaries first, extreme ones later.
/// </summary>
internal sealed class Sampler(Region region, IReadOnlyList<Symbol> symbols)
{
    /// <summary>The draws that keep to sizes at which floating point can be believed.</summary>
    public const int ModerateDraws = 40;

    private const int SimpleDraws = 12;
    private const double Tolerance = 1e-12;

    private static readonly double[] Simple = [0, 1, 0.5, 2, -1, 3, 0.1, -0.5, -2];
    private static readonly double[] Moderate =
        [.. Simple, 0.3, 10, 0.75, 1.5, 5, -3, Math.PI / 2, Math.PI, 0.01, -0.1, -10, 4, 0.9, 7, 100, -100];
    private static readonly double[] Extreme =
        [.. Moderate, Math.PI / 4, -Math.PI / 2, 2 * Math.PI, Math.PI / 3, 30, 1e3, -1e3, 1e-3, -1e-3, 1e6, 1e-6, 1e9, -1e9, 1e-9, 1e15];

    private static readonly double[] Fractions = [0.5, 0.1, 0.9, 0.25, 0.75, 0.01, 0.99];

    private readonly List<Inequality> inequalities =
        [.. region.Inequalities.Union(symbols.SelectMany(symbol => Inequality.Within(symbol, symbol.Bounds)))];

    public IReadOnlyList<Symbol> Symbols => symbols;

    public List<Endpoint>[] Limits { get; } = [.. symbols.Select(symbol => region.LimitsOf(symbol).ToList())];

    /// <summary>The point of an index. Each coordinate obeys the limits that the ones drawn before it fix.</summary>
    public double[] Draw(int index)
    {
        double[] point = [.. symbols.Select(_ => double.NaN)];
        for (int turn = 0; turn < point.Length; turn++)
        {
            int i = (turn + (index / SimpleDraws)) % point.Length;
            var options = Options(i, point, index < SimpleDraws ? Simple : index < ModerateDraws ? Moderate : Extreme);
            ulong choice = point.Length == 1 || index < 3 ? (ulong)index : Scramble(((ulong)index << 20) + (ulong)i);
            point[i] = options[(int)(choice % (ulong)options.Count)];
        }

        return point;
    }

    /// <summary>How far a point is from meeting the constraints; 0 if it seems to meet them.</summary>
    public double Violation(double[] point)
    {
        double total = 0;
        foreach (var (form, isStrict) in inequalities)
        {
            var (value, scale) = Approximation.WithScale(form, Approximation.Coordinates(symbols, point));
            bool holds = isStrict ? value.Real > Tolerance * scale : value.Real >= -Tolerance * scale / 100;
            total += holds && !double.IsNegativeInfinity(value.Real) ? 0
                : Approximation.IsFinite(value.Real) ? Tolerance + Math.Abs(value.Real)
                : double.PositiveInfinity;
        }

        return total;
    }

    /// <summary>Goes downhill from a point, keeping the integer coordinates whole.</summary>
    public (double[] Point, double Value) Descend(double[] start, Func<double[], double> objective, int evaluations)
    {
        double[] OnGrid(double[] point) => [.. point.Select((x, i) => symbols[i].IsInteger ? Math.Round(x) : x)];
        double leastStep = symbols.Any(symbol => symbol.IsInteger) ? 4 : 0;
        var (lowest, value) = Descent.From(start, point => objective(OnGrid(point)), evaluations, leastStep);
        return (OnGrid(lowest), value);
    }

    // The finaliser of SplitMix64.
    private static ulong Scramble(ulong x)
    {
        x = unchecked((x ^ (x >> 30)) * 0xBF58476D1CE4E5B9);
        x = unchecked((x ^ (x >> 27)) * 0x94D049BB133111EB);
        return x ^ (x >> 31);
    }

    private List<double> Options(int i, double[] point, double[] stock)
    {
        Effort.Spend(stock.Length / 2);
        var ends = Limits[i].Select(limit => (Limit: limit, At: Approximation.Of(limit.At, symbols, point).Real))
            .Where(end => Approximation.IsFinite(end.At)).ToList();
        double low = ends.Where(end => end.Limit.Direction > 0).Select(end => end.At).Append(double.NegativeInfinity).Max();
        double high = ends.Where(end => end.Limit.Direction < 0).Select(end => end.At).Append(double.PositiveInfinity).Min();
        var inside = Approximation.IsFinite(high - low)
            ? Fractions.Select(fraction => low + (fraction * (high - low)))
            : stock.Where(_ => ends.Count > 0).Select(step => Approximation.IsFinite(low) ? low + Math.Abs(step) : high - Math.Abs(step));
        bool IsAllowed(double x) => Approximation.IsFinite(x)
            && ends.TrueForAll(end => end.Limit.Direction * (x - end.At) is var gap && (gap > 0 || (gap == 0 && !end.Limit.IsStrict)));

        // Adding 0 turns −0 into 0.
        double OnGrid(double x) => symbols[i].IsInteger ? Math.Round(x) + 0.0 : x;
        double[] candidates = [.. stock.Take(Simple.Length), low, high, .. stock, .. inside];
        return [.. candidates.Select(OnGrid).Where(IsAllowed).Distinct().DefaultIfEmpty(0)];
    }
}
