using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Scalars;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>Sums a series whose terms live on finitely many states, by solving its linear system.</summary>
internal static class FiniteSum
{
    private const int FewTerms = 24;
    private const long ExactShare = 600_000, ShareOfAPivot = 100_000;

    public static Bracket? Of(Series series)
    {
        var system = FiniteSystem.Of(series);
        var second = system.Image(series.First);
        var staying = system.Image(Operator.Identity);
        Bracket? Rounded() => Effort.Attempt(Effort.Ample / 3 * 2, () => RoundedSum.Of(system, second, staying));
        Bracket? Exact(long share) => Effort.Attempt(share, () => Exactly(system, second));
        return system.Rows.Count <= FewTerms ? Exact(ExactShare) ?? Rounded()
            : Rounded() is not { } rounded ? Exact(4 * ExactShare)
            : rounded.IsExact || system.Rows.Count > 16 * FewTerms ? rounded
            : Exact(ExactShare) ?? rounded;
    }

    // Write T(b) = F + (1 − T)X with T(F) = F and X = (1 − T)W. The first n terms then add up to n·F + X − Tⁿ(X), and Tⁿ(X)
    // averages to 0 because W is bounded. So F, the mean term, is positive; the sum is ∞ off its kernel and X on it.
    private static Bracket Exactly(FiniteSystem system, List<(int Index, Scalar Value)> second)
    {
        var echelon = new Echelon<Scalar, ExactField>(new(x => Effort.Attempt(ShareOfAPivot, () => system.Series.Facts.ProvesNonZero(x))));
        var (kept, fixedPoints) = (new List<int>(), new List<List<(int Index, Scalar Value)>>());
        List<(int Index, Scalar Value)> OnTerms(Scalar[] coefficients) =>
            [.. kept.Zip(coefficients, (index, value) => (index, value)).Where(element => !element.value.IsZero)];
        foreach (int term in system.Order)
        {
            if (echelon.Add(system.Rows[term], term) is { } combination)
            {
                fixedPoints.Add([.. OnTerms(combination), (term, -1)]);
            }
            else
            {
                kept.Add(term);
            }
        }

        fixedPoints = [.. fixedPoints.Where(point => echelon.Add(point) is null)];
        Operator FixedPart(Scalar[] coefficients) => Operator.Sum(
            fixedPoints.Zip(coefficients.Skip(kept.Count), (point, weight) =>
                weight.IsZero ? Operator.Zero : weight * system.Basis.OperatorOf(point)));
        var parts = echelon.Express(second);
        var excess = fixedPoints.Count == 0 ? Operator.Zero : FixedPart(echelon.Express(OnTerms(parts)));
        return Bracket.Exactly(new(system.Series.First + system.Basis.OperatorOf(OnTerms(parts)) - excess, FixedPart(parts)));
    }
}
