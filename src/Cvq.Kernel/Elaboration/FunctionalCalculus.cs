using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Kernel.Elaboration;

/// <summary>A finite value, with where it was written.</summary>
internal sealed record Argument(TextRange Range, Operator Value)
{
    public static Argument Of(Node node, Context context) => new(node.Range, ValueTerms.Finite(node, context));
}

/// <summary>Functions of numbers and of operators that commute, each with its domain.</summary>
internal static class FunctionalCalculus
{
    public static Operator Call(string function, Argument x, Context context)
    {
        if (DomainOf(function, context.Source(x.Range)) is var (breach, clause, fault))
        {
            Forbid([Real(x, context)], v => breach(v[0]), clause, fault, context);
        }

        return function switch
        {
            "exp" when Spectrum.Diagonalise([x.Value], Facts.None) is null && OperatorExponential.Of(x.Value) is { } unitary => unitary,
            "exp" => Apply(x, Exponential.Of, context),
            "sin" => Apply(x, Functions.Sin, context),
            "cos" => Apply(x, Functions.Cos, context),
            "sinh" => Apply(x, Functions.Sinh, context),
            "cosh" => Apply(x, Functions.Cosh, context),
            "sqrt" => Apply(x, Root.Of, context),
            "log" => Apply(x, Log.Of, context),
            "tan" => Apply(x, Functions.Tan, context),
            "tanh" => Apply(Real(x, context), Functions.Tanh, context),
            "abs" => Apply(x, v => v.IsReal ? Functions.Abs(v) : Root.Of(v * v.Conjugate()), context),
            "erf" => Apply(Real(x, context), Erf.Of, context),
            "floor" => Apply(Real(x, context), Floor.Of, context),
            "round" => Apply(Real(x, context), Functions.Round, context),
            _ => throw new ArgumentOutOfRangeException(nameof(function), function, "Not a function of one argument."),
        };
    }

    public static Operator Call(string function, Argument x, Argument y, Context context)
    {
        Argument[] both = [Real(x, context), Real(y, context)];
        if (function == "mod")
        {
            Forbid([y], v => Condition.Zero(v[0]), $"{context.Source(y.Range)} is not 0", "A period cannot be 0.", context);
        }

        return Apply(both, v => function switch
        {
            "min" => Functions.Min(v[0], v[1]),
            "max" => Functions.Max(v[0], v[1]),
            "mod" => Functions.Mod(v[0], v[1]),
            _ => throw new ArgumentOutOfRangeException(nameof(function), function, "Not a function of two arguments."),
        }, context);
    }

    public static Operator Inverse(Argument x, Context context)
    {
        if (x.Value.Symbol.AsNumber is not { IsZero: false })
        {
            Forbid([x], v => IsZero(v[0]), $"{context.Source(x.Range)} is not 0", "This divides by zero.", context);
        }

        return Apply(x, Reciprocal.Of, context);
    }

    /// <summary>x^y, where y is not a small integer.</summary>
    public static Operator Power(Argument x, Argument y, Context context)
    {
        if (x.Value.Symbol.AsRational?.Sign > 0)
        {
            return Apply(y, exponent => Functions.Pow(x.Value.Symbol, exponent), context);
        }

        static Scalar Breach(Scalar x, Scalar y) =>
            (y.IsInteger ? 0 : Condition.Positive(-x)) + (Condition.Zero(x) * Condition.Positive(-y));

        Argument[] both = [Real(x, context), Real(y, context)];
        var (@base, exponent) = (context.Source(x.Range), context.Source(y.Range));
        string clause = y.Value.Symbol.AsRational is { IsInteger: false } known
            ? $"{@base} {(known.Sign > 0 ? ">=" : ">")} 0"
            : $"{@base} > 0, or else it is 0 and {exponent} >= 0, or negative and {exponent} is an integer";
        Forbid(both, v => Breach(v[0], v[1]), clause, $"This has no real power {exponent}. That needs {clause}.", context);
        return Apply(both, v => Functions.Pow(v[0], v[1]), context);
    }

    /// <summary>The argument, if it is self-adjoint.</summary>
    public static Argument Real(Argument x, Context context) => (x.Value.IsScalar ? x.Value.Symbol.IsReal : x.Value.IsSelfAdjoint)
        ? x
        : throw new FormulaException(x.Range, x.Value.IsScalar
            ? $"{context.Quote(x.Range)} is not real, and a real number is needed here."
            : $"{context.Quote(x.Range)} is not self-adjoint, and an observable is needed here.");

    public static Operator Apply(Argument x, Func<Scalar, Scalar> function, Context context) => Apply([x], v => function(v[0]), context);

    // Where the function is undefined the value counts as 0. A proviso shows that this never happens, or never matters.
    private static Operator Apply(Argument[] arguments, Func<IReadOnlyList<Scalar>, Scalar> function, Context context)
    {
        var values = arguments.Select(argument => argument.Value).ToList();
        Scalar Total(IReadOnlyList<Scalar> point) => Piecewise.WhereDefined(() => function(point));
        return values.TrueForAll(value => value.IsScalar) ? new(Total([.. values.Select(value => value.Symbol)]))
            : Spectrum.Diagonalise(values, Facts.None) is not null ? Spectrum.Apply(values, Total)
            : throw new UnsupportedException(
                $"a function of {string.Join(" and ", arguments.Select(argument => context.Quote(argument.Range)))} has no known form, "
                + "since that is not built from observables that commute");
    }

    private static (Func<Scalar, Scalar> Breach, string Clause, string Fault)? DomainOf(string function, string source) => function switch
    {
        "sqrt" => (x => Condition.Positive(-x), $"{source} >= 0", "This is negative, and has no square root."),
        "log" => (x => Condition.NonNegative(-x), $"{source} > 0", "This is not positive, and has no logarithm."),
        "tan" => (x => Condition.Zero(Functions.Cos(x)), $"cos({source}) is not 0", "The tangent has a pole here."),
        _ => null,
    };

    private static Scalar IsZero(Scalar x) => x.IsReal ? Condition.Zero(x)
        : x.Terms is [var term] && !term.Monomial.Exponent.IsZero ? IsZero(term.Monomial.WithoutExponential())
        : Condition.Zero(x.RealPart()) * Condition.Zero(x.ImaginaryPart());

    private static void Forbid(
        Argument[] arguments, Func<IReadOnlyList<Scalar>, Scalar> breach, string clause, string fault, Context context) =>
        context.Provisos.Forbid(arguments[0].Range, Apply(arguments, breach, context), clause, fault);
}
