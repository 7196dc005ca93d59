using Cvq.Algebra.Numbers;

namespace Cvq.Algebra.TaylorModels;

/// <summary>The density Σ weight·φ(z − centre), where φ is the standard normal one. A weight may be negative.</summary>
internal sealed class Mixture(IReadOnlyList<(Ball Weight, Ball Centre)> bells)
{
    public static Mixture Standard { get; } = new([(1, 0)]);

    public IReadOnlyList<(Ball Weight, Ball Centre)> Bells => bells;

    /// <summary>At least Σ |weight|.</summary>
    public double Mass { get; } = bells.Aggregate((Ball)0, (sum, bell) => sum + bell.Weight.Magnitude).Magnitude;

    /// <summary>At least the distance of each centre from 0.</summary>
    public double Spread { get; } = bells.Aggregate(0.0, (most, bell) => Math.Max(most, bell.Centre.Magnitude));

    /// <summary>Its values on a range.</summary>
    public Ball On(Ball range) => bells.Aggregate((Ball)0, (sum, bell) => sum + (bell.Weight * PowerSeries.DensityOn(range - bell.Centre)));
}
