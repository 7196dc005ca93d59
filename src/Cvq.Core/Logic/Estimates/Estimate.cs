using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Estimates;

/// <summary>A predicate that may differ from the true one, but only on the side that its type names.</summary>
internal sealed record Estimate<TSide>(Predicate Value, bool IsExact)
    where TSide : Side
{
    /// <summary>A predicate that is known exactly is an estimate of itself from either side.</summary>
    public static implicit operator Estimate<TSide>(Predicate exact) => new(exact, IsExact: true);
}
