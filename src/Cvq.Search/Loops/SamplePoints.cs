using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Loops;

/// <summary>Rough means of some operators: their symbols at basis labels and points of phase space, near the guards and far out.</summary>
internal static class SamplePoints
{
    private const int Count = 240, ParameterValues = 12;

    private static readonly ImmutableArray<double> Distances = [0, 1, 2, 3, 4, 6, 10, 30, 300, 10_000];

    /// <summary>For each point, the value of each operator.</summary>
    public static IEnumerable<double[]> Values(IReadOnlyList<Operator> operators, Facts facts)
    {
        var symbols = operators.Select(each => each.Symbol).ToList();
        foreach (var mode in operators.SelectMany(each => each.Registers)
            .Distinct().Where(mode => symbols.Any(x => Representation.IsOnLadder(x, mode))).ToList())
        {
            symbols = symbols.ConvertAll(symbol => Representation.OnLadder(symbol, mode, facts));
        }

        symbols = symbols.ConvertAll(symbol =>
            symbol.Where(monomial => !monomial.Symbols.Any(x => x is Coordinate { Role: Role.Step or Role.X or Role.Y })));
        var unknowns = symbols.SelectMany(symbol => symbol.Symbols).Distinct().OrderBy(symbol => symbol).ToList();
        var guards = symbols.SelectMany(symbol => symbol.Terms).SelectMany(term => term.Monomial.Indicators).Distinct().ToList();
        var axes = unknowns.OfType<Coordinate>().Select(x => (Symbol: (Symbol)x, Values: Axis(x, guards))).ToList();
        var parameters = unknowns.FindAll(symbol => symbol is not Coordinate);
        List<double[]> settings = parameters.Count == 0
            ? [[]] : [.. Points.Meeting(facts, parameters).Take(ParameterValues).Select(each => each.ToPoint(parameters))];
        List<Symbol> order = [.. axes.Select(axis => axis.Symbol), .. parameters];
        return Choices([.. axes.Select(axis => axis.Values.Count), settings.Count])
            .Select(choice => axes.Select((axis, j) => axis.Values[choice[j]]).Concat(settings[choice[^1]]).ToArray())
            .Select(point => symbols.Select(symbol => Approximation.Of(symbol, order, point).Real).ToArray())
            .Where(values => values.All(value => Math.Abs(value) < 1e30));
    }

    private static List<double> Axis(Coordinate x, List<Indicator> guards)
    {
        if (x.IsPauli)
        {
            return [1, -1];
        }

        double[] nudges = x.IsInteger ? [0, -1, 1] : [-1e-3, 1e-3, -0.5, 0.5];
        var edges = from guard in guards
                    where x.Equals(guard.Form.AsSymbol)
                    from end in new[] { guard.Extent.Low, guard.Extent.High }
                    where end is not null
                    from nudge in nudges
                    select end.Value.ToDouble() + nudge;
        var spread = Distances.SelectMany(distance =>
            x.IsInteger ? [distance, -distance] : new[] { distance, -distance, distance + 0.5, -distance - 0.5 });
        return [.. spread.Concat(edges).Distinct().Where(value => x.Bounds.Contains(Rational.FromDouble(value)))];
    }

    // The whole grid if it is small, and otherwise a fixed scatter that favours the first values of each axis.
    private static IEnumerable<int[]> Choices(int[] sizes)
    {
        double total = sizes.Aggregate(1.0, (product, size) => product * size);
        ulong state = 1;
        int Draw(int size) => (int)(((state = unchecked((state * 6364136223846793005) + 1442695040888963407)) >> 33) % (ulong)size);
        for (int n = 0; n < Math.Min(total, Count); n++)
        {
            int rest = n;
            int Digit(int size)
            {
                rest = Math.DivRem(rest, size, out int digit);
                return digit;
            }

            yield return [.. sizes.Select(size => total <= Count ? Digit(size) : Draw(n % 2 == 0 ? size : Math.Min(size, 1 + (n / 16))))];
        }
    }
}
