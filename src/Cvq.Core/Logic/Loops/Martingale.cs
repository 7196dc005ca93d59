using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Chains;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;

namespace Cvq.Core.Logic.Loops;

/// <summary>
/// The paper's theorem on the symmetric walk, for any loop in which a positive height H has no drift: the loop ends, and its
/// expected cost is infinite. Write mⱼ(n) for the mean of Tⁿ(Hʲ), and C for a large constant.
/// </summary>
internal static class Martingale
{
    private const long Large = 1 << 20;
    private const int MostParts = 64;

    /// <summary>
    /// Whether Tⁿ(1) tends to 0. The three inequalities keep m₁ bounded and m₃ = O(n), so m₂ ≤ √(m₁·m₃) = O(√n); yet each
    /// round adds m₀/C to m₂, less amounts whose sum is finite.
    /// </summary>
    public static bool Ends(Operator height, LoopEquation equation)
    {
        var (one, square, cube) = (Operator.Identity, height.Pow(2), height.Pow(3));
        var fall = height - equation.Linear(height);
        return WhileRule.IsPredicate(Predicate.Of(height), equation)
            && IsPositive(fall, equation)
            && IsPositive((Large * (equation.Linear(square) - square + (Large * fall))) - equation.Linear(one), equation)
            && IsPositive(cube + (Large * (one + height)) - equation.Linear(cube), equation);
    }

    /// <summary>
    /// wp ⊒ ∞·H, at a cost c &gt; 0. For every λ, I = λH − cH²/C is bounded above and has I ⊑ c + T(I). A finite cost makes
    /// Tⁿ(1) tend to 0, so it is at least I, by optional stopping.
    /// </summary>
    public static Bracket? CostsInfinity(Operator height, LoopEquation equation) =>
        equation is { Wanted: Below, Cost.Sign: > 0 }
        && WhileRule.IsPredicate(Predicate.Of(height), equation)
        && IsPositive(equation.Linear(height) - height, equation)
        && IsPositive(height.Pow(2) + (Large * Operator.Identity) - equation.Linear(height.Pow(2)), equation)
        && GoesSiteBySite(height, equation)
            ? Bracket.AtLeast(equation.Source + new Predicate(Operator.Zero, height))
            : null;

    private static bool IsPositive(Operator x, LoopEquation equation) =>
        equation.Shows(Predicate.Of(x), Predicate.Zero, bound: Predicate.Zero);

    // A lower bound on rapidly decreasing states says nothing of the others, unless H and every Tⁿ(1) commute with the label.
    private static bool GoesSiteBySite(Operator height, LoopEquation equation)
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

            var image = equation.Linear(new(Kernel.Wave(label) * parts[j])).Symbol;
            parts = [.. parts.Union(image.Collect(symbol => Kernel.IsOther(symbol, label)).Select(term => term.Part))];
        }

        return true;
    }
}
