using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops;

/// <summary>
/// X = b + T(X), whose least positive solution Σ Tⁿ(b) is wp of a loop at the point where its condition is about to be
/// tested. Parameters and the outcomes of earlier measurements are symbols, and each of their values has its own equation.
/// </summary>
internal sealed class LoopEquation(Estimator estimator, Command.While loop, Predicate post, Facts facts)
{
    private readonly LinearPart linear = new(estimator.Inquiry);
    private Predicate? source;
    private Predicate? written;

    public Command.While Loop { get; } = loop;

    /// <summary>Q, which holds after the loop.</summary>
    public Predicate Post { get; } = post;

    public Facts Facts { get; } = facts;

    /// <summary>The cost of a step.</summary>
    public Rational Cost => estimator.Cost;

    /// <summary>The end of a bracket that will be used. A solver may spare itself the other.</summary>
    public Side Wanted => estimator.Side;

    public Inquiry Inquiry => estimator.Inquiry;

    /// <summary>The registers that the loop acts on, by name.</summary>
    public ValueList<Register> Registers { get; } = RegistersOf(loop);

    /// <summary>Whether it holds other loops.</summary>
    public bool IsNested { get; } = loop.SelfAndDescendants().OfType<Command.While>().Skip(1).Any();

    /// <summary>For answers that do not depend on the postcondition, the cost or the side.</summary>
    public LoopMemory.Page Memory { get; } = estimator.Inquiry.Loops.Of(loop, facts);

    /// <summary>The invariant that the user gave, if any, shown to be positive.</summary>
    /// <exception cref="FindingException">It is malformed, or is not shown to be positive.</exception>
    public Predicate? Written => written ??= Loop.Invariant is { } formula ? Inquiry.Formulas.Positive(formula, "invariant", Facts) : null;

    /// <summary>Whether Q and b are the true ones, and not estimates.</summary>
    public bool IsExact => estimator.IsExact;

    /// <summary>b = M₀†·Q·M₀ and the cost of one round. It is positive, and if it is not exact it errs on the wanted side.</summary>
    public Predicate Source => source ??= Positive(estimator.Round(Loop, Predicate.Zero, Post, Facts).Map(Simplify));

    /// <summary>The equation of a loop on its own, to be estimated from above.</summary>
    public static LoopEquation FromAbove(Inquiry inquiry, Command.While loop, Predicate post, Rational cost, Facts facts) =>
        new(new Estimator(inquiry, cost, new Above()), loop, post, facts);

    public static ValueList<Register> RegistersOf(Command.While loop) =>
        [.. loop.SelfAndDescendants()
            .SelectMany(part => part.OwnRegisters()).Distinct().OrderBy(each => each.Name, StringComparer.Ordinal)];

    /// <summary>T(X) = M₁†·⟦S⟧†(X)·M₁: exact, linear and completely positive, with T(1) ≤ 1. X may be any operator.</summary>
    /// <exception cref="UnsupportedException">It has no closed form.</exception>
    public Operator Linear(Operator x) => Memory.Recall(x, () => Simplify(linear.Apply(Loop, x, Facts)));

    /// <summary>B(X) = ⟦S⟧†(X), the second half of T = G∘B.</summary>
    public Operator ThroughBody(Operator x) => linear.Pull(Loop.Body, x, Facts);

    /// <summary>G(X) = M₁†·X·M₁, the first half.</summary>
    public Operator ThroughGuard(Operator x) => linear.Apply(Loop with { Body = new Command.Sequence([]) }, x, Facts);

    /// <summary>Φ(X) = b + T(X) for a positive X, or a bound on it from the wanted side where an inner loop has no more.</summary>
    public Predicate Round(Predicate x)
    {
        // Inner loops leave notes each time, and have a memory of their own.
        Predicate Image() => estimator.Fork().Round(Loop, x, Post, Facts).Map(Simplify);
        return IsNested ? Image() : Recall(x, Image);
    }

    /// <summary>The same operator in its <see cref="NormalForm"/>.</summary>
    public Operator Simplify(Operator x) => new NormalForm(Registers, Facts, Memory).Of(x);

    /// <summary>Whether larger ⊒ smaller is proved wherever both have a value.</summary>
    public bool Dominates(Predicate larger, Predicate smaller) =>
        Memory.Recall((larger, smaller), () => Domination.Prove(larger, smaller, Facts) is not null);

    /// <summary>Whether x is proved positive wherever it has a value.</summary>
    public bool IsPositive(Predicate x) => Dominates(x, Predicate.Zero);

    /// <summary>
    /// Whether larger ⊒ smaller is proved wherever a bound has a value. The bound goes on into wp, and is there checked to have one.
    /// </summary>
    public bool Shows(Predicate larger, Predicate smaller, Predicate bound)
    {
        var defined = bound.Finite.Symbol + bound.Infinite.Symbol;
        return Dominates(larger, smaller) && new[] { larger.Finite, larger.Infinite, smaller.Finite, smaller.Infinite }
            .All(part => Definedness.FollowsOrHolds(part.Symbol, defined, Facts));
    }

    /// <summary>Whether a symbol is an outcome or a local of the loop, and so has no value between rounds.</summary>
    public bool Binds(Symbol symbol) => symbol is not Coordinate
        && Loop.SelfAndDescendants().SelectMany(part => part.OwnVariables()).Select(Inquiry.Variables.SymbolOf).Contains(symbol);

    /// <summary>Keeps an answer about this very equation. The tactic matters to it only through inner loops.</summary>
    public T Recall<T>(object? given, Func<T> work) =>
        Memory.Recall((given, Post, Cost, Wanted is Above, IsNested ? Inquiry.Tactic : default), work);

    // An estimate from below may dip under 0, and then 0 is the safer one.
    private Predicate Positive(Predicate estimate) =>
        IsExact || Wanted is Above || IsPositive(estimate) ? estimate : Predicate.Zero;
}
