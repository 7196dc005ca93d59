using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Cli.Blackbird.Values;

/// <summary>How tightly the outermost operator of a C# expression holds its operands.</summary>
internal enum Binding
{
    Sum,
    Product,
    Sign,
    Atom,
}

/// <summary>A real number as a C# expression. Two literals are always folded, so C# never divides one <c>int</c> by another.</summary>
/// <param name="Code">The expression.</param>
/// <param name="Binding">Where it needs brackets.</param>
/// <param name="Exact">Its value, when it is a constant that is not too intricate.</param>
internal sealed record Real(string Code, Binding Binding, Scalar? Exact)
{
    private const int LongestCode = 20_000;
    private const int StepsForOneValue = 50_000;

    /// <summary>In bytes. Such a fraction's two parts are inside the range of a double, as C# demands of literals.</summary>
    private const int LargestLiteral = 100;

    public static Real Zero { get; } = Of(0);

    public static Real One { get; } = Of(1);

    public static Real Pi { get; } = new("Math.PI", Binding.Atom, Scalar.Pi);

    public bool IsLiteral { get; private init; }

    /// <summary>Whether it depends on a template parameter or an outcome.</summary>
    public bool Varies { get; init; }

    public bool IsZero => Exact is { IsZero: true };

    public Rational? Fraction => Exact?.AsRational;

    /// <summary>−1, 0 or 1, when that is shown.</summary>
    public int? Sign => Exact is null ? null
        : Fraction?.Sign ?? Effort.Attempt(Share.Fixed(StepsForOneValue), () => Enclosure.Of(Exact, 128).Re.Sign).Value;

    public static implicit operator Real(int value) => Of(value);

    public static Real operator -(Real x)
    {
        // Two signs in a row would be C#'s decrement.
        string code = $"-{x.Inside(x.Code[0] == '-' ? Binding.Atom : Binding.Product)}";
        var binding = x.Binding == Binding.Product ? Binding.Product : Binding.Sign;
        return x.IsLiteral ? Of(-x.Fraction!.Value) : Make(code, binding, () => -x.Exact!, x);
    }

    public static Real operator +(Real x, Real y)
    {
        string code = y.Code[0] == '-' && y.Binding > Binding.Sum ? $"{x} - {y.Code[1..]}" : $"{x} + {y.Inside(Binding.Product)}";
        return x.IsZero ? y : y.IsZero ? x : Make(code, Binding.Sum, () => x.Exact! + y.Exact!, x, y);
    }

    public static Real operator -(Real x, Real y) => x + -y;

    public static Real operator *(Real x, Real y) => x.IsZero || y.IsZero ? Zero : x == One ? y : y == One ? x
        : Make($"{x.Inside(Binding.Product)} * {y.Inside(Binding.Sign)}", Binding.Product, () => x.Exact! * y.Exact!, x, y);

    public static Real operator /(Real x, Real y) => y.IsZero ? throw new RefusalException("This divides by zero.")
        : y == One || (x.IsZero && y.Sign is not null) ? x
        : Make($"{x.Inside(Binding.Product)} / {y.Inside(Binding.Sign)}", Binding.Product, () => x.Exact! / y.Exact!, x, y);

    public static Real Of(Rational value)
    {
        if (value.Size > LargestLiteral)
        {
            throw TooLong();
        }

        var (code, binding) = Spell(value.Abs());
        if (value.Sign < 0)
        {
            (code, binding) = ($"-{code}", binding == Binding.Atom ? Binding.Sign : binding);
        }

        return new(code, binding, value) { IsLiteral = true };
    }

    public static Real Parse(string text) =>
        text.Length > 4 * LargestLiteral || (text.Split('e', 'E') is [_, var power] && power.TrimStart('+', '-', '0').Length > 3)
            ? throw TooLong()
            : Of(Rational.ParseDecimal(text));

    /// <summary>A parameter or a local.</summary>
    public static Real Unknown(string code, Binding binding = Binding.Atom) => new(code, binding, null) { Varies = true };

    /// <summary>A function of <c>Math</c>, with its exact counterpart.</summary>
    public Real Apply(string function, Func<Scalar, Scalar> exact) =>
        Make($"Math.{function}({this})", Binding.Atom, () => exact(Exact!), this);

    public Real Pow(Real y) =>
        y == One ? this : Make($"Math.Pow({this}, {y})", Binding.Atom, () => Functions.Pow(Exact!, y.Exact!), this, y);

    public Real Sqrt() => Apply("Sqrt", Algebra.Scalars.Root.Of);

    public Real Exp() => Apply("Exp", Exponential.Of);

    public Real Log() => Apply("Log", Algebra.Scalars.Log.Of);

    public Real Cos() => Apply("Cos", Functions.Cos);

    public Real Sin() => Apply("Sin", Functions.Sin);

    public Real Cosh() => Apply("Cosh", Functions.Cosh);

    public Real Sinh() => Apply("Sinh", Functions.Sinh);

    /// <summary>The same number under a name.</summary>
    public Real Named(string name) => this with { Code = name, Binding = Binding.Atom, IsLiteral = false };

    public override string ToString() => Code;

    private static Real Make(string code, Binding binding, Func<Scalar> compute, params Real[] operands)
    {
        Effort.Spend(1 + (code.Length / 100));
        bool areLiterals = operands.All(operand => operand.IsLiteral);
        var exact =
            operands.All(operand => operand.Exact is not null) ? Effort.Attempt(Share.Fixed(StepsForOneValue), compute).Value : null;
        return areLiterals && exact?.AsRational is { Size: <= LargestLiteral } folded ? Of(folded)
            : code.Length > LongestCode ? throw new RefusalException("This expression grows too long. Give its parts names, as variables.")
            : new(code, binding, exact?.Terms.All(IsSmall) == true ? exact : null) { Varies = operands.Any(each => each.Varies) };
    }

    private static RefusalException TooLong() => new("This number is too large, too small or too long. Keep it within 100 digits.");

    private static bool IsSmall(Term term) => term.Coefficient.Re.Size + term.Coefficient.Im.Size <= 10 * LargestLiteral;

    /// <summary>As a decimal where a short one is exact, and otherwise as a quotient.</summary>
    private static (string Code, Binding Binding) Spell(Rational size)
    {
        if (size.IsInteger)
        {
            return (size <= int.MaxValue ? $"{size}" : $"{size}.0", Binding.Atom);
        }

        const int Places = 40;
        var scaled = size * BigInteger.Pow(10, Places);
        string digits = scaled.ToString().PadLeft(Places + 1, '0');
        return scaled.IsInteger
            ? ($"{digits[..^Places]}.{digits[^Places..].TrimEnd('0')}", Binding.Atom)
            : ($"{size.Numerator}.0 / {Spell(size.Denominator).Code}", Binding.Product);
    }

    private string Inside(Binding least) => Binding >= least ? Code : $"({Code})";
}
