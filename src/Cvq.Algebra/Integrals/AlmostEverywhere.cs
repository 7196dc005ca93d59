using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Integrals;

/// <summary>Rewrites a function of a real x, changing it at countably many x at most. A mean over a density does not see that.</summary>
internal sealed class AlmostEverywhere(Symbol x, Facts facts)
{
    /// <summary>f without ties, and with linear and quadratic conditions solved for x.</summary>
    public Scalar Simplify(Scalar f) => Piecewise.Coalesce(f.Map(monomial => monomial.Indicators
        .Where(guard => guard.Mentions(x))
        .Aggregate((Scalar)monomial.Without(atom => atom is Indicator && atom.Mentions(x)), (product, guard) => product * Solve(guard))));

    /// <summary>
    /// f with z − 1/2 − s for each factor ⌊z⌋, and the value of each new symbol s. Those are bounded, so polynomials that only
    /// cancel against floors come out of f.
    /// </summary>
    public (Scalar Function, Dictionary<Symbol, Scalar> Sawteeth) SplitFloors(Scalar f)
    {
        var sawteeth = new Dictionary<Symbol, Scalar>();
        while (f.Atoms.OfType<Floor>().Where(IsPlainFactor).OrderByDescending(floor => floor.Depth).FirstOrDefault() is { } floor)
        {
            var (z, s) = (floor.Argument, new Symbol(FormattableString.Invariant($"#saw{sawteeth.Count}")));

            // Off the integers ⌊z⌋ = −⌊−z⌋ − 1, so the remainders of x and of −x come to one form.
            bool falls = z.CoefficientOf(x, 1) is { IsZero: false } slope && slope.SignedContent().Sign < 0 && Spreads(z);
            sawteeth[s] = z - Rational.Half - (falls ? -Floor.Of(-z) - 1 : floor);
            f = Scalar.Sum(f.ByPowersOf(floor).Select(part => part.Coefficient * (z - Rational.Half - s).Pow(part.Power)));
        }

        return (f, sawteeth);

        bool IsPlainFactor(Floor floor) => floor.Mentions(x) && f.Terms.All(term => term.Monomial.PowerOf(floor) >= 0);
    }

    // Whether a form takes each value at countably many x at most. For each choice of its floors it is then a polynomial in x,
    // whose leading coefficient has no floors and is not 0.
    private bool Spreads(Scalar form) =>
        form.Terms.All(term => term.Monomial.Without(atom => atom is Floor).IsPolynomialIn(x))
        && form.DegreeIn(x) is > 0 and var degree
        && form.CoefficientOf(x, degree) is var leading && !leading.Mentions(x) && facts.ProvesNonZero(leading);

    private Scalar Solve(Indicator guard)
    {
        var (form, extent) = (guard.Form, guard.Extent);
        int degree = form.IsPolynomialIn(x) ? form.DegreeIn(x) : 0;
        var leading = form.CoefficientOf(x, degree);
        int sign = degree is not (1 or 2) ? 0 : facts.ProvesPositive(leading) ? 1 : facts.ProvesPositive(-leading) ? -1 : 0;
        Scalar Solved(int side) => degree == 1
            ? Line(side * form, extent.Normalise(0, side))
            : Parabola(side * form, extent.Normalise(0, side));
        Scalar Flat() => Condition.Zero(leading) * Simplify(Indicator.Of(form - (leading * ((Scalar)x).Pow(degree)), extent));
        Scalar Side(int side) => Piecewise.Guard(Condition.Positive(side * leading), () => Solved(side));
        return (degree, sign) switch
        {
            ( > 0, _) when extent.Point is not null => facts.ProvesNonZero(leading) ? Scalar.Zero : Flat(),
            (1 or 2, 0) => Side(1) + Side(-1) + Flat(),
            (2, _) => Solved(sign),
            _ => Spreads(form) ? Indicator.OfForm(form, extent with { HasLow = extent.Low is not null, HasHigh = false }) : guard,
        };
    }

    // A rising line is in an extent between the points where it passes the ends.
    private Scalar Line(Scalar form, Extent extent)
    {
        Scalar Beyond(Rational level) => x + ((form - level).CoefficientOf(x, 0) / form.CoefficientOf(x, 1));
        return (extent.Low is { } low ? Condition.NonNegative(Beyond(low)) : 1)
            * (extent.High is { } high ? Condition.Positive(-Beyond(high)) : 1);
    }

    // A parabola that opens upward is below a level between its two roots.
    private Scalar Parabola(Scalar form, Extent extent)
    {
        var a = form.CoefficientOf(x, 2);
        var offset = x + (form.CoefficientOf(x, 1) / (2 * a));
        Scalar Side(Rational level, bool isBelow)
        {
            var square = Fraction.Reduce((offset * offset) - ((form - level) / a)).CoefficientOf(x, 0);
            Scalar ByRoot(Scalar root) => isBelow
                ? Condition.NonNegative(offset + root) * Condition.Positive(root - offset)
                : Condition.Positive(-root - offset) + Condition.NonNegative(offset - root);
            return Piecewise.Guard(Condition.Positive(square), () => Piecewise.Lift(Root.Of(square), ByRoot))
                + (isBelow ? 0 : Condition.NonNegative(-square));
        }

        return (extent.Low is { } low ? Side(low, isBelow: false) : 1) * (extent.High is { } high ? Side(high, isBelow: true) : 1);
    }
}
