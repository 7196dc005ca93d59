using System.Runtime.CompilerServices;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Predicates;

namespace Cvq.Kernel.Elaboration;

/// <summary>What is known at one place in a formula. All the places of one formula share its provisos and its count of summands.</summary>
internal sealed record Context(string Text, Scope Scope, Facts Facts)
{
    private readonly StrongBox<long> summands = new();

    public Provisos Provisos { get; } = new();

    /// <summary>Whether registers are out of place, as they are in a requirement.</summary>
    public bool IsClassical { get; init; }

    /// <summary>Whether an unknown name stands for a mode, as it does in a <c>mean</c> when the method has no mode to name.</summary>
    public bool LendsMode { get; init; }

    public string Source(TextRange range) => FormulaException.Shorten(range.In(Text));

    public string Quote(TextRange range) => FormulaException.Quote(range.In(Text));

    public void CountSummands(long count)
    {
        summands.Value += count;
        if (summands.Value > FormulaLimits.Summands)
        {
            throw FormulaLimits.TooManySummands();
        }
    }
}
