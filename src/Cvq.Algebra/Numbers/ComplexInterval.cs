using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Numbers;

/// <summary>A rectangle of complex numbers. A result contains the value at all members at which the operation is defined.</summary>
public readonly record struct ComplexInterval(Interval Re, Interval Im)
{
    public static ComplexInterval Whole { get; } = new(Interval.Whole, Interval.Whole);

    public bool IsReal => Im.IsZero;

    /// <summary>Whether 0 lies outside.</summary>
    public bool IsNonZero => !Re.Contains(0) || !Im.Contains(0);

    private Interval NormSquared => Re.Pow(2) + Im.Pow(2);

    public static implicit operator ComplexInterval(Interval real) => new(real, 0);

    public static ComplexInterval operator +(ComplexInterval x, ComplexInterval y) => new(x.Re + y.Re, x.IsReal ? y.Im : x.Im + y.Im);

    public static ComplexInterval operator *(ComplexInterval x, ComplexInterval y) => x.IsReal && y.IsReal
        ? x.Re * y.Re
        : new ComplexInterval((x.Re * y.Re) - (x.Im * y.Im), (x.Re * y.Im) + (x.Im * y.Re));

    public ComplexInterval Hull(ComplexInterval other) => new(Re.Hull(other.Re), Im.Hull(other.Im));

    public ComplexInterval Pow(int exponent) => exponent switch
    {
        _ when IsReal => Re.Pow(exponent),
        < 0 => new ComplexInterval(Re / NormSquared, -Im / NormSquared).Pow(checked(-exponent)),
        0 => (Interval)1,
        1 => this,
        2 => new ComplexInterval(Re.Pow(2) - Im.Pow(2), (Re * Im).Scale(1)),
        _ => exponent % 2 == 0 ? Pow(exponent / 2).Pow(2) : this * Pow(exponent - 1),
    };

    public ComplexInterval Exp() => IsReal ? Re.Exp() : Re.Exp() * new ComplexInterval(Im.Cos(), Im.Sin());

    /// <summary>The principal root: √((|z| + x)/2) ± i·√((|z| − x)/2), with the sign of y, and + on the negative axis.</summary>
    public ComplexInterval Sqrt()
    {
        if (IsReal)
        {
            return new(Re.Sqrt(), (-Re).Sqrt());
        }

        var norm = NormSquared.Sqrt();
        Interval re = (norm + Re).Scale(-1).Sqrt(), im = (norm - Re).Scale(-1).Sqrt();
        return new(re, re.Sign > 0 ? Im / re.Scale(1) : Im.Lower.Sign >= 0 ? im : Im.Upper.Sign < 0 ? -im : im.Hull(-im));
    }

    /// <summary>erf z = 2z/√π·e^(−z²)·Σ (2z²)^k/(2k + 1)!!. Once k &gt; 2|z|², each term is at most half of the one before.</summary>
    public ComplexInterval Erf()
    {
        int bits = Math.Max(Re.Precision, Im.Precision);
        var reach = NormSquared.Upper.Scale(1);
        if (IsReal || reach > bits)
        {
            return IsReal ? Re.Erf() : Whole;
        }

        ComplexInterval square = Pow(2), sum = (Interval)0, term = Interval.Point(1, bits);
        for (int k = 1; k <= reach || term.NormSquared.Upper.Magnitude > -2 * bits; k++)
        {
            Effort.Spend(4 + (bits / 64));
            (sum, term) = (sum + term, term * square * (2 / Interval.Point((2 * k) + 1, bits)));
        }

        var tail = term.NormSquared.Sqrt() * new Interval(-2, 2, bits);
        return (sum + new ComplexInterval(tail, tail)) * (square * (Interval)(-1)).Exp() * this * (2 / Elementary.Pi(bits).Sqrt());
    }
}
