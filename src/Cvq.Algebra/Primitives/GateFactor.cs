using Cvq.Algebra.Operators;

namespace Cvq.Algebra.Primitives;

/// <summary>One factor of the formula of a gate.</summary>
public abstract record GateFactor
{
    private GateFactor()
    {
    }

    public sealed record Plain(Operator Value) : GateFactor;

    /// <summary>
    /// e^G, where G is i times a real polynomial of degree at most 2 in q and p. It may have no symbol, but it has a flow.
    /// </summary>
    public sealed record Gaussian(Operator Generator) : GateFactor;
}
