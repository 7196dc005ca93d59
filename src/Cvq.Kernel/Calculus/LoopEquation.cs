using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>
/// X = Φ(X) = b + T(X), whose least positive solution Σ Tⁿ(b) is wp of a loop at the point where its condition is about to be tested.
/// </summary>
public sealed class LoopEquation
{
    private readonly Memo<(Predicate Value, bool IsExact)> source;

    internal LoopEquation(LoopMap map, ValueList<Command> lead, Predicate post, bool isPostExact, Rational cost, Side wanted)
    {
        // The rules that tell from a loop's cost whether it ends rely on every round having one.
        if (!cost.IsZero && !map.IsGuardPaidFor)
        {
            throw new UnsupportedException("the test of a loop's condition may take no step");
        }

        (Map, Lead, Post, Cost, Wanted) = (map, lead, post, cost, wanted);
        source = new(() => FindSource(isPostExact));
    }

    /// <summary>T.</summary>
    public LoopMap Map { get; }

    /// <summary>What always runs just before the condition is first tested. A bound need hold only in the states it leaves.</summary>
    public ValueList<Command> Lead { get; }

    /// <summary>Q, which holds after the loop.</summary>
    public Predicate Post { get; }

    /// <summary>The cost of a step.</summary>
    public Rational Cost { get; }

    /// <summary>The side on which a bound may err, as Q may do already.</summary>
    public Side Wanted { get; }

    public Facts Facts => Map.Facts;

    /// <summary>b = M₀†·Q·M₀ and the cost of one round. It is positive, and if it is not exact it errs on the wanted side.</summary>
    public Predicate Source => source.Value.Value;

    /// <summary>Whether Q and b are the true ones, and not estimates.</summary>
    public bool IsExact => source.Value.IsExact;

    /// <summary>Σ Tⁿ(b).</summary>
    public Series Series => Map.SeriesOf(Source);

    /// <summary>Φ(X) for a positive X, or a bound on it from the wanted side where an inner loop has no more.</summary>
    public Predicate Round(Predicate x)
    {
        Predicate Image() => new Estimator(Map.Inquiry, Cost, Wanted, isExact: false).Round(Map.Loop, x, Post, Facts).Map(Map.Simplify);
        return Map.IsNested ? Image() : Map.Rounds.Of((x, Post, Cost, Wanted), Image);
    }

    /// <summary>Whether x is self-adjoint, defined and positive. Of what the user wrote, that was shown as it was read.</summary>
    internal bool IsPredicate(Predicate x) => x == Map.Written || ((x == Post || IsWellFormed(x)) && Map.IsPositive(x));

    /// <summary>Whether a bound for the other equation is one for this.</summary>
    internal bool IsSameAs(LoopEquation other) =>
        other == this || (other.Map == Map && other.Wanted == Wanted && other.Cost == Cost && other.Post == Post && other.Lead == Lead);

    internal ulong KeyOf(string kind) =>
        Fingerprint.Of($"{kind} {Wanted} {Map.Outline}", [Post.Finite.Symbol, Post.Infinite.Symbol, Cost, .. Facts.Conditions]);

    // An estimate from below may dip under 0, and then 0 is the safer one.
    private (Predicate, bool) FindSource(bool isPostExact)
    {
        var estimator = new Estimator(Map.Inquiry, Cost, Wanted, isPostExact);
        var estimate = estimator.Round(Map.Loop, Predicate.Zero, Post, Facts).Map(Map.Simplify);
        bool isPositive = estimator.IsExact || Wanted == Side.Above || Map.IsPositive(estimate);
        return (isPositive ? estimate : Predicate.Zero, estimator.IsExact);
    }

    private bool IsWellFormed(Predicate x)
    {
        bool IsDefined(Scalar part) =>
            Definedness.FollowsFrom(part, Scalar.One)
                || Definedness.FollowsOrHolds(part, Source.Finite.Symbol + Source.Infinite.Symbol, Facts);

        // The algebra would take a symbol whose name begins with # for its own.
        bool IsOutOfScope(Symbol symbol) => Map.Binds(symbol) || symbol.Name.StartsWith("#", StringComparison.Ordinal);
        return new[] { x.Finite, x.Infinite }.All(part =>
            part.IsSelfAdjoint && !part.Symbol.Symbols.Any(IsOutOfScope) && IsDefined(part.Symbol))
            && (x.Infinite.IsZero || Map.IsPositive(Predicate.Of(x.Infinite)));
    }
}
