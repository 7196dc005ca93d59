using System.Runtime.CompilerServices;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Loops;

/// <summary>What the searches have worked out about one loop, so that no later pass does the work again. Null records a failure.</summary>
internal sealed class LoopCache
{
    private static readonly ConditionalWeakTable<LoopMap, LoopCache> Caches = new();

    /// <summary>For each series and length of lead, how to turn its closed form into a bound for an equation.</summary>
    public Dictionary<(Series Series, int Lead), Func<LoopEquation, LoopBound?>?> Solutions { get; } = [];

    /// <summary>The sums of series that are taken from before a body, or on a subspace.</summary>
    public Dictionary<Series, SumBound?> Sums { get; } = [];

    /// <summary>The ranges of labels that the loop keeps to, for each start.</summary>
    public Dictionary<(int Lead, ValueList<LabelRange> Start), ValueList<LabelRange>?> Subspaces { get; } = [];

    public Dictionary<(BoundSearch Search, Setting Setting), LoopBound?> Bounds { get; } = [];

    public Dictionary<(LoopBound? Start, Setting Setting), LoopBound> Unrolled { get; } = [];

    public Dictionary<(ValueList<Operator> Features, Operator Source), Operator?> Templates { get; } = [];

    public Dictionary<(Indicator Wall, int Rounds), Operator?> Drifts { get; } = [];

    public Dictionary<Indicator, Scalar?> DriftsToCome { get; } = [];

    /// <summary>Whether a martingale has been looked for, and the theorem if one was found.</summary>
    public (bool WasSought, Termination? Theorem) Driftless { get; set; }

    /// <summary>Whether the chance that the loop ends has been found to have no closed form.</summary>
    public bool ResistsSumming { get; set; }

    public static LoopCache Of(LoopMap map) => Caches.GetValue(map, _ => new());

    /// <summary>All that a bound depends on, beside the loop. The tactic matters to it only through inner loops.</summary>
    internal readonly record struct Setting(Predicate Post, Rational Cost, Side Wanted, int Lead, Tactic Tactic)
    {
        public static Setting Of(LoopEquation equation, Tactic tactic) =>
            new(equation.Post, equation.Cost, equation.Wanted, equation.Lead.Count, equation.Map.IsNested ? tactic : default);
    }
}

/// <summary>The searches for a bound on a loop that has no closed form.</summary>
internal enum BoundSearch
{
    Guess,
    Template,
    Escape,
    Martingale,
    OptionalStopping,
}
