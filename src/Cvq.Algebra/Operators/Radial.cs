using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>
/// The polynomials in n, which in phase space are the polynomials in h = (q² + p²)/2. Moyal's product gives
/// n ⋆ hᵏ = hᵏ⁺¹ − hᵏ/2 − k²·hᵏ⁻¹/4, and that converts either way at a cost that is quadratic in the degree.
/// </summary>
internal static class Radial
{
    /// <summary>The Weyl symbol of a polynomial in n with no steps, by Horner's rule; null for any other symbol.</summary>
    public static Scalar? InPhaseSpace(Scalar symbol, Register mode)
    {
        var n = Coordinate.Label(mode);
        if (!symbol.IsPolynomialIn(n) || symbol.Mentions(Coordinate.Step(mode)))
        {
            return null;
        }

        Scalar[] inH = [];
        for (int power = symbol.DegreeIn(n); power >= 0; power--)
        {
            inH = TimesN(inH);
            inH[0] += symbol.CoefficientOf(n, power);
        }

        return At(inH, Energy(mode));
    }

    /// <summary>The polynomial in n that has this Weyl symbol, or null if there is none.</summary>
    public static Scalar? OnLadder(Scalar symbol, Register mode)
    {
        var (q, p) = (Coordinate.Position(mode), Coordinate.Momentum(mode));
        if (!symbol.IsPolynomialIn(q) || !symbol.IsPolynomialIn(p) || symbol.DegreeIn(q) != symbol.DegreeIn(p))
        {
            return null;
        }

        // Where p = 0, hᵏ is q²ᵏ/2ᵏ.
        var onAxis = symbol.CoefficientOf(p, 0);
        var powers = Enumerable.Range(0, (onAxis.DegreeIn(q) / 2) + 1);
        Scalar[] inH = [.. powers.Select(k => onAxis.CoefficientOf(q, 2 * k) * ((Rational)2).Pow(k))];
        if (At(inH, Energy(mode)) != symbol)
        {
            return null;
        }

        var (sum, previous, power) = (Scalar.Zero, Scalar.Zero, Scalar.One);
        for (int k = 0; k < inH.Length; k++)
        {
            sum += inH[k] * power;
            (previous, power) = (power, (((Scalar)Coordinate.Label(mode) + Rational.Half) * power) + (QuarterSquare(k) * previous));
        }

        return sum;
    }

    private static Scalar[] TimesN(Scalar[] inH)
    {
        Scalar Coefficient(int k) => k >= 0 && k < inH.Length ? inH[k] : Scalar.Zero;
        return [.. Enumerable.Range(0, inH.Length + 1)
            .Select(k => Coefficient(k - 1) - (Rational.Half * Coefficient(k)) - (QuarterSquare(k + 1) * Coefficient(k + 1)))];
    }

    private static Scalar Energy(Register mode) =>
        Rational.Half * (((Scalar)Coordinate.Position(mode)).Pow(2) + ((Scalar)Coordinate.Momentum(mode)).Pow(2));

    private static Scalar At(Scalar[] coefficients, Scalar x)
    {
        var (sum, power) = (new TermSum(), Scalar.One);
        for (int k = 0; k < coefficients.Length; k++)
        {
            power = k == 0 ? power : power * x;
            sum.Add(coefficients[k] * power);
        }

        return sum.ToScalar();
    }

    private static Rational QuarterSquare(long k) => (Rational)(k * k) / 4;
}
