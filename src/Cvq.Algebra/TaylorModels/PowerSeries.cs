using Cvq.Algebra.Numbers;

namespace Cvq.Algebra.TaylorModels;

/// <summary>The smooth functions of a model: Taylor's polynomial about its centre c, and a remainder for the distance r from c.</summary>
internal static class PowerSeries
{
    private const int Next = Model.Order + 1;

    private static readonly Ball Peak = 1 / (2 * Ball.Pi).Sqrt();
    private static readonly Ball Root2 = ((Ball)2).Sqrt();
    private static readonly Ball NextFactorial = Enumerable.Range(1, Next).Aggregate((Ball)1, (product, k) => product * k);

    public static Model Exp(Model x)
    {
        var top = ((Ball)x.Range.Upper).Exp();
        var terms = Terms(((Ball)x.Centre).Exp(), (a, k) => a[k - 1] / k);
        return Expand(x, terms, r => top * r.Pow(Next) / NextFactorial).Within(top.Hull(0));
    }

    /// <summary>cos(x + quarterTurns·π/2).</summary>
    public static Model Cos(Model x, int quarterTurns)
    {
        Ball c = x.Centre;
        var terms = Terms(c.Cos(quarterTurns), (a, k) => k == 1 ? c.Cos(quarterTurns + 1) : -a[k - 2] / (k * (k - 1)));
        return Expand(x, terms, r => r.Pow(Next) / NextFactorial).Within(new(0, 1));
    }

    /// <summary>Of the standard normal density φ, Cramér's bound on Hermite functions gives |φ⁽ⁿ⁾(x)| ≤ 0.44·√(n!)·e^(−x²/4).</summary>
    public static Model Density(Model x, Mixture mixture)
    {
        var terms = new Ball[Next];
        Ball range = x.Range, envelope = 0, values = 0;
        foreach (var (weight, centre) in mixture.Bells)
        {
            var (fall, own) = (Fall(range - centre), DensityTerms(x.Centre - centre));
            (envelope, values) = (envelope + (weight.Magnitude * fall), values + (weight * (Peak * fall * fall).Hull(0)));
            for (int k = 0; k < Next; k++)
            {
                terms[k] += weight * own[k];
            }
        }

        return Expand(x, terms, r => 0.44 * envelope * r.Pow(Next) / NextFactorial.Sqrt()).Within(values);
    }

    /// <summary>The values of φ on a range.</summary>
    public static Ball DensityOn(Ball range) => Peak * (-0.5 * ((Ball)range.Least()).Pow(2).Hull(((Ball)range.Magnitude).Pow(2))).Exp();

    /// <summary>As a function of z = √2·x, erf x has the derivative 2φ(z).</summary>
    public static Model Erf(Model x)
    {
        var z = x * Root2;
        var density = DensityTerms(z.Centre);
        var terms = Terms((z.Centre / Root2).Erf(), (_, k) => 2 * density[k - 1] / k);
        return Expand(z, terms, r => 0.88 * Fall(z.Range) * r.Pow(Next) / (Next * NextFactorial).Sqrt()).Within(new(0, 1));
    }

    public static Model Reciprocal(Model x)
    {
        Ball c = x.Centre, size = Math.Abs(x.Centre);
        return Expand(x, Terms(1 / c, (a, k) => -a[k - 1] / c), r => Geometric(r / size) / size).Within(1 / x.Range);
    }

    public static Model Log(Model x)
    {
        Ball c = x.Centre;
        return c.IsFinite && x.Centre > 0
            ? Expand(x, Terms(Ball.Of(c.ToInterval(64).Log()), Term), r => Geometric(r / c))
            : Model.Unknown;

        Ball Term(Ball[] a, int k) => k == 1 ? 1 / c : a[k - 1] * (1 - k) / (k * c);
    }

    /// <summary>The root, where it is defined.</summary>
    public static Model Root(Model x)
    {
        Ball c = x.Centre, range = x.Range.Sqrt();
        return x.Centre > 0
            ? Expand(x, Terms(c.Sqrt(), (a, k) => a[k - 1] * (1.5 - k) / (k * c)), r => c.Sqrt() * Geometric(r / c)).Within(range)
            : Model.Loosely(range);
    }

    // The rest of a series whose coefficients are at most 1.
    private static Ball Geometric(Ball ratio) => ratio.Upper < 1 ? ratio.Pow(Next) / (1 - ratio) : Ball.Whole;

    private static Ball Fall(Ball range) => (-0.25 * ((Ball)range.Least()).Pow(2)).Exp();

    private static Ball[] DensityTerms(Ball c) =>
        Terms(Peak * (-0.5 * c * c).Exp(), (a, k) => -((c * a[k - 1]) + (k > 1 ? a[k - 2] : 0)) / k);

    private static Ball[] Terms(Ball first, Func<Ball[], int, Ball> next)
    {
        var terms = new Ball[Next];
        terms[0] = first;
        for (int k = 1; k < Next; k++)
        {
            terms[k] = next(terms, k);
        }

        return terms;
    }

    private static Model Expand(Model x, Ball[] terms, Func<Ball, Ball> remainder)
    {
        var offset = x - (Ball)x.Centre;
        double rest = remainder(offset.Range.Magnitude).Magnitude;
        return offset.Horner(terms).Widen(rest, rest);
    }
}
