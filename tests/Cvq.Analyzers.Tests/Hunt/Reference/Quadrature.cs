using Cvq.Simulation;
using MathNet.Numerics.Distributions;

namespace Cvq.Analyzers.Tests.Hunt.Reference;

/// <summary>
/// A rule that makes each normal draw a choice among a few values, so that its branches can be enumerated too.
/// </summary>
/// <param name="Nodes">In standard deviations.</param>
/// <param name="Weights">Their probabilities.</param>
/// <param name="Error">The error of a mean, in standard deviations of what is averaged.</param>
internal sealed record Quadrature(double[] Nodes, double[] Weights, double Error)
{
    /// <summary>For programs that should draw no real number. One that does is not simulated.</summary>
    public static Quadrature None { get; } = new([], [], 0);

    /// <summary>Gauss and Hermite's, exact up to degree 5 in each outcome.</summary>
    public static Quadrature Polynomial { get; } =
        new([-Math.Sqrt(3), 0, Math.Sqrt(3)], [1 / 6.0, 2 / 3.0, 1 / 6.0], 0);

    /// <summary>
    /// Steps of h = 1/8. A jump J at z costs hφ(z)J/2, which is at most 0.4h of the deviation that it causes.
    /// </summary>
    public static Quadrature Piecewise { get; } = Evenly([.. Enumerable.Range(-44, 89).Select(j => j / 8.0)]);

    /// <summary>Gauss's on each half of the line, exact up to degree 3 on either side of an outcome's mean.</summary>
    public static Quadrature Halves { get; } = OnHalves();

    public Chance Over(Chance branches) => new Discretised(this, branches);

    private static Quadrature Evenly(double[] nodes) =>
        new(nodes, [.. nodes.Select(z => Normal.PDF(0, 1, z) / 8)], 0.15);

    // The two points that have the mean, the variance and the third central moment of |z|.
    private static Quadrature OnHalves()
    {
        double mean = Math.Sqrt(2 / Math.PI), variance = 1 - (mean * mean);
        double centre = mean * ((2 * mean * mean) - 1) / (2 * variance);
        double reach = Math.Sqrt((centre * centre) + variance);
        var (near, far, share) = (mean + centre - reach, mean + centre + reach, (centre + reach) / (2 * reach));
        return new([-far, -near, near, far], [(1 - share) / 2, share / 2, share / 2, (1 - share) / 2], 0);
    }

    private sealed class Discretised(Quadrature rule, Chance branches) : Chance(0)
    {
        public override double Uniform() => rule.Nodes.Length > 0
            ? MathNet.Numerics.Distributions.Normal.CDF(0, 1, rule.Nodes[branches.Pick(rule.Weights)])
            : throw new NotSupportedException("The program draws a real number.");

        public override int Choose(ReadOnlySpan<double> probabilities) => branches.Choose(probabilities);
    }
}
