using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Integrals;

/// <summary>Sums against the Poisson weights e^(−x)·xⁿ/n!, which converge for every complex x.</summary>
public static class Poisson
{
    private const int MostTerms = 4096;

    /// <summary>Σ f(n)·e^(−x)·xⁿ/n! over n ≥ 0, where f is piecewise a polynomial times an exponential.</summary>
    public static Scalar Average(Scalar f, Symbol n, Scalar x)
    {
        var sum = new TermSum();
        foreach (var (extent, value) in Piecewise.Along(CountFunctions.Simplify(f, n), n))
        {
            var (first, last) = (extent.Low ?? 0, extent.High);
            sum.Add(last is null ? Whole(value, n, x) - Partial(value, n, x, 0, first - 1) : Partial(value, n, x, first, last.Value));
        }

        return sum.ToScalar();
    }

    private static Scalar Partial(Scalar f, Symbol n, Scalar x, Rational first, Rational last)
    {
        if (f.IsZero || last < first)
        {
            return Scalar.Zero;
        }

        if (last > MostTerms)
        {
            throw new UnsupportedException($"a sum over more than {MostTerms} values of {n} has no closed form");
        }

        return Exponential.Of(-x) * Scalar.Sum(Enumerable
            .Range((int)first.Numerator, (int)(last - first).Numerator + 1)
            .Select(count => f.Substitute(n, count) * x.Pow(count) / Functions.Factorial(count)));
    }

    // Σ n^m·zⁿ·xⁿ/n! = T(m)·e^y at y = zx, where T(0) = 1 and T(m + 1) = y·(T(m) + T(m)′).
    private static Scalar Whole(Scalar f, Symbol n, Scalar x) => Scalar.Sum(f.Collect(n.Equals).Select(term =>
    {
        var (part, coefficient) = term;
        var rate = part.Exponent.CoefficientOf(n, 1);
        if (!part.WithoutExponential().IsPolynomialIn(n) || rate.Mentions(n) || part.Exponent != rate * n)
        {
            throw new UnsupportedException($"a sum over {n} has no closed form");
        }

        var y = new Symbol("#y");
        var touchard = Enumerable.Range(0, part.PowerOf(n)).Aggregate(Scalar.One, (previous, _) => y * (previous + previous.Derivative(y)));
        var scaled = Exponential.Of(rate) * x;
        return coefficient * touchard.Substitute(y, scaled) * Exponential.Of(scaled - x);
    }));
}
