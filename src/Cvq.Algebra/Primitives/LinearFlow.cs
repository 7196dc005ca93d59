using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>The Gaussian unitary e^G, for a G that is quadratic in q and p, as a substitution.</summary>
internal static class LinearFlow
{
    private const int LongestChain = 8;

    /// <exception cref="UnsupportedException">The flow mixes several frequencies.</exception>
    public static Scalar Pull(Scalar symbol, Operator generator, Facts facts)
    {
        Scalar Moved(Register mode) => Image(Operator.Position(mode), generator) + (Scalar.I * Image(Operator.Momentum(mode), generator));
        return PhaseSpace.Substitute(symbol, facts, [.. generator.Registers.Select(mode => (mode, Moved(mode)))]);
    }

    // e^(−G)·x·e^G = Σ xₖ/k!, where xₖ₊₁ = [xₖ, G]. Once xₖ₊₂ = λ·xₖ, the rest of the series is that of cosh √λ and sinh √λ.
    private static Scalar Image(Operator x, Operator generator)
    {
        var chain = new List<Scalar> { x.Symbol };
        while (chain.Count <= LongestChain)
        {
            var last = new Operator(chain[^1]);
            chain.Add(((last * generator) - (generator * last)).Symbol);
            int k = chain.Count - 3;
            if (chain[^1].IsZero)
            {
                return Head(chain, chain.Count);
            }

            if (k >= 0 && Ratio(chain[k + 2], chain[k]) is { } lambda)
            {
                return Piecewise.Coalesce(Head(chain, k) + (Tail(lambda, k) * chain[k]) + (Tail(lambda, k + 1) * chain[k + 1]));
            }
        }

        throw new UnsupportedException(
            "a quadratic Hamiltonian with several frequencies has no known flow; write it as a product of simpler gates");
    }

    private static Scalar Head(List<Scalar> chain, int count) =>
        Scalar.Sum(chain.Take(count).Select((term, k) => term / Functions.Factorial(k)));

    // A real number, defined for all parameter values, that takes x to the multiple.
    private static Scalar? Ratio(Scalar multiple, Scalar x) =>
        !x.HasIndicator && !multiple.HasIndicator && ExactDivision.Quotient(multiple, x) is { IsReal: true } ratio
            && new Operator(ratio).IsScalar && ratio.Terms.All(term => term.Monomial.Factors.All(factor => factor.Power > 0))
            ? ratio
            : null;

    // Σ λʲ/(k + 2j)! over j ≥ 0.
    private static Scalar Tail(Scalar lambda, int k)
    {
        Scalar Sum(Scalar root)
        {
            var whole = k % 2 == 0 ? Functions.Cosh(root) : Functions.Sinh(root);
            return (whole - Scalar.Sum(Enumerable.Range(0, k / 2)
                .Select(j => root.Pow((k % 2) + (2 * j)) / Functions.Factorial((k % 2) + (2 * j))))) * root.Pow(-k);
        }

        // The sum is even in the root, so of ±θ² either root will do, and θ is plainer than |θ|.
        if (ExactDivision.MonicRoot(lambda) is { } factor && ExactDivision.Quotient(lambda, factor * factor)?.AsRational is { } scale)
        {
            var root = factor * Root.Of(scale.Abs()) * (scale.Sign > 0 ? Scalar.One : Scalar.I);

            // Its square is real, so the factor is real or, like e^(iθ) − e^(−iθ), imaginary.
            var isZero = factor.IsReal ? Condition.Zero(factor)
                : (Scalar.I * factor).IsReal ? Condition.Zero(Scalar.I * factor)
                : Condition.Zero(lambda);
            return Piecewise.Choose(isZero, 1 / (Scalar)Functions.Factorial(k), Sum(root));
        }

        return Piecewise.Guard(Condition.Positive(lambda), () => Sum(Root.Of(lambda)))
            + Piecewise.Guard(Condition.Positive(-lambda), () => Sum(Scalar.I * Root.Of(-lambda)))
            + (Condition.Zero(lambda) / Functions.Factorial(k));
    }
}
