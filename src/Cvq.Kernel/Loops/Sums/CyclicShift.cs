using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>Σ (G∘B)ⁿ(b) = b + G(Σ (B∘G)ⁿ(B(b))), so a round may be taken to begin with its body.</summary>
public static class CyclicShift
{
    public static SumBound? Sum(Series series, Summation summation)
    {
        using var inference = new Inference(Rule.CyclicShift);
        if (series.AfterBody is not { } shifted || new SumQuestion(shifted, isExact: false).By(summation) is not { } sum)
        {
            return null;
        }

        Predicate Back(Predicate x) => series.Source + x.Map(series.Map.ThroughGuard);
        var upper = Back(sum.Upper);
        return new(inference, series, sum.IsExact ? upper : Back(sum.Lower), upper);
    }
}
