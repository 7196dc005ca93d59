using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Signs;

/// <summary>Where scalars are defined, and how they split into cases without losing the points at which a guarded part is not.</summary>
public static class Domain
{
    /// <summary>The factors of a scalar at every depth.</summary>
    public static IEnumerable<Factor> FactorsWithin(Scalar x)
    {
        Effort.Spend(x.Terms.Length);
        return x.Terms.SelectMany(term => term.Monomial.Factors
            .SelectMany(factor => factor.Atom.Arguments.SelectMany(FactorsWithin).Append(factor))
            .Concat(FactorsWithin(term.Monomial.Exponent))).Distinct();
    }

    /// <summary>Whether it is analytic in all its symbols, everywhere.</summary>
    public static bool IsEntire(Scalar x) =>
        FactorsWithin(x).All(factor => factor.Atom.Symbols.IsEmpty || factor is (Symbol or Erf, > 0));

    public static bool IsLinear(Scalar x) => x.Terms.All(term => term.Monomial is { Exponent.IsZero: true, Factors: [] or [(Symbol, 1)] });

    /// <summary>What must be positive, or not negative, for a factor to be defined once its arguments are.</summary>
    public static IEnumerable<Inequality> Needs(Factor factor)
    {
        IEnumerable<Inequality> own = factor.Atom switch
        {
            Root root => [new(root.Radicand.IsReal ? root.Radicand : root.Radicand.RealPart(), IsStrict: false)],
            Reciprocal reciprocal => [new(reciprocal.Divisor.Pow(2), IsStrict: true)],
            Log or GkpMoment => factor.Atom.Arguments.Select(argument => new Inequality(argument, IsStrict: true)),
            Integral integral => integral.Widths.Select(width => new Inequality(width, IsStrict: true)),
            _ => [],
        };
        return factor.Power > 0 || !factor.Atom.Divides
            ? own
            : own.Append(new((Scalar)factor.Atom * ((Scalar)factor.Atom).Conjugate(), IsStrict: true));
    }

    /// <summary>All that a scalar without indicators needs. Each is defined where those before it hold.</summary>
    public static IEnumerable<Inequality> NeedsWithin(Scalar x) =>
        FactorsWithin(x).Where(factor => !factor.Atom.Symbols.IsEmpty).SelectMany(Needs).Distinct();

    /// <summary>
    /// The form of an indicator that is defined wherever x is, if one is evident. Some guard of each term is protected by no
    /// other, so any will do that needs no more than each of its fellows.
    /// </summary>
    public static Scalar? OutermostForm(Scalar x)
    {
        var guards = x.Terms.Select(term => term.Monomial.Indicators.Select(guard => guard.Form).ToList());
        return guards.SelectMany(forms => forms).Distinct().FirstOrDefault(form => IsLinear(form) || IsEntire(form))
            ?? guards.SelectMany(forms => forms.Where(form =>
                forms.TrueForAll(other => other == form || !NeedsWithin(form).Except(NeedsWithin(other)).Any()))).FirstOrDefault();
    }

    /// <summary>Regions that cover a region, each with the value, free of indicators, that x has there.</summary>
    /// <exception cref="UnsupportedException">No indicator that is left is known to be defined.</exception>
    public static IEnumerable<(Region Region, Scalar Value)> Cases(Region region, Scalar x)
    {
        var pending = new Stack<(Region Region, Scalar Value)>([(region, x)]);
        while (pending.Count > 0)
        {
            var (part, value) = pending.Pop();
            if (part.IsEmpty)
            {
                continue;
            }

            if (!value.HasIndicator)
            {
                yield return (part, value);
                continue;
            }

            var form = DefinedForm(part, value);
            foreach (var (extent, piece) in Piecewise.Along(value, form).Reverse())
            {
                pending.Push((part.And(form, extent), piece));
            }
        }
    }

    // A form may be undefined where another guard of its term is 0, and a split on it would then miss those points.
    private static Scalar DefinedForm(Region region, Scalar x) => OutermostForm(x)
        ?? x.Terms.SelectMany(term => term.Monomial.Indicators).Select(guard => guard.Form).Distinct()
            .FirstOrDefault(form => NeedsWithin(form).All(need => SignOracle.Proves(new(region, need.Value, need.IsStrict))))
        ?? throw new UnsupportedException("a condition is not shown to be defined");
}
