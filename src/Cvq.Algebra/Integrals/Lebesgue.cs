using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Integrals;

/// <summary>Integrals over the whole line. Each term must be shown to decay, or to be confined.</summary>
public static class Lebesgue
{
    /// <summary>∫ f dx.</summary>
    /// <exception cref="UnsupportedException">It has no closed form, or is not shown to converge.</exception>
    public static Scalar Integral(Scalar f, Symbol x, Facts facts) =>
        Scalar.Sum(ImpliedGuards.Collect(f, x, facts).Select(term =>
        {
            // Only a constant multiple of x² makes a normal density: x²·cos x stays in the function that is averaged.
            var curvature = -term.Part.Exponent.CoefficientOf(x, 2).Where(monomial => !monomial.Mentions(x)).RealPart();
            return term.Coefficient * (curvature.IsZero ? Confined(term.Part, x, facts) : Bell(term.Part, x, curvature, facts));
        }));

    // e^(−cx²) is √(π/c) times the density of N(0, 1/(2c)).
    private static Scalar Bell(Monomial part, Symbol x, Scalar curvature, Facts facts) => facts.ProvesPositive(curvature)
        ? Gaussian.Average(part * Exponential.Of(curvature * x * x), x, 0, 1 / (2 * curvature), facts)
            * Root.Of(Scalar.Pi) / Root.Of(curvature)
        : throw Divergent(x);

    // x^m·e^(bx) between the ends of a window. At an end that is missing it must decay.
    private static Scalar Confined(Monomial part, Symbol x, Facts facts)
    {
        var smooth = part.Without(atom => atom is Indicator);
        var rate = smooth.Exponent.CoefficientOf(x, 1);
        var window = Window.Of(part.Indicators, x, facts) ?? throw Divergent(x);
        if (!smooth.IsEntireIn(x) || smooth.Exponent.DegreeIn(x) > 1
            || (window.Low is null && !facts.ProvesPositive(rate.RealPart()))
            || (window.High is null && !facts.ProvesPositive(-rate.RealPart()))
            || !(rate.IsZero || facts.ProvesNonZero(rate)))
        {
            throw Divergent(x);
        }

        int m = smooth.PowerOf(x);
        Scalar ByParts(int j) => -Functions.Falling(m, j) * ((Scalar)x).Pow(m - j) * (-rate).Pow(-j - 1);
        var antiderivative = rate.IsZero
            ? (Scalar)smooth * x / (m + 1)
            : Exponential.Of(smooth.Exponent) * Scalar.Sum(Enumerable.Range(0, m + 1).Select(ByParts));
        Scalar At(Scalar? end) => end is null ? Scalar.Zero : antiderivative.Substitute(x, end);
        return window.HasRoom * (At(window.High) - At(window.Low));
    }

    private static UnsupportedException Divergent(Symbol x) => new($"an integral over {x} is not shown to converge");
}
