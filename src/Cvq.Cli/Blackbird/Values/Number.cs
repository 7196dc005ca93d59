using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Syntax.Limits;

namespace Cvq.Cli.Blackbird.Values;

/// <summary>Python's types of number. Arithmetic gives the later of its operands' types.</summary>
internal enum NumberKind
{
    Int,
    Float,
    Complex,
}

/// <summary>A number with Python's arithmetic, but without its rounding.</summary>
internal sealed record Number(Real Re, Real Im, NumberKind Kind) : Value
{
    private const int LargestComplexPower = 64;

    public static implicit operator Number(Real real) => new(real, 0, NumberKind.Float);

    public static Number operator -(Number x) => new(-x.Re, -x.Im, x.Kind);

    public static Number operator +(Number x, Number y) => Typed(x.Re + y.Re, x.Im + y.Im, Wider(x, y));

    public static Number operator -(Number x, Number y) => x + -y;

    public static Number operator *(Number x, Number y) => Typed((x.Re * y.Re) - (x.Im * y.Im), (x.Re * y.Im) + (x.Im * y.Re), Wider(x, y));

    public static Number operator /(Number x, Number y) => y.Im.IsZero
        ? new(x.Re / y.Re, x.Im.IsZero ? 0 : x.Im / y.Re, Wider(x, y, NumberKind.Float))
        : x * (y with { Im = -y.Im }) / y.Norm();

    /// <summary>Reads <c>2</c>, <c>1.5e-3</c>, <c>2j</c> or <c>-1+2j</c>.</summary>
    public static Number Parse(string text)
    {
        if (text[^1] is not ('j' or 'J'))
        {
            return Typed(Real.Parse(text), 0, text.All(char.IsAsciiDigit) ? NumberKind.Int : NumberKind.Float);
        }

        int sign = Enumerable.Range(1, text.Length - 1).FirstOrDefault(at => text[at] is '+' or '-' && text[at - 1] is not ('e' or 'E'));
        return new(sign == 0 ? 0 : Real.Parse(text[..sign]), Real.Parse(text[sign..^1]), NumberKind.Complex);
    }

    /// <summary>Spells out a constant made of fractions, π, roots, logarithms and exponentials.</summary>
    public static Number Of(Scalar constant) => constant.Terms.Aggregate((Number)Real.Zero, (sum, term) => sum + Of(term));

    /// <summary>|z|²</summary>
    public Real Norm() => (Re * Re) + (Im * Im);

    public Number Exp() => Im.IsZero ? this with { Re = Re.Exp(), Kind = Wider(this, this, NumberKind.Float) }
        : new(Re.Exp() * Im.Cos(), Re.Exp() * Im.Sin(), NumberKind.Complex);

    public Number Pow(Number y)
    {
        var whole = y.Im.IsZero ? y.Re.Exact?.AsInt32 : null;
        if (Im.IsZero && y.Im.IsZero && (whole is not null || Re.Sign is not < 0))
        {
            var kind = Wider(this, y, y.Re.Sign >= 0 ? NumberKind.Int : NumberKind.Float);
            return Re.IsZero && y.Re.Sign < 0 ? throw new RefusalException("This divides by zero.") : Typed(Re.Pow(y.Re), 0, kind);
        }

        if (whole is >= -LargestComplexPower and <= LargestComplexPower)
        {
            var power = Enumerable.Repeat(this, Math.Abs(whole.Value)).Aggregate(new Number(1, 0, Kind), (product, z) => product * z);
            return whole < 0 ? Real.One / power : power;
        }

        if (Im.IsZero && Re.Sign > 0)
        {
            return (y * Re.Log()).Exp();
        }

        throw new RefusalException(
            $"A negative or complex number takes only whole powers, the latter up to {LargestComplexPower}. Write it with exp.");
    }

    private static Number Of(Term term) => term.Monomial.Factors.Aggregate(
        new Number(Real.Of(term.Coefficient.Re), Real.Of(term.Coefficient.Im), NumberKind.Complex) * Of(term.Monomial.Exponent).Exp(),
        (product, factor) => product * Of(factor.Atom).Pow(new(factor.Power, 0, NumberKind.Int)));

    private static Number Of(Atom atom) => atom switch
    {
        Pi => Real.Pi,
        Root root => Of(root.Radicand.IsReal ? root.Radicand : throw new UnsupportedException("a complex root")).Re.Sqrt(),
        Log log => Of(log.Argument).Re.Log(),
        Reciprocal reciprocal => Real.One / Of(reciprocal.Divisor),
        _ => throw new UnsupportedException("a constant that C# cannot spell"),
    };

    private static NumberKind Wider(Number x, Number y, NumberKind least = NumberKind.Int) => new[] { x.Kind, y.Kind, least }.Max();

    /// <summary>Blackbird computes with 64-bit integers, which wrap round.</summary>
    private static Number Typed(Real re, Real im, NumberKind kind) =>
        kind == NumberKind.Int && !re.Varies && !(re.Fraction?.Abs() <= long.MaxValue)
            ? throw new RefusalException("This int does not fit in 64 bits. Write it as a float, with a decimal point.")
            : new(re, im, kind);
}
