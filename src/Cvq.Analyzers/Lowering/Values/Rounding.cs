using System.Globalization;
using System.Numerics;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Values;

/// <summary>
/// Keeps a proof on the path that the compiled method takes. A proof computes in real numbers, and beside each constant
/// goes the double that C# has for it. A function that jumps makes a whole step of the last bit, so there the double decides:
/// <c>(int)(0.29 * 100)</c> is 28.
/// </summary>
internal static class Rounding
{
    /// <summary>The size in bytes up to which a candidate keeps its fraction.</summary>
    private const int LongestFraction = 256;

    /// <summary>Candidates that are closer than this, in proportion, may be one real number.</summary>
    private const double Resolution = 1e-9;

    /// <summary>A function of numbers. <paramref name="y"/> is null for one that takes a single argument.</summary>
    public static Classical Apply(Function function, ValueKind kind, Classical x, Classical? y)
    {
        if (IsComparison(function))
        {
            (x, y) = (y!.IsWhole && y.Constant is null ? AsBound(x) : x, x.IsWhole && x.Constant is null ? AsBound(y) : y);
        }

        bool divides = function == Function.Divide || QuotientOf(function) is not null;
        if (divides && y!.Candidates is [{ Compiled: { Low: 0, High: 0 } }])
        {
            return Arithmetic.Exactly(function, kind, x, Real(0));
        }

        var value = Arithmetic.Exactly(function, kind, x, y);

        // Most of what an unrolled loop computes: one pair, for which the function has a value and no jump.
        if (function is Function.Add or Function.Subtract or Function.Multiply
            && value.Constant is not null && x.OnlyCandidate is { } first && y!.OnlyCandidate is { } second)
        {
            return Folded(value, Result(value, function, first, second), function, x, y);
        }

        var pairs = Pairs(x, y);
        if (!pairs.TrueForAll(pair => Doubles.IsDefined(function, pair.X.Compiled, pair.Y.Compiled) == true))
        {
            return pairs is [var only] ? Undefined(function, kind, only.X.Compiled, y is null ? null : only.Y.Compiled) : value;
        }

        if (Jumps(function) && !pairs.TrueForAll(pair => ExactStep(function, pair.X, pair.Y) == Step(function, pair.X, pair.Y)))
        {
            return Follow(function, kind, x, y);
        }

        return kind == ValueKind.Boolean || pairs.Count == 0 ? value : WithCandidates(value, function, pairs, x, y);
    }

    public static bool IsComparison(Function function) => function
        is Function.Less or Function.LessOrEqual or Function.Greater or Function.GreaterOrEqual or Function.Equal or Function.NotEqual;

    /// <summary>A number that every whole number compares with as it does with the double: 7.5 for <c>0.07 * 100</c>.</summary>
    public static Classical AsBound(Classical bound)
    {
        return bound.IsWhole || bound.Candidates.All(Agrees) ? bound : Select(bound, each => Real(Place(each.Compiled)));

        static bool Agrees(Candidate each) => each.Compiled.Low > int.MaxValue || each.Compiled.High < int.MinValue
            || (each.Exact is { } exact && Between(exact) == Place(each.Compiled));

        static Rational Between(Rational x) => x.IsInteger ? x : x.Floor() + Rational.Half;

        static Rational Place(Doubles x) => Agreed([Between(Rational.FromDouble(x.Low)), Between(Rational.FromDouble(x.High))]);
    }

    private static bool Jumps(Function function) =>
        IsComparison(function) || QuotientOf(function) is not null || function is Function.Truncate or Function.Floor or Function.Round;

    /// <summary>How a remainder makes a whole number of its quotient.</summary>
    private static Function? QuotientOf(Function function) => function switch
    {
        Function.Remainder => Function.Truncate,
        Function.IEEERemainder => Function.Round,
        _ => null,
    };

    private static List<(Candidate X, Candidate Y)> Pairs(Classical x, Classical? y)
    {
        var (xs, ys) = (x.Candidates, y?.Candidates ?? [default]);
        int count = xs.Count * ys.Count <= Candidate.Most ? xs.Count * ys.Count : 0;
        var pairs = new List<(Candidate, Candidate)>(count);
        for (int index = 0; index < count; index++)
        {
            pairs.Add((xs[index / ys.Count], ys[index % ys.Count]));
        }

        return pairs;
    }

    private static Rational? Exact(Function function, Candidate x, Candidate y) => x.Exact is { } a
        ? Arithmetic.Fold(function, a) ?? (y.Exact is { } b ? Arithmetic.Fold(function, a, b) : null)
        : null;

    /// <summary>The whole number that a jump comes to in real numbers: a truth value, a rounded number or a quotient.</summary>
    private static Rational? ExactStep(Function function, Candidate x, Candidate y) => QuotientOf(function) is { } round
        ? Exact(Function.Divide, x, y) is { } ratio ? Arithmetic.Fold(round, ratio) : null
        : Exact(function, x, y);

    /// <summary>The same in the compiled method.</summary>
    private static Rational Step(Function function, Candidate x, Candidate y)
    {
        if (QuotientOf(function) is { } round)
        {
            return Agreed(
                from a in Ends(x.Compiled)
                from b in Ends(y.Compiled)
                select Arithmetic.Fold(round, a / b)!.Value);
        }

        var step = Doubles.Apply(function, x.Compiled, y.Compiled);
        return step.IsCertain ? new BigInteger(step.Low) : throw Uncertain();

        static IEnumerable<Rational> Ends(Doubles x) => new[] { x.Low, x.High }.Distinct().Select(Rational.FromDouble);
    }

    private static Classical Follow(Function function, ValueKind kind, Classical x, Classical? y)
    {
        Classical At(Candidate a, Candidate b) => new(new Expression.Number(Step(function, a, b)), kind);
        var step = Select(x, a => y is null ? At(a, default) : Select(y, b => At(a, b)));
        if (QuotientOf(function) is null)
        {
            return step;
        }

        // C# takes a remainder without rounding, so its double is not that of x − n·y.
        var rest = Arithmetic.Exactly(Function.Subtract, kind, x, Arithmetic.Exactly(Function.Multiply, kind, step, y));
        var compiled = Pairs(x, y).Select(pair => Doubles.Apply(function, pair.X.Compiled, pair.Y.Compiled));
        return rest with { Candidates = [.. compiled.Select(each => new Candidate(rest.Constant, each))] };
    }

    /// <summary>What <paramref name="at"/> gives for the candidate that a value turns out to be.</summary>
    private static Classical Select(Classical value, Func<Candidate, Classical> at)
    {
        return Among([.. value.Candidates.OrderBy(each => each.Reach.Low)]);

        Classical Among(List<Candidate> sorted)
        {
            foreach (int split in Enumerable.Range(1, sorted.Count - 1).OrderBy(index => Math.Abs((2 * index) - sorted.Count)))
            {
                var (below, above) = (sorted.Take(split).Max(each => each.Reach.High), sorted[split].Reach.Low);
                if (above - below > Resolution * (1 + Math.Abs(below) + Math.Abs(above)))
                {
                    var isBelow = Arithmetic.Exactly(Function.Less, ValueKind.Boolean, value, Shortest((below / 2) + (above / 2)));
                    return Arithmetic.Conditional(isBelow, Among([.. sorted.Take(split)]), Among([.. sorted.Skip(split)]));
                }
            }

            return Agreed(sorted.Select(at));
        }
    }

    private static Classical WithCandidates(
        Classical value, Function function, List<(Candidate X, Candidate Y)> pairs, Classical x, Classical? y)
    {
        var results = pairs.ConvertAll(pair => Result(value, function, pair.X, pair.Y));
        return value.Constant is null ? value with { Candidates = [.. results.Distinct()] } : Folded(value, results[0], function, x, y);
    }

    private static Candidate Result(Classical value, Function function, Candidate x, Candidate y) =>
        Doubles.Apply(function, x.Compiled, y.Compiled) is { IsFinite: true } compiled
            ? new((value.Constant ?? Exact(function, x, y)) is { Size: <= LongestFraction } exact ? exact : null, compiled)
            : throw new LimitException("the limit of 1.8e308 in a double, past which C# has infinity", "Compute with smaller numbers");

    private static Classical Folded(Classical value, Candidate result, Function function, Classical x, Classical? y) =>
        value.Constant is { Size: 0 } constant && result == Candidate.Of(constant)
            ? value
            : value with { Candidates = [result], Spelling = Spelling.Of(function, x, y) };

    /// <summary>
    /// A function that has no value in the compiled method, on the arguments that it has there. It is then outside its domain in
    /// the proof too, which must show that no run comes to it.
    /// </summary>
    private static Classical Undefined(Function function, ValueKind kind, Doubles x, Doubles? y) =>
        Doubles.IsDefined(function, x, y ?? default) is null
            ? throw Uncertain()
            : Arithmetic.Exactly(function, kind, Shortest(x.High), y is { } second ? Shortest(second.High) : null);

    private static Classical Shortest(double value) => Real(Rational.ParseDecimal(value.ToString("R", CultureInfo.InvariantCulture)));

    private static T Agreed<T>(IEnumerable<T> results) => results.Distinct().ToList() is [var only] ? only : throw Uncertain();

    private static RefusalException Uncertain() => RefusalException.NotMeasurable(
        null,
        "a constant that lies on an edge, where its last bit decides a comparison, a rounding or a domain. That bit may differ "
        + "from one run or platform to another",
        "Round it with Math.Round first, or compare with a tolerance");
}
