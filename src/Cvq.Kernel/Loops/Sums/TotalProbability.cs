using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>Σ Tⁿ(1 − T(1)) telescopes, and is at most 1. So the residue at a pole is 0, though its form may not show it.</summary>
public static class TotalProbability
{
    public static SumBound? Sum(SumBound sum)
    {
        using var inference = new Inference(Rule.TotalProbability);
        var series = inference.Use(sum).Series;
        return sum.IsExact && series.Source.Infinite.IsZero && (series.First + series.Next(Operator.Identity) - Operator.Identity).Vanishes
            ? new(inference, series, Predicate.Of(sum.Upper.Finite))
            : null;
    }
}
