using Cvq.Algebra.Scalars;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Blackbird.Values;

/// <summary>Blackbird's functions. As in NumPy, a real argument never gives a complex result.</summary>
internal static class Intrinsics
{
    private static readonly Number I = new(0, 1, NumberKind.Complex);

    private static readonly Dictionary<string, Func<Number, Value>> All = new()
    {
        ["exp"] = z => z.Exp(),
        ["sqrt"] = Sqrt,
        ["sin"] = Sin,
        ["cos"] = Cos,
        ["tan"] = z => z.Im.IsZero ? (Number)z.Re.Apply("Tan", Functions.Tan) : Sin(z) / Cos(z),
        ["sinh"] = z => -I * Sin(I * z),
        ["cosh"] = z => Cos(I * z),
        ["tanh"] = z => z.Im.IsZero ? (Number)z.Re.Apply("Tanh", Functions.Tanh) : -I * Sin(I * z) / Cos(I * z),
        ["log"] = OfReal(Log),
        ["arcsinh"] = OfReal(x => Log(x + Root((x * x) + 1))),
        ["arccosh"] = OfReal(x => Log(x + Root((x * x) - 1))),
        ["arctanh"] = OfReal(x => Log((1 + x) / (1 - x)) / Real.Of(2)),
        ["arcsin"] = OfReal(x => Plain(Angle.Of(Root(1 - (x * x)), x))),
        ["arccos"] = OfReal(x => Plain(Angle.Of(x, Root(1 - (x * x))))),
        ["arctan"] = OfReal(x => Plain(Angle.Of(1 / Root(1 + (x * x)), x / Root(1 + (x * x))))),
    };

    public static Value Apply(string name, Value argument) => (name, argument) switch
    {
        ("cos", Angle.Direction angle) => (Number)angle.Cos,
        ("sin", Angle.Direction angle) => (Number)angle.Sin,
        _ when All.TryGetValue(name, out var function) => Typed(function, argument.AsNumber($"The argument of {name}")),
        _ => throw new RefusalException($"Blackbird has no function '{name}'. "
            + (Misspelling.Nearest(name, All.Keys) is { } meant ? $"Did you mean '{meant}'?" : $"It has {string.Join(", ", All.Keys)}.")),
    };

    private static Value Typed(Func<Number, Value> function, Number z) => function(z) switch
    {
        Number number => number with { Kind = z.Kind == NumberKind.Complex ? NumberKind.Complex : NumberKind.Float },
        var angle => angle,
    };

    private static Func<Number, Value> OfReal(Func<Real, Value> function) => z => function(z.AsReal("The argument of this function"));

    private static Value Plain(Angle angle) => angle is Angle.Radians radians ? (Number)radians.Size : angle;

    private static Number Sin(Number z) => new(z.Re.Sin() * z.Im.Cosh(), z.Re.Cos() * z.Im.Sinh(), z.Kind);

    private static Number Cos(Number z) => new(z.Re.Cos() * z.Im.Cosh(), -z.Re.Sin() * z.Im.Sinh(), z.Kind);

    private static Number Log(Real x) => x.Sign <= 0 ? throw Outside() : x.Log();

    private static Real Root(Real x) => x.Sign < 0 ? throw Outside() : x.Sqrt();

    /// <summary>The principal root of x + iy is √((|z| + x)/2) ± i·√((|z| − x)/2), with the sign of y.</summary>
    private static Number Sqrt(Number z) => (z.Kind, z.Im.Sign, z.Re.Sign) switch
    {
        (NumberKind.Complex, 0, < 0) => I * (-z.Re).Sqrt(),
        (_, 0, _) => Root(z.Re),
        (_, { } sign, _) => new(((z.Norm().Sqrt() + z.Re) / 2).Sqrt(), sign * ((z.Norm().Sqrt() - z.Re) / 2).Sqrt(), z.Kind),
        _ => throw new RefusalException("The root of a complex number needs the sign of its imaginary part. Write it with exp."),
    };

    private static RefusalException Outside() => new("This function has no real value at its argument.");
}
