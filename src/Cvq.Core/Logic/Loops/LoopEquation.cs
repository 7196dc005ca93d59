using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Invariants;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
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
    private readonly Dictionary<Operator, Operator> images = [];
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

    /// <summary>The invariant that the user gave, if any.</summary>
    public Predicate? Written => written ??= WrittenInvariant.Of(this);

    /// <summary>Whether Q and b are the true ones, and not estimates.</summary>
    public bool IsExact => estimator.IsExact;

    /// <summary>b = M₀†·Q·M₀ and the cost of one round. It is positive, and if it is not exact it errs on the wanted side.</summary>
    public Predicate Source => source ??= Positive(estimator.Round(Loop, Predicate.Zero, Post, Facts));

    /// <summary>The equation of a loop on its own, to be estimated from above.</summary>
    public static LoopEquation FromAbove(Inquiry inquiry, Command.While loop, Predicate post, Rational cost, Facts facts) =>
        new(new Estimator(inquiry, cost, new Above()), loop, post, facts);

    public static ValueList<Register> RegistersOf(Command.While loop) =>
        [.. loop.SelfAndDescendants()
            .SelectMany(part => part.OwnRegisters()).Distinct().OrderBy(each => each.Name, StringComparer.Ordinal)];

    /// <summary>T(X) = M₁†·⟦S⟧†(X)·M₁: exact, linear and completely positive, with T(1) ≤ 1. X may be any operator.</summary>
    /// <exception cref="UnsupportedException">It has no closed form.</exception>
    public Operator Linear(Operator x) => images.TryGetValue(x, out var image) ? image : images[x] = linear.Apply(Loop, x, Facts);

    /// <summary>Φ(X) = b + T(X) for a positive X, or a bound on it from the wanted side where an inner loop has no more.</summary>
    public Predicate Round(Predicate x) => estimator.Fork().Round(Loop, x, Post, Facts);

    // An estimate from below may dip under 0, and then 0 is the safer one.
    private Predicate Positive(Predicate estimate) =>
        IsExact || Wanted is Above || Domination.Prove(estimate, Predicate.Zero, Facts) is not null ? estimate : Predicate.Zero;
}
