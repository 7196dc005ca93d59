using System.Numerics;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Values;

/// <summary>Builds expressions. One on fractions is computed at once if it is defined and a fraction; all others stay as written.</summary>
internal static class Arithmetic
{
    private const int LargestFoldedExponent = 64;

    /// <summary>Counters and indexes are most of what an unrolled loop computes, and share these.</summary>
    private static readonly Expression.Number[] SmallIntegers = [.. Enumerable.Range(0, 1024).Select(each => new Expression.Number(each))];

    public static Classical Pi { get; } =
        new(new Expression.Call(Function.Pi, []), ValueKind.Real) { Candidates = [new(null, Doubles.Just(Math.PI))] };

    /// <summary>A function as C# computes it. Nothing rounds in truth values, nor in ints that are known.</summary>
    public static Classical Apply(Function function, ValueKind kind, Classical x, Classical? y = null)
    {
        bool isInInts = x.Kind != ValueKind.Real && (y ?? x).Kind != ValueKind.Real && kind != ValueKind.Real;
        return function is Function.Not or Function.And or Function.Or
            || (isInInts && (kind == ValueKind.Boolean || (x.Constant is not null && (y ?? x).Constant is not null)))
                ? Exactly(function, kind, x, y)
                : Rounding.Apply(function, kind, x, y);
    }

    /// <summary>A function on real numbers.</summary>
    public static Classical Exactly(Function function, ValueKind kind, Classical x, Classical? y)
    {
        if (x.Constant is { } a && (y is null ? Fold(function, a) : y.Constant is { } b ? Fold(function, a, b) : null) is { } result)
        {
            return new(Number(result), kind);
        }

        // The IR has no types, and its division is real: x/1 tells a reader that this is no arithmetic of ints, which overflows.
        bool looksInInts = kind == ValueKind.Real && function is Function.Add or Function.Subtract or Function.Multiply
            && LooksInt(x) && LooksInt(y!);
        var first = looksInInts ? new Expression.Call(Function.Divide, [x.Spelt, SmallIntegers[1]]) : x.Spelt;
        return new(new Expression.Call(function, y is null ? [first] : [first, y.Spelt]), kind)
        {
            IsWhole = function is Function.Floor or Function.Round,
        };

        static bool LooksInt(Classical value) =>
            value.Constant is { } number ? IsInt(number) : value is { Kind: ValueKind.Integer, Candidates.Count: 0 };
    }

    public static bool IsInt(Rational number) => number.IsInteger && (number.Size == 0 || number == int.MinValue);

    public static Classical Compare(Function relation, Classical x, Classical y) => Apply(relation, ValueKind.Boolean, x, y);

    public static Classical Not(Classical x) => Apply(Function.Not, ValueKind.Boolean, x);

    public static Classical And(Classical x, Classical y) => Conditional(x, y, False);

    public static Classical Or(Classical x, Classical y) => Conditional(x, True, y);

    public static Classical Conditional(Classical condition, Classical then, Classical otherwise) => condition.Constant switch
    {
        { } known => known.IsZero ? otherwise : then,
        _ when then == True && otherwise == False => condition,
        _ when otherwise == False => Apply(Function.And, ValueKind.Boolean, condition, then),
        _ when then == True => Apply(Function.Or, ValueKind.Boolean, condition, otherwise),
        _ => Either(new Expression.Call(Function.Conditional, [condition.Expression, then.Spelt, otherwise.Spelt]), then, otherwise),
    };

    /// <summary>An expression that equals one of two values, with what is known of both.</summary>
    public static Classical Either(Expression expression, Classical x, Classical y)
    {
        var (xs, ys) = x.Kind == ValueKind.Boolean ? default : (x.Candidates, y.Candidates);
        return new(expression, CommonKind(x, y))
        {
            IsFromQubits = x.IsBit && y.IsBit,
            Candidates = xs.Count > 0 && ys.Count > 0 && xs.Count + ys.Count <= Candidate.Most ? [.. xs.Union(ys)] : [],
        };
    }

    public static ValueKind CommonKind(Classical x, Classical y) => x.Kind == y.Kind ? x.Kind : ValueKind.Real;

    public static Rational? Fold(Function function, Rational x) => function switch
    {
        Function.Negate => -x,
        Function.Not => Truth(x.IsZero),
        Function.Truncate => Truncate(x),
        Function.Abs => x.Abs(),
        Function.Floor => x.Floor(),
        Function.Round => Round(x),
        Function.Sqrt when x is { IsInteger: true, Sign: >= 0, Size: 0 }
            && (long)Math.Sqrt(x.ToDouble()) is var root && root * root == x => root,
        _ => null,
    };

    public static Rational? Fold(Function function, Rational x, Rational y) => function switch
    {
        Function.Add => x + y,
        Function.Subtract => x - y,
        Function.Multiply => x * y,
        Function.Divide when !y.IsZero => x / y,
        Function.Remainder when x.IsInteger && y is { IsInteger: true, IsZero: false } => x.Numerator % y.Numerator,
        Function.Remainder when !y.IsZero => x - (y * Truncate(x / y)),
        Function.IEEERemainder when !y.IsZero => x - (y * Round(x / y)),
        Function.Min => Rational.Min(x, y),
        Function.Max => Rational.Max(x, y),
        Function.Pow when y.IsInteger && y.Abs() <= LargestFoldedExponent && (!x.IsZero || y.Sign >= 0) => x.Pow((int)y.Numerator),
        Function.Less => Truth(x < y),
        Function.LessOrEqual => Truth(x <= y),
        Function.Greater => Truth(x > y),
        Function.GreaterOrEqual => Truth(x >= y),
        Function.Equal => Truth(x == y),
        Function.NotEqual => Truth(x != y),
        Function.And => Truth(!x.IsZero && !y.IsZero),
        Function.Or => Truth(!x.IsZero || !y.IsZero),
        _ => null,
    };

    private static Expression.Number Number(Rational value)
    {
        if (value is { IsInteger: true, Sign: >= 0 } && value.Numerator < SmallIntegers.Length)
        {
            return SmallIntegers[(int)value.Numerator];
        }

        // A byte holds 2.4 decimal digits.
        Limit.Digits.Check(value.Size * 12L / 5);
        return new(value);
    }

    private static Rational Truth(bool holds) => holds ? Rational.One : Rational.Zero;

    private static Rational Truncate(Rational x) => x.Numerator / x.Denominator;

    private static BigInteger Round(Rational x)
    {
        var above = x + Rational.Half;
        return above.IsInteger && !above.Numerator.IsEven ? above.Numerator - 1 : above.Floor();
    }
}
