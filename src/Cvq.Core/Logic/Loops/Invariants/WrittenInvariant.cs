using Cvq.Core.Logic.Estimates;
using Cvq.Core.Order;
using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Loops.Invariants;

/// <summary>The paper's rule While, for the invariant that the user gave.</summary>
internal static class WrittenInvariant
{
    /// <summary>The loop's invariant, shown to be positive; null if it has none.</summary>
    /// <exception cref="FindingException">It is malformed, or is not shown to be positive.</exception>
    public static Predicate? Of(LoopEquation equation) => equation.Loop.Invariant is { } formula
        ? equation.Inquiry.Formulas.Positive(formula, "invariant", equation.Facts)
        : null;

    /// <summary>A positive I with I ⊒ Φ(I) is ⊒ every Φⁿ(0), and so ⊒ their limit.</summary>
    public static Bracket? Solve(LoopEquation equation)
    {
        if (equation.Wanted is not Above || equation.Written is not { } invariant)
        {
            return null;
        }

        var needed = equation.Round(invariant);
        if (Domination.Prove(invariant, needed, equation.Facts) is not null)
        {
            return Bracket.AtMost(invariant);
        }

        equation.Inquiry.Notes.Add(new LoopNote.NotInductive(equation.Loop, new(invariant, needed), equation.Facts));
        return null;
    }
}
