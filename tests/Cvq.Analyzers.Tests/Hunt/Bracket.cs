using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>Bounds on wp. Null is no bound on that side.</summary>
internal sealed record Bracket(Predicate? Lower, Predicate? Upper)
{
    public bool IsExact => Lower is not null && Lower == Upper;

    public static Bracket Exactly(Predicate value) => new(value, value);

    public static Bracket From(Side side, Predicate bound) => side == Side.Above ? new(null, bound) : new(bound, null);
}
