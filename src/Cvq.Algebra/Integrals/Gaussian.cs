using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Integrals;

/// <summary>Averages over a normal variable, in closed form where there is one. Convergence is shown, never assumed.</summary>
public static class Gaussian
{
    /// <summary>The mean of f over x, when x is normal with the given mean and variance.</summary>
    public static Scalar Average(Scalar f, Symbol x, Scalar mean, Scalar variance, Facts facts) =>
        Smooth(f, x, variance, facts).Substitute(x, mean);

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

        var (closed, open) = InClosedForm(ImpliedGuards.Collect(f, x, facts), x, variance, facts);
        var mean = open.Count == 0
            ? closed
            : closed + SmoothRough(Scalar.Sum(open.Select(term => term.Part * term.Coefficient)), x, variance, facts);
        return f.IsPolynomialIn(x) ? mean : Fraction.Tidy(mean);
    }

    private static (Scalar Closed, List<(Monomial Part, Scalar Coefficient)> Open) InClosedForm(
        IEnumerable<(Monomial Part, Scalar Coefficient)> terms, Symbol x, Scalar variance, Facts facts, Func<Monomial, bool>? isOpen = null)
    {
        var (closed, open) = (new TermSum(), new List<(Monomial, Scalar)>());
        foreach (var term in terms)
        {
            if (isOpen?.Invoke(term.Part) != true && SmoothPart(term.Part, x, variance, facts) is { } mean)
            {
                closed.Add(mean * term.Coefficient);
            }
            else
            {
                open.Add(term);
            }
        }

        return (closed.ToScalar(), open);
    }

    // Where the variance is positive, single points do not count. What still has no closed form then is deferred.
    private static Scalar SmoothRough(Scalar f, Symbol x, Scalar variance, Facts facts)
    {
        if (!facts.ProvesNonNegative(variance))
        {
            throw new UnsupportedException($"an integral over {x} has no closed form");
        }

        var spreads = facts.ProvesPositive(variance) ? Scalar.One : Condition.Positive(variance);
        facts = facts.And(spreads);
        var nearly = new AlmostEverywhere(x, facts);
        var (split, sawteeth) = nearly.SplitFloors(nearly.Simplify(f));
        var terms = split.Collect(symbol => symbol.Equals(x) || sawteeth.ContainsKey(symbol));
        var (closed, open) = InClosedForm(terms, x, variance, facts, isOpen: part => sawteeth.Keys.Any(part.Mentions));
        var mean = closed + Scalar.Sum(Deferral.Factor(open).Select(product =>
            product.Outside * Deferral.Whole(product.Inside.Substitute(sawteeth), x, Law.Normal, variance, x)));
        return spreads.IsOne ? mean : Piecewise.Choose(spreads, mean, f);
    }

    private static Scalar? SmoothPart(Monomial part, Symbol x, Scalar variance, Facts facts)
    {
        int power = part.PowerOf(x);
        if (power < 0 || !part.Exponent.IsPolynomialIn(x) || part.Exponent.DegreeIn(x) > 2)
        {
            return null;
        }

        if (part is { Factors: [(Integral integral, 1)], Exponent.IsZero: true })
        {
            return SmoothInside(integral, x, variance, facts);
        }

        if (part.Without(x.Equals).Factors is [(Erf erf, 1)] && IsSigmoid(erf, part.Exponent, x, variance, facts))
        {
            var (mass, tilted) = Tilt(part.Exponent, x, new Normal(x, variance), facts);
            return mass * ErfMoment(erf, power, x, tilted, facts);
        }

        if (part.Factors.Any(factor => factor.Atom is not (Symbol or Indicator)) || Window.Of(part.Indicators, x, facts) is not { } window)
        {
            return null;
        }

        var (weight, normal) = Tilt(part.Exponent, x, new Normal(x, variance), facts);
        if (!part.HasIndicator)
        {
            return weight * normal.Moment(power);
        }

        var windowed = weight * window.Moment(normal, power);
        return facts.ProvesPositive(variance) ? windowed : Piecewise.Choose(Condition.Positive(variance), windowed, part);
    }

    // Two normal noises on one quantity are one. Otherwise the two means are swapped, if the new one then has a closed form:
    // the body grows at most exponentially in the variable and in x together, so Fubini's theorem applies.
    private static Scalar? SmoothInside(Integral integral, Symbol x, Scalar variance, Facts facts)
    {
        var (integrand, arguments) = (integral.Integrand, integral.Arguments);
        var moving = Enumerable.Range(0, arguments.Length).Where(i => arguments[i].Mentions(x)).ToList();
        if (!moving.TrueForAll(i => integrand.IsFree(i) && arguments[i].IsPolynomialIn(x) && arguments[i].DegreeIn(x) == 1)
            || !facts.ProvesNonNegative(variance) || !integrand.ConvergesAlong(moving))
        {
            return null;
        }

        if (moving[0] < Integrand.LawArguments)
        {
            var wider = arguments[0] + (arguments[1].CoefficientOf(x, 1).Pow(2) * variance);
            return moving.Count == 1 ? integral.With(arguments.SetItem(0, wider)) : null;
        }

        string name = "#inner";
        while (integral.Symbols.Any(symbol => symbol.Name == name))
        {
            name += "'";
        }

        var inner = new Symbol(name, isInteger: integrand.Law != Law.Normal);
        var (closed, open) = InClosedForm(ImpliedGuards.Collect(integrand.BodyAt(inner, arguments), x, facts), x, variance, facts);
        return open.Count == 0
            ? Effort.Attempt(Shares.DeferredIntegral, () => Deferral.Whole(closed, inner, integrand.Law, arguments[0], arguments[1])).Value
            : null;
    }

    // A complex offset is as good as a real one, for erf is entire and stays bounded along each line parallel to the real one.
    private static bool IsSigmoid(Erf erf, Scalar exponent, Symbol x, Scalar variance, Facts facts) =>
        erf.Argument.IsPolynomialIn(x) && erf.Argument.DegreeIn(x) == 1 && erf.Argument.CoefficientOf(x, 1).IsReal
        && exponent.CoefficientOf(x, 2).IsReal && facts.ProvesPositive(variance);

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
        var mean = Fraction.Reduce((normal.Mean + (b * normal.Variance)) * inverse);
        return (weight, new Normal(mean, Fraction.Reduce(normal.Variance * inverse)));
    }
}
