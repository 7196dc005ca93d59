using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Scalars;

/// <summary>Where scalars are defined.</summary>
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
    public static IEnumerable<Inequality> Needs(Factor factor) => factor.Power > 0 || !factor.Atom.Divides
        ? factor.Atom.Needs
        : factor.Atom.Needs.Append(Inequality.Positive((Scalar)factor.Atom * ((Scalar)factor.Atom).Conjugate()));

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
}
