using Cvq.Algebra.Numbers;

namespace Cvq.Algebra.TaylorModels;

/// <summary>What a caller wants of a model. It steers the work, and no bound rests on it.</summary>
/// <param name="Tolerance">The error to aim for.</param>
/// <param name="Kinks">Collects the values of the first variable at which the function seems not to be smooth.</param>
internal readonly record struct Accuracy(double Tolerance, List<Ball>? Kinks)
{
    /// <summary>The demand on a factor whose cofactor has the given size.</summary>
    public Accuracy Beside(double weight) => this with { Tolerance = Tolerance / weight };
}
