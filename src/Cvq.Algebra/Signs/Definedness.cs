using Cvq.Algebra.Scalars;

namespace Cvq.Algebra.Signs;

/// <summary>
/// Scalars are equal wherever both have a value. A proof about one that divides by what may be 0 therefore says nothing
/// there, so each goal, and whatever a search brings in, must be shown to have a value everywhere.
/// </summary>
public static class Definedness
{
    /// <summary>Whether x has a value wherever the facts hold.</summary>
    public static bool Holds(Scalar x, Facts facts) => FollowsOrHolds(x, Scalar.One, facts);

    /// <summary>Whether x has a value wherever the facts hold and another scalar has one.</summary>
    public static bool FollowsOrHolds(Scalar x, Scalar defined, Facts facts) => Doubtful(x, defined, facts) is null;

    /// <summary>Whether x has a value wherever another scalar has, because it asks nothing more.</summary>
    public static bool FollowsFrom(Scalar x, Scalar defined) => Unmet(x, Scalar.One, Beside(defined, _ => false)) is null;

    /// <summary>A factor of x that is not shown to have a value wherever the facts hold and another scalar has one.</summary>
    /// <param name="x">What is looked into.</param>
    /// <param name="defined">The other scalar.</param>
    /// <param name="facts">What is known everywhere.</param>
    /// <param name="isKnown">Whether a theorem from elsewhere gives a factor a value under some facts.</param>
    public static Factor? Doubtful(Scalar x, Scalar defined, Facts facts, Func<Factor, Facts, bool>? isKnown = null)
    {
        bool IsProved(Need need) =>
            facts.And(need.Guard) is var known && (isKnown?.Invoke(need.Factor, known) == true || need.IsMet(known));
        return Unmet(x, Scalar.One, Beside(defined, IsProved))?.Factor;
    }

    // Answers each question once. Those that the other scalar asks too are answered already.
    private static Func<Need, bool> Beside(Scalar defined, Func<Need, bool> isProved)
    {
        Dictionary<Need, bool>? answers = null;
        return need =>
        {
            answers ??= Implied(defined).Distinct().ToDictionary(known => known, _ => true);
            return answers.TryGetValue(need, out bool isMet)
                ? isMet
                : answers[need] = (answers.TryGetValue(need with { Guard = Scalar.One }, out bool always) && always) || isProved(need);
        };
    }

    // All that holds where x has a value. The form of a guard is known to have one only under all the other guards.
    private static IEnumerable<Need> Implied(Scalar x) =>
        from term in x.Terms
        let guards = term.Monomial.Indicators.ToList()
        from need in guards
            .SelectMany(guard => Needs(guard.Form, GuardOf(term.Monomial, [guard])))
            .Concat(Needs(term.Monomial.Without(atom => atom is Indicator), GuardOf(term.Monomial, [])))
        select need;

    private static Need? Unmet(Scalar x, Scalar outerGuard, Func<Need, bool> isMet) => x.Terms
        .Select(term => Unmet(term.Monomial, outerGuard, isMet))
        .FirstOrDefault(need => need is not null);

    // A guard protects the others only once its own form is shown to have a value, which rules out circles.
    private static Need? Unmet(Monomial term, Scalar outerGuard, Func<Need, bool> isMet)
    {
        var waiting = term.Indicators.Where(guard => Needs(guard.Form, Scalar.One).Any()).ToList();
        Need? Under(Scalar part) => Needs(part, Scalar.One).Any() ? UnmetUnguarded(part, outerGuard * GuardOf(term, waiting), isMet) : null;
        while (waiting.Count > 0)
        {
            if (waiting.Find(guard => Under(guard.Form) is null) is not { } shown)
            {
                return Under(waiting[0].Form);
            }

            waiting.Remove(shown);
        }

        return Under(term.Without(atom => atom is Indicator));
    }

    private static Need? UnmetUnguarded(Scalar x, Scalar guard, Func<Need, bool> isMet)
    {
        foreach (var need in Needs(x, guard))
        {
            if (!isMet(need))
            {
                return need;
            }

            if (need.Factor is { Power: > 0, Atom.Summand: { } summand } && Unmet(summand, guard, isMet) is { } inside)
            {
                return inside;
            }
        }

        return null;
    }

    private static Scalar GuardOf(Monomial term, List<Indicator> except) =>
        term.WithoutExponential().Without(atom => atom is not Indicator guard || except.Contains(guard));

    // Of a scalar without guards.
    private static IEnumerable<Need> Needs(Scalar x, Scalar guard)
    {
        foreach (var (_, monomial) in x.Terms)
        {
            foreach (var (atom, power) in monomial.Factors)
            {
                if (power < 0 && atom.Divides)
                {
                    yield return new(guard, new(atom, -1));
                }

                if (!atom.IsTotal)
                {
                    yield return new(guard, new(atom, 1));
                }

                foreach (var need in atom.Arguments.SelectMany(argument => Needs(argument, guard)))
                {
                    yield return need;
                }
            }

            foreach (var need in monomial.Exponent.IsZero ? [] : Needs(monomial.Exponent, guard))
            {
                yield return need;
            }
        }
    }

    /// <summary>Where the guard holds, the atom is not 0 if its power is −1, and otherwise has its arguments in its domain.</summary>
    private sealed record Need(Scalar Guard, Factor Factor)
    {
        public bool IsMet(Facts known) => Factor switch
        {
            (var divisor, < 0) => known.ProvesNonZero(divisor),
            (Root { Radicand: var x }, _) => x.IsReal
                ? known.ProvesNonNegative(x)
                : known.ProvesNonNegative(x.RealPart()) || known.ProvesNonZero(x.ImaginaryPart()),
            (Reciprocal reciprocal, _) => known.ProvesNonZero(reciprocal.Divisor),
            _ => Domain.Needs(Factor).All(need => known.ProvesPositive(need.Value)),
        };
    }
}
