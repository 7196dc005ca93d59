using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Witnesses;

/// <summary>The value of one parameter.</summary>
public sealed record Assignment(Symbol Parameter, Scalar Value);

/// <summary>
/// Parameter values that meet the facts, and a state in which the side that should be smaller has the greater mean.
/// Only <see cref="Check"/> makes one, and it trusts nothing of the search that proposed it.
/// </summary>
public sealed class Counterexample : Theorem
{
    private Counterexample(
        Inference inference, (Predicate Larger, Predicate Smaller, Facts) inequality, Valuation values, InputState state,
        Scalar larger, Scalar? smaller)
        : base(inference)
    {
        (Inequality, State, Larger, Smaller) = (inequality, state, larger, smaller);
        Parameters = [.. SymbolsOf(inequality.Larger, inequality.Smaller)
            .Where(values.Values.ContainsKey)
            .OrderBy(symbol => symbol.Name, StringComparer.Ordinal)
            .Select(symbol => new Assignment(symbol, values[symbol]))];
    }

    /// <summary>What it breaks.</summary>
    public (Predicate Larger, Predicate Smaller, Facts Facts) Inequality { get; }

    /// <summary>The parameters that either side depends on, by name.</summary>
    public ValueList<Assignment> Parameters { get; }

    /// <summary>A state of the registers that either side touches.</summary>
    public InputState State { get; }

    /// <summary>The exact mean of the side that should be larger.</summary>
    public Scalar Larger { get; }

    /// <summary>The exact mean of the side that should be smaller; null for infinity.</summary>
    public Scalar? Smaller { get; }

    /// <summary>Evaluates both sides exactly. Null unless the witness is well formed and is shown to break the inequality.</summary>
    /// <param name="larger">Self-adjoint, with a positive infinite part.</param>
    /// <param name="smaller">The same.</param>
    /// <param name="facts">What the values must meet.</param>
    /// <param name="values">For each symbol of the facts and each parameter of the two sides.</param>
    /// <param name="state">Of every register that the two sides touch.</param>
    public static Counterexample? Check(Predicate larger, Predicate smaller, Facts facts, Valuation values, InputState state)
    {
        using var inference = new Inference(Rule.Witness, values, state);
        try
        {
            bool isAllowed = !values.Values.Keys.OfType<Coordinate>().Any() && values.Meets(facts)
                && state.IsValid && state.Suits(SymbolsOf(larger, smaller).OfType<Coordinate>().Select(each => each.Register));
            return isAllowed && Compare(larger, smaller, values, state) is var (allowed, reached)
                ? new(inference, (larger, smaller, facts), values, state, allowed, reached)
                : null;
        }
        catch (UnsupportedException)
        {
            return null;
        }
    }

    // The mean of A + ∞·F is that of A where the mean of F is 0, and infinite where it is positive.
    private static (Scalar Allowed, Scalar? Reached)? Compare(Predicate larger, Predicate smaller, Valuation values, InputState state)
    {
        // An enclosure holds only where its scalar is defined, so that is shown too.
        Scalar Mean(Operator side)
        {
            var mean = state.Mean(side.Substitute(values.Values), Facts.None);
            return mean.IsConstant && Valuation.Empty.IsDefined(mean) ? mean : throw new UnsupportedException("a side has no value here");
        }

        if (Sign.OfConstant(Mean(larger.Infinite)) != 0)
        {
            return null;
        }

        var allowed = Mean(larger.Finite);
        int? infinite = Sign.OfConstant(Mean(smaller.Infinite));
        var reached = infinite == 0 ? Mean(smaller.Finite) : null;
        if (reached is null ? infinite != 1 : Sign.OfConstant(reached - allowed) != 1)
        {
            return null;
        }

        return (allowed, reached);
    }

    private static IEnumerable<Symbol> SymbolsOf(Predicate larger, Predicate smaller) =>
        new[] { larger.Finite, larger.Infinite, smaller.Finite, smaller.Infinite }.SelectMany(side => side.Symbol.Symbols).Distinct();
}
