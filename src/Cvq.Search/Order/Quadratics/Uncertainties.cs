using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Order;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Order.Quadratics;

/// <summary>
/// Guesses at an antisymmetric A with G + iA ≥ 0. The best is GΩG·(−M²)^(−½) with M = ΩG, whose eigenvalues are ±iν;
/// it gives the floor Σν.
/// </summary>
internal static class Uncertainties
{
    private const int MostDenseVariables = 32;
    private const double Slack = 1e-8;

    /// <summary>Ways to the best A, the exact ones first. Each gives null where it does not apply.</summary>
    public static IEnumerable<Func<SparseMatrix?>> Best(QuadraticForm form, Facts facts) => form.Variables.Length <= MostDenseVariables
        ? [() => Passive(form), () => Exact(form, facts), () => Rounded(form)]
        : [() => Passive(form)];

    /// <summary>Matrices A that reach a given floor by taking it from each mode alone: evenly, or as each is stiff.</summary>
    public static IEnumerable<SparseMatrix> Spread(QuadraticForm form, Scalar floor)
    {
        var stiffness = Enumerable.Range(0, form.Variables.Length / 2)
            .Select(k => Rational.Min(form.Gram[2 * k, 2 * k].AsRational ?? 1, form.Gram[(2 * k) + 1, (2 * k) + 1].AsRational ?? 1))
            .ToList();
        IEnumerable<List<Rational>> weightings = stiffness.Distinct().Count() > 1
            ? [stiffness, stiffness.ConvertAll(_ => Rational.One)]
            : [stiffness];
        return from weights in weightings
               let total = weights.Aggregate((x, y) => x + y)
               where total.Sign > 0 && !floor.IsZero
               let entries = form.Omega.Entries.Select(each => each with { Value = each.Value * floor * (weights[each.Row / 2] / total) })
               select new SparseMatrix(entries);
    }

    // A form that keeps the photon number commutes with Ω, and is least in the vacuum.
    private static SparseMatrix? Passive(QuadraticForm form) =>
        form.Gram * form.Omega is var a && a.Entries.All(entry => (entry.Value + a[entry.Column, entry.Row]).Vanishes) ? a : null;

    // When ν takes at most two values other than 0, 1/ν is a polynomial of degree one in ν².
    private static SparseMatrix? Exact(QuadraticForm form, Facts facts)
    {
        var m = form.Omega * form.Gram;
        var (square, twisted) = (m * m, form.Gram * m);
        var sum = Fraction.Reduce(-square.Trace() / 2);
        if (sum.Vanishes)
        {
            return null;
        }

        var fourth = (square * square).Trace() / 2;
        var common = SparseMatrix.Quotient(fourth, sum);
        var cubic = twisted * square;
        if ((cubic + (common * twisted)).Entries.All(entry => entry.Value.Vanishes))
        {
            var direction = twisted.Map(value => SparseMatrix.Quotient(value, common));
            bool isDefined = direction.Entries.All(entry => Definedness.Holds(entry.Value, facts));
            return (isDefined ? Scalar.One : Condition.Positive(common)) * Root.Of(common) * direction;
        }

        // With π = ν₁ν₂ and s = ν₁ + ν₂, both values meet 1/ν = (ν₁² + ν₂² + π − ν²)/(sπ).
        var productSquared = Fraction.Reduce(((sum * sum) - fourth) / 2);
        if (!((cubic * square) + (sum * cubic) + (productSquared * twisted)).Entries.All(entry => entry.Value.Vanishes))
        {
            return null;
        }

        // Where ν₁² and ν₂² have no root in them, s needs no nested one.
        var gap = Piecewise.Cases(Root.Of(Fraction.Reduce((sum * sum) - (4 * productSquared)))).First().Value;
        var (first, second) = (Root.Of((sum + gap) / 2), Root.Of((sum - gap) / 2));
        var (product, total) = gap.Atoms.Any(atom => atom is Root)
            ? (Root.Of(productSquared), Root.Of(sum + (2 * Root.Of(productSquared))))
            : (first * second, first + second);
        return (((sum + product) * twisted) + cubic).Map(value => Fraction.Reduce(value / product / total));
    }

    // A is rounded as G·B·G, which keeps it exactly within the range of G.
    private static SparseMatrix? Rounded(QuadraticForm form)
    {
        if (!form.Gram.Entries.All(entry => entry.Value.IsConstant))
        {
            return null;
        }

        int size = form.Variables.Length;
        var gram = Floats.Dense(size, form.Gram.Entries, Approximation.Of);
        var (root, inverseRoot) = (Floats.Power(gram, 0.5, 1e-12), Floats.Power(gram, -0.5, 1e-12));
        var k = root * Floats.Dense(size, form.Omega.Entries, Approximation.Of) * root;
        var b = inverseRoot * k * Floats.Power(k.ConjugateTranspose() * k, -0.5, 1e-14) * inverseRoot;
        double tolerance = Slack / (16 * size * gram.FrobeniusNorm());
        var rounded = new SparseMatrix(
            from i in Enumerable.Range(0, size)
            from j in Enumerable.Range(0, i)
            let value = (Scalar)Rationalisation.Dyadic((1 - Slack) * b[i, j].Real, tolerance)
            from entry in new Entry[] { new(i, j, value), new(j, i, -value) }
            select entry);
        return form.Gram * rounded * form.Gram;
    }
}
