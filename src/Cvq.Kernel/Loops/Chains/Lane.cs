using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>
/// The sites origin + stride·u for u = 0, 1, … last, which all obey one equation: X(u) = source(u) + Σ pⱼ·X(u + j) + Σ q·X(target).
/// Whatever one of them can reach outside their stretch, all can, so X is infinite on all or on none.
/// </summary>
/// <param name="Origin">Its first site.</param>
/// <param name="Stride">Negative on a tail that runs to −∞.</param>
/// <param name="Last">Null on a tail.</param>
/// <param name="Steps">The pⱼ.</param>
/// <param name="Jumps">The moves whose targets do not depend on u. Their weights are positive.</param>
/// <param name="Source">The finite part of b, as a function of u.</param>
/// <param name="IsForbidden">Whether b is infinite.</param>
internal sealed record Lane(
    Scalar Origin, int Stride, Scalar? Last, Recurrence Steps, ValueList<Move> Jumps, Scalar Source, bool IsForbidden)
{
    /// <summary>u.</summary>
    public static Symbol Index { get; } = new("#site", isInteger: true);

    /// <summary>The values of u beyond its ends that a step can land on.</summary>
    public IEnumerable<Scalar> Exits => Enumerable.Range(1, Steps.Down).Select(j => (Scalar)(-j))
        .Concat(Last is null ? [] : Enumerable.Range(1, Steps.Up).Select(j => Last + j));

    /// <summary>The sites that its equations refer to, other than by steps within it.</summary>
    public IEnumerable<Scalar> Neighbours => Exits.Select(SiteAt).Concat(Jumps.Select(jump => jump.Target));

    /// <summary>The probability that a round is followed by another.</summary>
    public Scalar Survival => Steps.Mass + Scalar.Sum(Jumps.Select(jump => jump.Weight));

    public Scalar SiteAt(Scalar index) => Origin + (Stride * index);
}
