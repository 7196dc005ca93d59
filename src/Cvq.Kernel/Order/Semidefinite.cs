using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Kernel.Order;

/// <summary>
/// Shows, by exact elimination, that a matrix is positive semidefinite for all values of its symbols that meet the facts.
/// </summary>
internal static class Semidefinite
{
    // Each pivot that may vanish doubles the work.
    private const int MostDoubtfulPivots = 6;

    public static bool Shows(SparseMatrix matrix, Facts facts) =>
        matrix.Entries.All(entry => (entry.Value - matrix[entry.Column, entry.Row].Conjugate()).Vanishes)
        && ShowsHermitian(matrix.Map(value => value.Vanishes ? Scalar.Zero : value), facts);

    private static bool ShowsHermitian(SparseMatrix matrix, Facts facts)
    {
        var shown = new HashSet<Scalar>();
        return matrix.Blocks().All(block => block.Count == 1
            ? block.Entries.All(entry => !shown.Add(entry.Value) || facts.ProvesNonNegative(entry.Value))
            : ShowsPieces(block, facts));
    }

    private static bool ShowsPieces(SparseMatrix block, Facts facts)
    {
        if (!block.Entries.Any(entry => entry.Value.HasIndicator))
        {
            return ShowsSmooth(block, facts);
        }

        return Regions.Of([.. block.Entries.Select(entry => entry.Value)], facts, _ => true).All(region =>
            new SparseMatrix(block.Entries.Zip(region.Values, (entry, value) => entry with { Value = value }))
                .Blocks()
                .All(part => ShowsSmooth(part, region.Facts)));
    }

    private static bool ShowsSmooth(SparseMatrix block, Facts facts) => EnclosedCholesky.Decides(block)
        ?? ((CharacteristicPolynomial.IsPlainer(block) && CharacteristicPolynomial.ShowsPositive(block, facts))
            || Eliminates(block, facts, MostDoubtfulPivots));

    // With d > 0, [d b; b† M] is positive exactly when M − b†b/d is. With d ≥ 0 that still suffices if b/d has a value.
    private static bool Eliminates(SparseMatrix matrix, Facts facts, int doubts)
    {
        while (matrix.Count > 0)
        {
            int pivot = matrix.NextPivot();
            var d = matrix[pivot, pivot];
            if (d.IsZero)
            {
                if (!matrix.Row(pivot).All(entry => facts.ProvesZero(entry.Value)))
                {
                    return false;
                }

                matrix.Remove(pivot);
                continue;
            }

            if (!(d.AsRational?.Sign > 0 || facts.ProvesNonNegative(d)))
            {
                return false;
            }

            var ratios = matrix.Ratios(pivot);
            bool IsExact(Entry ratio) => IsQuotient(ratio.Value, matrix[pivot, ratio.Column], d);
            if (d.AsRational is null && !ratios.All(IsExact) && !facts.ProvesPositive(d))
            {
                if (doubts-- == 0 || !HoldsWhereZero(matrix, pivot, facts, doubts))
                {
                    return false;
                }

                if (matrix.Count == 2)
                {
                    return true;
                }

                facts = facts.And(Condition.Positive(d));
            }

            matrix.Eliminate(pivot, ratios);
        }

        return true;
    }

    private static bool IsQuotient(Scalar ratio, Scalar b, Scalar d) =>
        Definedness.FollowsFrom(ratio, b + d) && ((ratio * d) - b).Vanishes;

    // The minors d·M_jj − |b_j|² ≥ 0 make b vanish with d, and then M must be positive. For two rows they settle all d.
    private static bool HoldsWhereZero(SparseMatrix matrix, int pivot, Facts facts, int doubts)
    {
        var rest = matrix.Map(value => value);
        rest.Remove(pivot);
        Scalar Minor(Entry b) => Fraction.Reduce((matrix[pivot, pivot] * rest[b.Column, b.Column]) - (b.Value * b.Value.Conjugate()));
        return matrix.Beside(pivot).Select(Minor).All(facts.ProvesNonNegative) && Eliminates(rest, facts, doubts);
    }
}
