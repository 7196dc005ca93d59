using System.Globalization;
using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Printing;

/// <summary>Writes numbers that are not negative.</summary>
internal static class Numerals
{
    private const int MostZeros = 6;

    /// <summary>An integer, or a decimal where one would write that: 0.3 and 0.05512, but not 1/4 or 1/3.</summary>
    public static string? Decimal(Rational value)
    {
        if (value.IsInteger)
        {
            return Scaled(value.Numerator, 0);
        }

        // A denominator 2^j·5^k is at least 2^max(j, k).
        int places = (int)BigInteger.Log(value.Denominator, 2) + 1;
        var digits = value * ((Rational)10).Pow(places);
        if (!digits.IsInteger || (value.Denominator % 5 != 0 && value.Denominator <= 64))
        {
            return null;
        }

        string text = Scaled(digits.Numerator, -places);
        return text.Length <= value.ToString().Length + (value.Denominator % 5 == 0 ? 1 : 0) ? text : null;
    }

    /// <summary>The nearest decimal with so many significant digits.</summary>
    public static string Rounded(Rational value, int digits)
    {
        if (value.IsZero)
        {
            return "0";
        }

        int exponent = (int)Math.Floor(BigInteger.Log10(value.Numerator) - BigInteger.Log10(value.Denominator)) - digits - 1;
        var scaled = value / ((Rational)10).Pow(exponent);
        for (var bound = ((Rational)10).Pow(digits); scaled >= bound; exponent++)
        {
            scaled /= 10;
        }

        return Scaled((scaled + Rational.Half).Floor(), exponent);
    }

    /// <summary>mantissa·10^exponent.</summary>
    private static string Scaled(BigInteger mantissa, int exponent)
    {
        // Writing a number out takes time quadratic in its length.
        long size = ((Rational)mantissa).Size;
        Effort.Spend(size * size / 16_384);
        string all = mantissa.ToString(CultureInfo.InvariantCulture);
        string digits = all.TrimEnd('0');
        int point = all.Length + exponent;
        return digits.Length == 0 ? "0"
            : point - digits.Length > MostZeros || -point >= MostZeros
                ? FormattableString.Invariant($"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits.Substring(1)}e{point - 1}")
            : point <= 0 ? $"0.{new string('0', -point)}{digits}"
            : point >= digits.Length ? digits.PadRight(point, '0')
            : digits.Insert(point, ".");
    }
}
