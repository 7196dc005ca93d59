using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Order;

/// <summary>Proposes ways to show D ≥ 0 on the kernel of a positive F.</summary>
internal static class Relaxations
{
    private const int MostStates = 256;

    private static readonly ImmutableArray<long> Multipliers = [1, 1 << 10, 1L << 40];

    public static PositiveOnKernel? Prove(OrderQuestion question)
    {
        // Several relaxations may come to the same operator.
        var tried = new HashSet<Operator>();
        Positivity? Search(Operator goal, Facts facts) => tried.Add(goal) ? OrderSearch.Search(goal, facts) : null;
        return Of(question.Difference, question.Infinite, question.Facts)
            .Select(relaxation => PositiveOnKernel.Of(question, relaxation, Search))
            .FirstOrDefault(theorem => theorem is not null);
    }

    private static IEnumerable<Relaxation> Of(Operator d, Operator f, Facts facts)
    {
        if (f.IsZero || d.IsZero || (d + f).IsZero)
        {
            yield return new(Operator.Zero, null, d.IsZero ? 0 : 1);
            yield break;
        }

        bool isSmall = f.Registers.Count(register => register.IsFinite) <= OperatorTerms.MostQubitsInOneMatrix;
        if (isSmall && CommutesWith(Scalar.Zero, f, facts))
        {
            yield return new(d, null, 0);
            yield return new(new(d.Symbol.Where(monomial => CommutesWith(monomial, f, facts))), null, 0);
        }
        else if (isSmall)
        {
            // Where F is no matrix, it is most often a projector, and so its own inverse.
            yield return new(
                d, Effort.Attempt(Shares.ChoiceOfRelaxation, () => GeneralisedInverse(f, facts)).Value ?? Operator.Identity, 0);
        }

        foreach (long multiplier in Multipliers.Prepend(0))
        {
            yield return new(Operator.Zero, null, multiplier);
        }
    }

    private static bool CommutesWith(Scalar symbol, Operator f, Facts facts) =>
        Effort.Attempt(Shares.ChoiceOfRelaxation, () => Spectrum.Diagonalise([f, new(symbol)], facts)).Value is not null;

    // F = L·D·L† gives X = L⁻†·D⁺·L⁻¹, for which 1 − X·F maps onto the kernel. A pivot of a positive matrix vanishes only with its row.
    private static Operator? GeneralisedInverse(Operator f, Facts facts)
    {
        if (Spectrum.DiagonaliseInfinite([f.Symbol], facts, keepQudits: true) is not [var symbol]
            || OperatorMatrix.Of(new(symbol)) is not { Dimension: <= MostStates } matrix)
        {
            return null;
        }

        var rest = new SparseMatrix(matrix.Entries);
        var columns = new SparseMatrix(Enumerable.Range(0, matrix.Dimension).Select(index => new Entry(index, index, Scalar.One)));
        var inverse = new List<Entry>();
        while (rest.Count > 0)
        {
            int pivot = rest.NextPivot();
            var d = rest[pivot, pivot];
            var reciprocal = Piecewise.Guard(facts.ProvesNonZero(d) ? Scalar.One : Condition.NonZero(d), () => 1 / d);
            var ratios = rest.Beside(pivot).ConvertAll(entry => entry with { Value = Fraction.Reduce(entry.Value * reciprocal) });
            var column = columns.Row(pivot).ToList();
            inverse.AddRange(
                from x in column
                from y in column
                select new Entry(x.Column, y.Column, x.Value * reciprocal * y.Value.Conjugate()));
            columns += new SparseMatrix(
                from ratio in ratios
                from x in column
                select new Entry(ratio.Column, x.Column, -ratio.Value * x.Value));
            rest.Eliminate(pivot, ratios);
        }

        return (matrix with { Entries = [.. new SparseMatrix(inverse).Entries] }).ToOperator();
    }
}
