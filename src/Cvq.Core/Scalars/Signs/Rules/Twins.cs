using Cvq.Core.Scalars.Atoms;

namespace Cvq.Core.Scalars.Signs.Rules;

/// <summary>
/// A fraction has many forms, so exponents and functions may be equal without looking so: e^(tanh² r) and e^(1 − 1/cosh² r).
/// Both have a value wherever the goal has, so either may stand for the other.
/// </summary>
internal static class Twins
{
    private const int MostCandidates = 16;

    public static Goal[]? Merge(Goal goal) => MergeFunctions(MergeExponents(goal.Value)) is var merged && merged != goal.Value
        ? [goal.With(merged.Vanishes ? 0 : merged)]
        : null;

    // An exponent is written as an earlier one plus their difference, if the fractions cancel in that.
    private static Scalar MergeExponents(Scalar x)
    {
        var exponents = x.Terms.Select(term => term.Monomial.Exponent).Distinct().Where(HasFraction).ToList();
        var (kept, twins) = (new List<Scalar>(), new Dictionary<Scalar, Scalar>());
        foreach (var exponent in exponents.Count <= MostCandidates ? exponents : [])
        {
            var gaps = kept.Select(each => (Earlier: each, Gap: Fraction.Reduce(exponent - each)));
            var (earlier, gap) = gaps.FirstOrDefault(pair => !HasFraction(pair.Gap));
            if (earlier is null)
            {
                kept.Add(exponent);
            }
            else
            {
                twins[exponent] = earlier + gap;
            }
        }

        return twins.Count == 0 ? x : x.Map(monomial =>
            twins.TryGetValue(monomial.Exponent, out var twin) ? monomial.WithoutExponential() * Exponential.Of(twin) : monomial);
    }

    private static Scalar MergeFunctions(Scalar x)
    {
        var atoms = x.Atoms.Where(atom => atom is Root or Log or Erf && HasFraction(atom.Arguments[0])).Take(MostCandidates).ToList();
        for (int j = 1; j < atoms.Count; j++)
        {
            var atom = atoms[j];
            if (atoms.Take(j).Select(earlier => InTermsOf(earlier, atom)).FirstOrDefault(value => value is not null) is { } twin)
            {
                x = Scalar.Sum(x.ByPowersOf(atom).Select(part => part.Coefficient * twin.Pow(part.Power)));
            }
        }

        return x;
    }

    // Only erf is odd.
    private static Scalar? InTermsOf(Atom earlier, Atom atom) => earlier.GetType() != atom.GetType() ? null
        : (atom.Arguments[0] - earlier.Arguments[0]).Vanishes ? (Scalar)earlier
        : atom is Erf && (atom.Arguments[0] + earlier.Arguments[0]).Vanishes ? -(Scalar)earlier
        : null;

    private static bool HasFraction(Scalar x) => x.Atoms.Any(atom => atom is Reciprocal);
}
