using Cvq.Simulation;
using MathNet.Numerics.Distributions;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>A rule that makes each normal draw a choice among a few values, so that its branches can be enumerated too.</summary>
/// <param name="Nodes">In standard deviations.</param>
/// <param name="Weights">Their probabilities.</param>
/// <param name="Error">The error of a mean, in standard deviations of what is averaged.</param>
internal sealed record Quadrature(double[] Nodes, double[] Weights, double Error)
{
    /// <summary>For programs that should draw no real number. One that does is not simulated.</summary>
    public static Quadrature None { get; } = new([], [], 0);

    /// <summary>Gauss and Hermite's, exact up to degree 5 in each outcome.</summary>
    public static Quadrature Polynomial { get; } = new([-Math.Sqrt(3), 0, Math.Sqrt(3)], [1 / 6.0, 2 / 3.0, 1 / 6.0], 0);

    /// <summary>Steps of h = 1/8. A jump J at z costs hφ(z)J/2, which is at most 0.4h of the deviation that it causes.</summary>
    public static Quadrature Piecewise { get; } = Evenly([.. Enumerable.Range(-44, 89).Select(j => j / 8.0)]);

    public Chance Over(Chance branches) => new Discretised(this, branches);

    private static Quadrature Evenly(double[] nodes) => new(nodes, [.. nodes.Select(z => Normal.PDF(0, 1, z) / 8)], 0.15);

    private sealed class Discretised(Quadrature rule, Chance branches) : Chance(0)
    {
        public override double Uniform() => rule.Nodes.Length > 0
            ? MathNet.Numerics.Distributions.Normal.CDF(0, 1, rule.Nodes[branches.Pick(rule.Weights)])
            : throw new NotSupportedException("The program draws a real number.");

        public override int Choose(ReadOnlySpan<double> probabilities) => branches.Choose(probabilities);
    }
}
