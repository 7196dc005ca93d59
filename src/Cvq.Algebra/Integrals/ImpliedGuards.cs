using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Algebra.Integrals;

/// <summary>
/// In [0 &lt; x &lt; y]·log y the guard on x is what keeps y positive. An integral over x takes that guard away, so [y &gt; 0] is
/// written out first.
/// </summary>
internal static class ImpliedGuards
{
    /// <summary>f as Σ part·coefficient, where a coefficient is free of x and has a value even if its part is integrated away.</summary>
    public static IEnumerable<(Monomial Part, Scalar Coefficient)> Collect(Scalar f, Symbol x, Facts facts) =>
        WriteOut(f, x, facts).Collect(x.Equals);

    /// <summary>The same function, in which no guard on x protects a factor that is free of x.</summary>
    public static Scalar WriteOut(Scalar f, Symbol x, Facts facts)
    {
        var guarded = f.Where(monomial => monomial.Indicators.Any(guard => guard.Mentions(x)));
        if (guarded.IsZero)
        {
            return f;
        }

        var guards = new Dictionary<Inequality, Scalar>();
        Scalar GuardOf(Inequality need) => guards.TryGetValue(need, out var known) ? known
            : guards[need] = Indicator.Of(need.Value, need.Allowed) is var holds && !facts.Proves(holds) ? holds : Scalar.One;

        // The root of a complex number comes only from a Gaussian integral, which has shown it to be defined.
        return f - guarded + guarded.Map(monomial => Scalar.Product(Domain.FactorsWithin(monomial)
            .Where(factor => !factor.Atom.Symbols.IsEmpty && !factor.Atom.Mentions(x) && PlainSigns.IsReal(factor.Atom))
            .SelectMany(Domain.Needs)
            .Select(GuardOf)
            .Append(monomial)));
    }
}
