using System.Numerics;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Numbers;

/// <summary>An element of Q(i).</summary>
public readonly record struct ComplexRational(Rational Re, Rational Im)
{
    public static ComplexRational One => new(Rational.One, default);

    public static ComplexRational I => new(default, Rational.One);

    public bool IsZero => Re.IsZero && Im.IsZero;

    public bool IsReal => Im.IsZero;

    public bool IsOne => Re.IsOne && Im.IsZero;

    public static implicit operator ComplexRational(Rational real) => new(real, default);

    public static ComplexRational operator -(ComplexRational x) => new(-x.Re, -x.Im);

    public static ComplexRational operator +(ComplexRational x, ComplexRational y) => new(x.Re + y.Re, x.Im + y.Im);

    public static ComplexRational operator -(ComplexRational x, ComplexRational y) => x + -y;

    public static ComplexRational operator *(ComplexRational x, ComplexRational y) =>
        x.IsReal ? new(x.Re * y.Re, x.Re * y.Im)
        : y.IsReal ? new(x.Re * y.Re, x.Im * y.Re)
        : new((x.Re * y.Re) - (x.Im * y.Im), (x.Re * y.Im) + (x.Im * y.Re));

    public ComplexRational Conjugate() => new(Re, -Im);

    public ComplexRational Inverse() => Conjugate() * (Rational.One / ((Re * Re) + (Im * Im)));

    public Complex ToComplex() => new(Re.ToDouble(), Im.ToDouble());

    public override int GetHashCode() => unchecked((Re.GetHashCode() * 486_187_739) + Im.GetHashCode());

    public override string ToString() => IsReal ? Re.ToString() : Re.IsZero ? $"{Im}*i" : $"({Re} + {Im}*i)";
}
