using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>
/// T(X) = M₁†·⟦S⟧†(X)·M₁, one round of a loop with no cost: exact, linear and completely positive, with T(1) ≤ 1. Parameters and
/// the outcomes of earlier measurements are symbols, and each of their values has its own map.
/// </summary>
public sealed class LoopMap
{
    private readonly LinearPart linear;
    private readonly NormalForm normalForm;
    private readonly Memo<Operator, Operator> images = new();
    private readonly Memo<(Predicate, Predicate), bool> comparisons = new();
    private readonly Memo<Predicate?> written;
    private readonly Memo<bool> isGuardPaidFor;
    private readonly Dictionary<Predicate, Series> series = [];

    internal LoopMap(Inquiry inquiry, Command.While loop, Facts facts)
    {
        (Inquiry, Loop, Facts, Registers) = (inquiry, loop, facts, RegistersOf(loop));
        (linear, normalForm) = (new(inquiry), new(Registers, facts));
        IsNested = loop.SelfAndDescendants().OfType<Command.While>().Skip(1).Any();
        isGuardPaidFor = new(() => HasAStep(loop.Guard)
            || Dominates(new Estimator(inquiry, 1, Side.Below).Of(loop.Guard, Predicate.Zero, facts), Predicate.Of(1)));
        written = new(() =>
            loop.Invariant is { } formula ? Formulas.Positive(formula, "invariant", inquiry.Variables.Evaluator, facts) : null);
    }

    public Inquiry Inquiry { get; }

    public Command.While Loop { get; }

    public Facts Facts { get; }

    /// <summary>The registers that the loop acts on, by name.</summary>
    public ValueList<Register> Registers { get; }

    /// <summary>Whether it holds other loops.</summary>
    public bool IsNested { get; }

    /// <summary>The invariant that the user gave, if any, shown to be positive.</summary>
    /// <exception cref="FaultException">It is malformed, or is not shown to be positive.</exception>
    public Predicate? Written => written.Value;

    /// <summary>Whether the guard is shown to take a step on every path, as the IR promises.</summary>
    internal bool IsGuardPaidFor => isGuardPaidFor.Value;

    /// <summary>The loop's statements in a few words, which tell it from others in a question's key.</summary>
    internal string Outline => string.Concat(Loop.SelfAndDescendants().Select(command => command.Title()));

    /// <summary>Φ(X) for each X, Q, cost and side. It is kept only without inner loops, whose bounds depend on the prover.</summary>
    internal Memo<(Predicate X, Predicate Post, Rational Cost, Side Side), Predicate> Rounds { get; } = new();

    public static ValueList<Register> RegistersOf(Command.While loop) =>
        [.. loop.SelfAndDescendants().SelectMany(part => part.OwnRegisters()).Distinct()
            .OrderBy(each => each.Name, StringComparer.Ordinal)];

    /// <summary>T(x), for any operator.</summary>
    /// <exception cref="UnsupportedException">It has no closed form.</exception>
    public Operator Apply(Operator x) => images.Of(x, () => Simplify(linear.Apply(Loop, x, Facts)));

    /// <summary>The same operator in its <see cref="NormalForm"/>.</summary>
    public Operator Simplify(Operator x) => normalForm.Of(x);

    /// <summary>Whether larger ⊒ smaller is proved wherever both have a value.</summary>
    public bool Dominates(Predicate larger, Predicate smaller) =>
        comparisons.Of((larger, smaller), () => Domination.Prove(larger, smaller, Facts) is not null);

    /// <summary>Whether x is proved positive wherever it has a value.</summary>
    public bool IsPositive(Predicate x) => Dominates(x, Predicate.Zero);

    /// <summary>
    /// Whether larger ⊒ smaller is proved wherever a bound has a value. The bound goes on into wp, and is there checked to have one.
    /// </summary>
    internal bool Shows(Predicate larger, Predicate smaller, Predicate bound)
    {
        var defined = bound.Finite.Symbol + bound.Infinite.Symbol;
        return Dominates(larger, smaller) && new[] { larger.Finite, larger.Infinite, smaller.Finite, smaller.Infinite }
            .All(part => Definedness.FollowsOrHolds(part.Symbol, defined, Facts));
    }

    /// <summary>B(X) = ⟦S⟧†(X), the second half of T = G∘B.</summary>
    internal Operator ThroughBody(Operator x) => linear.Pull(Loop.Body, x, Facts);

    /// <summary>G(X) = M₁†·X·M₁, the first half.</summary>
    internal Operator ThroughGuard(Operator x) => linear.Apply(Loop with { Body = new Command.Sequence([]) }, x, Facts);

    /// <summary>Σ Tⁿ(b) for a positive b: one object for each b, so that a sum serves every equation that has it.</summary>
    internal Series SeriesOf(Predicate source) =>
        series.TryGetValue(source, out var known) ? known : series[source] = Series.OfRounds(this, source);

    /// <summary>Whether a symbol is an outcome or a local of the loop, and so has no value between rounds.</summary>
    internal bool Binds(Symbol symbol) => symbol is not Coordinate
        && Loop.SelfAndDescendants().SelectMany(part => part.OwnVariables()).Select(Inquiry.Variables.SymbolOf).Contains(symbol);

    private static bool HasAStep(Command guard) => guard is Command.Sequence sequence
        ? sequence.Steps.Any(HasAStep)
        : guard is Command.Skip or Command.Init or Command.Channel or Command.Bind;
}
