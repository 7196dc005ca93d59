using Cvq.Core.Logic.Estimates;

namespace Cvq.Core.Logic.Loops;

/// <summary>While: wp is the least fixed point of Φ(X) = M₀†·Q·M₀ + c + M₁†·wp(S, X)·M₁.</summary>
internal static class WhileRule
{
    // Each gives a theorem about the least solution, or null. They are asked in turn until one has the side that is wanted.
    private static readonly Func<LoopEquation, Bracket?>[] Solvers =
    [
        Written,
    ];

    public static Bracket Solve(LoopEquation equation)
    {
        foreach (var solver in Solvers)
        {
            if (Effort.Attempt(Effort.Default / 4, () => solver(equation)) is { } bracket && equation.Wanted.Of(bracket) is not null)
            {
                return bracket;
            }
        }

        equation.Inquiry.Current = equation.Loop;
        throw new UnsupportedException("no invariant was found");
    }

    // A positive I with I ⊒ Φ(I) is ⊒ every Φⁿ(0), and so ⊒ their limit.
    private static Bracket? Written(LoopEquation equation) => equation is { Wanted: Above, Loop.Invariant: { } formula }
        && equation.Inquiry.Formulas.Positive(formula, "invariant", equation.Facts) is var invariant
        && Order.Domination.Prove(invariant, equation.Round(invariant), equation.Facts) is not null
            ? Bracket.AtMost(invariant)
            : null;
}
