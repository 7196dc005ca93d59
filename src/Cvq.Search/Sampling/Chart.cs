using System.Globalization;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Sampling;

/// <summary>Coordinates on a part of a region: its equations are solved for some symbols, and the others are free.</summary>
internal sealed class Chart
{
    public const int MostDigits = 17;

    private const int MostSolutions = 4;

    private readonly IReadOnlyList<Symbol> symbols;
    private readonly ImmutableDictionary<Symbol, Scalar> solved;

    private Chart(Region region, IReadOnlyList<Symbol> symbols, ImmutableDictionary<Symbol, Scalar> solved) =>
        (this.symbols, this.solved, Sampler) = (symbols, solved, new(region, [.. symbols.Where(symbol => !solved.ContainsKey(symbol))]));

    /// <summary>Draws the free coordinates.</summary>
    public Sampler Sampler { get; }

    public static IEnumerable<Chart> Of(Region region, IReadOnlyList<Symbol> symbols)
    {
        var pending = new Stack<(Region, ImmutableDictionary<Symbol, Scalar>)>([(region, ImmutableDictionary<Symbol, Scalar>.Empty)]);
        while (pending.Count > 0)
        {
            var (part, solved) = pending.Pop();
            var solutions = Equalities.Zeros(part).Take(1).SelectMany(zero => Solutions(zero, part)).Take(MostSolutions).Reverse().ToList();
            if (solutions.Count == 0 && !part.IsEmpty)
            {
                yield return new(part, symbols, solved);
            }

            foreach (var (symbol, value, rest) in solutions)
            {
                var earlier = Effort.Attempt(
                    Shares.Unlimited,
                    () => solved.ToImmutableDictionary(pair => pair.Key, pair => pair.Value.Substitute(symbol, value))).Value;
                if (earlier is not null)
                {
                    pending.Push((rest, earlier.Add(symbol, value)));
                }
            }
        }
    }

    /// <summary>The values of all the symbols at some free coordinates.</summary>
    public double[] Expand(double[] free)
    {
        var valueOf = Approximation.Coordinates(Sampler.Symbols, free);
        double ValueOf(Symbol symbol) =>
            solved.TryGetValue(symbol, out var value) ? Approximation.Of(value, valueOf).Real : valueOf(symbol);
        return [.. symbols.Select(ValueOf)];
    }

    /// <summary>Exact values near a point: a limit or a multiple of π that it sits on, or else decimals of so many digits.</summary>
    public Valuation? Exact(double[] free, int digits) => !free.All(Approximation.IsFinite) ? null : Effort.Attempt(Shares.Unlimited, () =>
    {
        var values = new Dictionary<Symbol, Scalar>();
        foreach (var (x, i) in free.Select((x, i) => (x, i)))
        {
            var symbol = Sampler.Symbols[i];
            var landmarks = Sampler.Limits[i].Where(limit => !limit.IsStrict && limit.At.Symbols.All(values.ContainsKey))
                .Select(limit => limit.At.Substitute(values))
                .Append(Math.Abs(x) < 100 ? (long)Math.Round(x * 12 / Math.PI) * Scalar.Pi / 12 : 0);
            values[symbol] = symbol.IsInteger
                ? (Rational)(Decimal(x, digits) + Rational.Half).Floor()
                : landmarks.FirstOrDefault(landmark => Math.Abs(Approximation.Of(landmark).Real - x) <= 1e-15 * Math.Abs(x))
                    ?? Decimal(x, digits);
        }

        return new Valuation(values.Concat(solved.ToDictionary(pair => pair.Key, pair => pair.Value.Substitute(values))));
    }).Value;

    // To so many significant digits; for none, to an integer.
    private static Rational Decimal(double x, int digits) => digits == 0
        ? Rational.FromDouble(Math.Round(x))
        : Rational.ParseDecimal(x.ToString(FormattableString.Invariant($"E{digits - 1}"), CultureInfo.InvariantCulture));

    // A real symbol is solved for first, since a value for an integer one must also turn out whole.
    private static IEnumerable<(Symbol Symbol, Scalar Value, Region Remaining)> Solutions(Scalar zero, Region region) => zero.Symbols
        .OrderBy(symbol => symbol.IsInteger)
        .SelectMany(symbol => Effort.Attempt(Shares.Unlimited, () => Solve(zero, symbol, region)).Value ?? []);

    private static List<(Symbol Symbol, Scalar Value, Region Remaining)> Solve(Scalar zero, Symbol symbol, Region region)
    {
        var others = region.Where(constraint => constraint.Extent.Point is not { } at || constraint.Form - at != zero);
        zero = Fraction.Of(zero).Numerator;
        if (zero.Terms is [var first, var second] && (first.Monomial.Exponent - second.Monomial.Exponent) is var gap
            && gap.Mentions(symbol) && gap.IsReal)
        {
            // A·e^x + B·e^y = 0 where x − y = log(−B/A).
            static Scalar Weight(Term term) => term with { Monomial = term.Monomial.WithoutExponential() };
            zero = gap - Log.Of(-Weight(second) / Weight(first));
        }

        if (Quadratic.Of(zero, symbol) is not { } equation)
        {
            return [];
        }

        var roots = equation.Roots();
        var whereReal = others.And(equation.Discriminant, Extent.Closed(0, null));
        return [.. roots.Select(root => (symbol, root, whereReal.Substitute(symbol, root)))];
    }
}
