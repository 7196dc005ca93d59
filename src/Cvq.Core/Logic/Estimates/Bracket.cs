using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Estimates;

/// <summary>What a rule has shown of a predicate X that it may not know exactly: Lower ⊑ X ⊑ Upper.</summary>
internal sealed class Bracket
{
    private Bracket(Predicate? lower, Predicate? upper) => (Lower, Upper) = (lower, upper);

    /// <summary>Null where nothing is shown. It need not be positive.</summary>
    public Predicate? Lower { get; }

    /// <summary>Null where nothing is shown.</summary>
    public Predicate? Upper { get; }

    public bool IsExact => Lower == Upper;

    public static Bracket Exactly(Predicate value) => new(value, value);

    public static Bracket AtMost(Predicate upper) => new(null, upper);

    public static Bracket AtLeast(Predicate lower) => new(lower, null);

    public static Bracket Between(Predicate lower, Predicate upper) => new(lower, upper);

    /// <summary>The bracket of f(X), for a monotone f.</summary>
    public Bracket Map(Func<Predicate, Predicate> f) =>
        IsExact ? Exactly(f(Upper!)) : new(Lower is null ? null : f(Lower), Upper is null ? null : f(Upper));
}
