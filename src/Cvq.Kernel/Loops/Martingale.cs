using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Chains;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Loops;

/// <summary>
/// The paper's theorem on the symmetric walk, for any loop in which a positive height H has no drift: the loop ends, and its
/// expected cost is infinite. Write mⱼ(n) for the mean of Tⁿ(Hʲ), and C for a large constant.
/// </summary>
public static class Martingale
{
    private const long Large = 1 << 20;
    private const int MostParts = 64;

    /// <summary>
    /// Whether Tⁿ(1) tends to 0. The three inequalities keep m₁ bounded and m₃ = O(n), so m₂ ≤ √(m₁·m₃) = O(√n); yet each
    /// round adds m₀/C to m₂, less amounts whose sum is finite.
    /// </summary>
    public static Termination? Ends(LoopMap map, Operator height)
    {
        using var inference = new Inference(Rule.MartingaleTermination, height);
        var (one, square, cube) = (Operator.Identity, height.Pow(2), height.Pow(3));
        var fall = height - map.Apply(height);
        bool ends = Termination.CostEquation(map).IsPredicate(Predicate.Of(height))
            && DenseDomain.IsShown(cube, map.Facts)
            && IsPositive(fall, map)
            && IsPositive((Large * (map.Apply(square) - square + (Large * fall))) - map.Apply(one), map)
            && IsPositive(cube + (Large * (one + height)) - map.Apply(cube), map);
        return ends ? new(inference, map) : null;
    }

    /// <summary>
    /// wp ⊒ ∞·H, at a cost c &gt; 0. For every λ, I = λH − cH²/C is bounded above and has I ⊑ c + T(I). A finite cost makes
    /// Tⁿ(1) tend to 0, so it is at least I, by optional stopping.
    /// </summary>
    public static LoopBound? CostsInfinity(LoopEquation equation, Operator height)
    {
        using var inference = new Inference(Rule.MartingaleCost, height);
        var map = equation.Map;
        bool isInfinite = equation is { Wanted: Side.Below, Cost.Sign: > 0 }
            && equation.IsPredicate(Predicate.Of(height))
            && IsPositive(map.Apply(height) - height, map)
            && IsPositive(height.Pow(2) + (Large * Operator.Identity) - map.Apply(height.Pow(2)), map)
            && GoesSiteBySite(height, map);
        return isInfinite ? new(inference, equation, equation.Source + new Predicate(Operator.Zero, height)) : null;
    }

    private static bool IsPositive(Operator x, LoopMap map) => map.Shows(Predicate.Of(x), Predicate.Zero, bound: Predicate.Zero);

    // A lower bound on rapidly decreasing states says nothing of the others, unless H and every Tⁿ(1) commute with the label.
    private static bool GoesSiteBySite(Operator height, LoopMap map)
    {
        if (height.Registers.Where(register => !register.IsFinite).ToList() is not [{ Kind: RegisterKind.Lattice } lattice]
            || height.Symbol.Mentions(Coordinate.Step(lattice)))
        {
            return false;
        }

        var label = Coordinate.Label(lattice);
        var parts = new List<Monomial> { Monomial.One };
        for (int j = 0; j < parts.Count; j++)
        {
            if (j == MostParts || !parts[j].Symbols.All(symbol => symbol is Coordinate { Register.IsFinite: true }))
            {
                return false;
            }

            var image = map.Apply(new(TransitionKernel.Wave(label) * parts[j])).Symbol;
            parts = [.. parts.Union(image.Collect(symbol => TransitionKernel.IsOther(symbol, label)).Select(term => term.Part))];
        }

        return true;
    }
}
