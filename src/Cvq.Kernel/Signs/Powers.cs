using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Routines;

namespace Cvq.Kernel.Signs;

/// <summary>Reads the value as Σ c_k·v^k for a real atom v. The rules hold point by point, so v may also occur inside the c_k.</summary>
internal static class Powers
{
    /// <summary>4a·(a·w² + b·w + c) = (2aw + b)² + 4ac − b² for w = v^k. If a may be 0, then so is b, and c is what is left.</summary>
    public static IEnumerable<Goal[]> Quadratic(Goal goal)
    {
        var x = goal.Value;
        foreach (var atom in Variables(goal).OrderBy(atom => x.CoefficientOf(atom, x.DegreeIn(atom)).IsConstant ? 0 : 1))
        {
            int degree = x.DegreeIn(atom);
            if (degree > 0 && degree % 2 == 0
                && x.Terms.All(term => term.Monomial.PowerOf(atom) is var power && power >= 0 && power % (degree / 2) == 0))
            {
                Scalar a = x.CoefficientOf(atom, degree), b = x.CoefficientOf(atom, degree / 2), c = x.CoefficientOf(atom, 0);
                if (!b.IsReal)
                {
                    continue;
                }

                var discriminant = (4 * a * c) - (b * b);
                yield return [goal.Strictly(a), goal.With(discriminant)];
                if (!a.IsConstant && !goal.IsStrict)
                {
                    yield return [goal.Weakly(a), goal.Weakly(c), goal.Weakly(discriminant)];
                }
            }
        }
    }

    private static IEnumerable<Atom> Variables(Goal goal) =>
        goal.Value.Atoms.Where(atom => !atom.Symbols.IsEmpty && PlainSigns.IsReal(atom));
}
