using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Kernel.Signs;

/// <summary>
/// A fraction has many forms, so exponents and functions may be equal without looking so: e^(tanh² r) and e^(1 − 1/cosh² r).
/// Both have a value wherever the goal has, so either may stand for the other.
/// </summary>
internal static class EqualForms
{
    private const int MostCandidates = 16, MostRoots = 5;

    public static Goal[]? Merge(Goal goal) => MergeFunctions(MergeExponents(goal.Value)) is var merged && merged != goal.Value
        ? [goal.With(merged.Vanishes ? 0 : merged)]
        : ProductOfRoots(goal);

    // √(c·x·y) = √c·√x·√y where x, y ≥ 0 and c is plainly positive. It is used only if nothing is left.
    private static Goal[]? ProductOfRoots(Goal goal)
    {
        var roots = goal.Value.Atoms.OfType<Root>().Where(root => !root.Symbols.IsEmpty && root.Radicand.IsReal).ToList();
        return (
            from j in Enumerable.Range(0, roots.Count is >= 3 and <= MostRoots ? roots.Count : 0)
            from y in roots.Take(j)
            let x = roots[j]
            from whole in roots.Except([x, y])
            let c = Ratio(whole.Radicand, x.Radicand * y.Radicand)
            where c is { Terms: [{ Coefficient: { IsReal: true, Re.Sign: > 0 }, Monomial.Factors.IsEmpty: true }], IsReal: true }
            where Replace(goal.Value, whole, Root.Of(c) * x * y).Vanishes
            select new[] { goal.Weakly(x.Radicand), goal.Weakly(y.Radicand), goal.With(0) }).FirstOrDefault();
    }

    private static Scalar? Ratio(Scalar x, Scalar y) => Fraction.Of(x) is var top && Fraction.Of(y) is { Numerator.IsZero: false } bottom
        ? ExactDivision.Quotient(top.Numerator * bottom.Denominator, bottom.Numerator * top.Denominator)
        : null;

    private static Scalar Replace(Scalar x, Atom atom, Scalar value) =>
        Scalar.Sum(x.ByPowersOf(atom).Select(part => part.Coefficient * value.Pow(part.Power)));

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
                x = Replace(x, atom, twin);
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
