using System.Numerics;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>The operator whose Weyl symbol is e^Q, for a quadratic Q.</summary>
internal static class WeylGaussian
{
    /// <summary>The spread of a pure state's symbol is infinite, and rounding may leave it merely huge.</summary>
    private const double NearlyPure = 1e9;

    /// <summary>
    /// Where the quadratures in Q commute, the operator is that function of them. On one mode, with
    /// Q = −A·q² + 2B·qp − C·p² + D·q + E·p + F, the kernel ∫ e^(Q((x + y)/2, p) + ip(x − y)) dp/(2π) is a Gaussian in x and y.
    /// Its part in x − y is the kernel of a Gaussian in p, and the rest is a Gaussian in q on either side.
    /// </summary>
    public static Operand Of(Operand exponent)
    {
        if (Diagonal.Of(exponent) is not null)
        {
            return Exp(exponent);
        }

        var monomials = Algebra.Expand(exponent);
        var byMode = monomials.ToLookup(monomial => monomial.Factors.SelectMany(factor => factor.Sites).FirstOrDefault());
        if (!monomials.TrueForAll(IsQuadraticInOneMode))
        {
            throw new NotSupportedException("The simulator takes 'weyl' only of a quadratic that commutes or that couples no two modes.");
        }

        return Algebra.Multiply(byMode.Select(part => part.Key is { } mode
            ? OfMode(mode, [.. part])
            : Exp(part.Aggregate(Complex.Zero, (sum, term) => sum + term.Coefficient))));
    }

    private static bool IsQuadraticInOneMode(Monomial monomial) =>
        monomial.Factors.Count <= 2 && monomial.Factors.All(factor => factor is Linear)
            && new Product(monomial.Factors).Sites.Distinct().Count() <= 1;

    private static Operand OfMode(Site mode, List<Monomial> monomials)
    {
        static Complex TermAt(Monomial term, double q, double p) => term.Factors.Cast<Linear>()
            .Aggregate(term.Coefficient, (product, x) => product * ((x.Parts[0].Q * q) + (x.Parts[0].P * p) + x.Offset));
        Complex At(double q, double p) => monomials.Aggregate(Complex.Zero, (sum, term) => sum + TermAt(term, q, p));
        Complex f = At(0, 0), a = f - ((At(1, 0) + At(-1, 0)) / 2), c = f - ((At(0, 1) + At(0, -1)) / 2);
        Complex d = (At(1, 0) - At(-1, 0)) / 2, e = (At(0, 1) - At(0, -1)) / 2, b = (At(1, 1) + a + c - d - e - f) / 2;
        Operand Gaussian(Complex q, Complex p, Complex square, Complex slope) =>
            Algebra.Apply(x => Complex.Exp(x * (slope + (square * x))), new Linear([new(mode, q, p)], 0));

        // The kernel's exponent is −a′u² − s²/(4C) + iB·us/C + d′u + iE·s/(2C) + f′, in u = (x + y)/2 and s = x − y.
        var (i, narrowed) = (Complex.ImaginaryOne, a - (b * b / c));
        Complex slope = d + (b * e / c), spread = 1 / ((1 / c) - narrowed);
        if (!(c.Real > 0 && spread.Real > 0 && spread.Magnitude < NearlyPure * c.Magnitude))
        {
            throw new NotSupportedException(
                "The simulator takes 'weyl' only of a Gaussian wider than the vacuum's. Use 'proj' or 'parity'.");
        }

        return Algebra.Multiply(
        [
            Complex.Exp(f + (e * e / (4 * c))) * Complex.Sqrt(spread / c),
            Gaussian(1, 0, (-narrowed + (i * b / c)) / 2, (slope + (i * e / c)) / 2),
            Gaussian(0, 1, -spread, 0),
            Gaussian(1, 0, (-narrowed - (i * b / c)) / 2, (slope - (i * e / c)) / 2),
        ]);
    }

    private static Operand Exp(Operand x) => Algebra.Apply(Complex.Exp, x);
}
