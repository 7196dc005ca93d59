using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Loops;

/// <summary>Kleene's theorem: the least solution of X = b + T(X) is Σ Tⁿ(b).</summary>
public static class Kleene
{
    public static LoopBound? Bound(LoopEquation equation, Summation summation)
    {
        using var inference = new Inference(Rule.Kleene);
        return Take(inference, equation, equation.Series, summation);
    }

    /// <summary>The same for B(X) = Σ (B∘G)ⁿ(B(b)).</summary>
    public static LoopBound? BeforeBody(LoopEquation equation, Summation summation)
    {
        using var inference = new Inference(Rule.KleeneBeforeBody);
        return equation.Series.AfterBody is { } series ? Take(inference, equation, series, summation) : null;
    }

    private static LoopBound? Take(Inference inference, LoopEquation equation, Series series, Summation summation) =>
        new SumQuestion(series, isExact: false).By(summation) is { } sum
            ? new(inference, equation, sum.On(equation.Wanted), sum.IsExact && equation.IsExact)
            : null;
}
