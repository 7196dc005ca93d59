using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Scalars.Integrals;

/// <summary>Averages over a normal variable, in closed form. Convergence is shown for each term, never assumed.</summary>
public static class Gaussian
{
    /// <summary>The mean of f over x, when x is normal with the given mean and variance.</summary>
    public static Scalar Average(Scalar f, Symbol x, Scalar mean, Scalar variance, Facts facts) => Smooth(f, x, variance, facts).Substitute(x, mean);

    /// <summary>
    /// The mean of f(x + η) over a normal η with mean 0. A negative variance undoes that, for polynomials times Gaussians.
    /// </summary>
    public static Scalar Smooth(Scalar f, Symbol x, Scalar variance, Facts facts)
    {
        if (variance.IsZero || !f.Mentions(x))
        {
            return f;
        }

        if (variance.HasIndicator)
        {
            return Piecewise.Lift(variance, piece => Smooth(f, x, piece, facts));
        }

        var mean = Scalar.Sum(f.Collect(x.Equals).Select(term => SmoothPart(term.Part, x, variance, facts) * term.Coefficient));
        return f.IsPolynomialIn(x) ? mean : Fraction.Tidy(mean);
    }

    private static Scalar SmoothPart(Monomial part, Symbol x, Scalar variance, Facts facts)
    {
        int power = part.PowerOf(x);
        if (part.Without(x.Equals).Factors is [(Erf erf, 1)] && power >= 0 && IsSigmoid(erf, part.Exponent, x, variance, facts))
        {
            var (mass, tilted) = Tilt(part.Exponent, x, new Normal(x, variance), facts);
            return mass * ErfMoment(erf, power, x, tilted, facts);
        }

        if (power < 0 || part.Factors.Any(factor => factor.Atom is not (Symbol or Indicator)))
        {
            throw new UnsupportedException($"an integral over {x} has no closed form");
        }

        var (weight, normal) = Tilt(part.Exponent, x, new Normal(x, variance), facts);
        if (!part.HasIndicator)
        {
            return weight * normal.Moment(power);
        }

        var windowed = weight * Window.Of(part.Indicators, x, facts).Moment(normal, power);
        return facts.ProvesPositive(variance) ? windowed : Piecewise.Choose(Condition.Positive(variance), windowed, part);
    }

    private static bool IsSigmoid(Erf erf, Scalar exponent, Symbol x, Scalar variance, Facts facts) =>
        erf.Argument.IsPolynomialIn(x) && erf.Argument.DegreeIn(x) == 1 && erf.Argument.IsReal
        && exponent.IsReal && facts.ProvesPositive(variance);

    // E[erf(aY + b)] = erf((aμ + b)/√(1 + 2a²v)). Each further power of Y brings in v times the mean of the derivative (Stein).
    private static Scalar ErfMoment(Erf erf, int power, Symbol x, Normal normal, Facts facts)
    {
        var a = erf.Argument.CoefficientOf(x, 1);
        var slope = ((Scalar)erf).Derivative(x);
        return normal.Recur(
            power,
            Erf.Of(erf.Argument.Substitute(x, normal.Mean) / Root.Of(1 + (2 * a * a * normal.Variance))),
            m => normal.Variance * Average(((Scalar)x).Pow(m - 1) * slope, x, normal.Mean, normal.Variance, facts));
    }

    // e^(a·y² + b·y) times the density of N(μ, v) is a weight times that of N((μ + bv)/D, v/D), where D = 1 − 2av.
    private static (Scalar Weight, Normal Normal) Tilt(Scalar exponent, Symbol x, Normal normal, Facts facts)
    {
        if (exponent.IsZero)
        {
            return (Scalar.One, normal);
        }

        if (!exponent.IsPolynomialIn(x) || exponent.DegreeIn(x) > 2)
        {
            throw new UnsupportedException($"an integral over {x} has no closed form");
        }

        var (a, b) = (exponent.CoefficientOf(x, 2), exponent.CoefficientOf(x, 1));
        var d = Fraction.Reduce(1 - (2 * a * normal.Variance));

        // A growing Gaussian must be real: an oscillation could make an iterated integral converge that does not absolutely.
        if (!a.IsZero && !(facts.ProvesPositive(d.RealPart()) && (exponent.IsReal || facts.ProvesNonNegative(-a.RealPart()))))
        {
            throw new UnsupportedException($"an integral over {x} is not shown to converge");
        }

        var inverse = Reciprocal.Of(d);
        var weight = Exponential.Of(Fraction.Reduce((exponent + (b * b * normal.Variance * Rational.Half)) * inverse))
            * Radicals.InverseRoot(d, facts);
        return (weight, new Normal(Fraction.Reduce((normal.Mean + (b * normal.Variance)) * inverse), Fraction.Reduce(normal.Variance * inverse)));
    }
}
