using Cvq.Algebra.Scalars;

namespace Cvq.Algebra.Operators;

/// <summary>A + ∞·F, for a positive F: equal to A on the kernel of F, and infinite off it.</summary>
/// <param name="Finite">A. Only its values on the kernel of F matter.</param>
/// <param name="Infinite">F. Only its kernel matters.</param>
public sealed record Predicate(Operator Finite, Operator Infinite)
{
    public static Predicate Zero { get; } = new(Operator.Zero, Operator.Zero);

    /// <summary>The paper's ⊤: infinite in every state.</summary>
    public static Predicate Top { get; } = new(Operator.Zero, Operator.Identity);

    public static Predicate operator +(Predicate x, Predicate y) => new(x.Finite + y.Finite, x.Infinite + y.Infinite);

    public static Predicate Of(Operator finite) => new(finite, Operator.Zero);

    public static Predicate Of(Scalar multipleOfIdentity) => Of(new Operator(multipleOfIdentity));

    /// <summary>Applies a linear map that keeps operators positive, which is how every such map acts on A + ∞·F.</summary>
    public Predicate Map(Func<Operator, Operator> map) => new(map(Finite), Infinite.IsZero ? Infinite : map(Infinite));
}
