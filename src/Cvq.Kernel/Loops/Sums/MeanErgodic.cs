using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>
/// The mean ergodic theorem on a finite system. Write T(b) = F + (1 − T)X with T(F) = F and X = (1 − T)W. The first n terms then add
/// up to n·F + X − Tⁿ(X), and Tⁿ(X) averages to 0 because W is bounded. So F, the mean term, is positive; the sum is ∞ off its
/// kernel and X on it.
/// </summary>
public static class MeanErgodic
{
    /// <param name="system">1 − T.</param>
    /// <param name="order">Each of its terms once, in the order in which to eliminate them.</param>
    public static SumBound? Sum(FiniteSystem system, ValueList<int> order)
    {
        using var inference = new Inference(Rule.MeanErgodic, order);
        if (!order.OrderBy(term => term).SequenceEqual(Enumerable.Range(0, inference.Use(system).Rows.Count)))
        {
            return null;
        }

        var echelon = new Echelon<Scalar, ExactField>(
            new(x => Effort.Attempt(Shares.Pivot, () => system.Series.Facts.ProvesNonZero(x)).Value));
        var (kept, fixedPoints) = (new List<int>(), new List<List<(int Index, Scalar Value)>>());
        List<(int Index, Scalar Value)> OnTerms(Scalar[] coefficients) =>
            [.. kept.Zip(coefficients, (index, value) => (index, value)).Where(element => !element.value.IsZero)];
        foreach (int term in order)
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
                weight.IsZero ? Operator.Zero : weight * system.OperatorOf(point)));
        var parts = echelon.Express(system.Second);
        var excess = fixedPoints.Count == 0 ? Operator.Zero : FixedPart(echelon.Express(OnTerms(parts)));
        return new(inference, system.Series, new(system.Series.First + system.OperatorOf(OnTerms(parts)) - excess, FixedPart(parts)));
    }
}
