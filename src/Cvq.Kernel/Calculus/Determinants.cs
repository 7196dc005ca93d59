using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Kernel.Calculus;

/// <summary>
/// Divisors that are not 0 because a walk's equation has just one solution. The rules of signs could seldom show that again of
/// a determinant such as z₁ᴺ − z₂ᴺ, so the rule that knows it keeps it here.
/// </summary>
internal sealed class Determinants
{
    private readonly List<(Reciprocal Reciprocal, Facts Facts)> known = [];

    public void Add(Reciprocal reciprocal, Facts facts) => known.Add((reciprocal, facts));

    /// <summary>Whether a factor is one over such a divisor, under facts that imply those under which it was met.</summary>
    public bool Covers(Factor factor, Facts facts) =>
        known.Exists(each => each.Reciprocal.Equals(factor.Atom) && each.Facts.Conditions.Except(facts.Conditions).All(facts.Proves));
}
