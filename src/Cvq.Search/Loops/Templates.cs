using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Loops;
using Cvq.Search.Numerics;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Loops;

/// <summary>
/// Looks for an invariant Σ xⱼ·fⱼ with x ≥ 0. A linear program asks for Σ xⱼ·(fⱼ − T(fⱼ)) ≥ b at some points, and what it
/// proposes is checked as a written invariant would be.
/// </summary>
internal static class Templates
{
    // b is positive, so a multiple of an invariant is one with more room, which makes up for the points that were missed.
    private static readonly ImmutableArray<Rational> Margins = [1, new(101, 100), 4];

    public static IEnumerable<Predicate> Invariants(LoopEquation equation) => !equation.Source.Infinite.IsZero ? []
        : from shape in Shapes(equation.Source.Finite, equation)
          from margin in equation.Cost == Termination.SmallCost ? [Margins[^1]] : Margins
          select Predicate.Of((Scalar)margin * shape);

    /// <summary>The <see cref="Shapes"/> with plenty of room. No work is done until one is asked for.</summary>
    public static IEnumerable<Operator> Potentials(Operator source, LoopEquation equation) =>
        new[] { source }.SelectMany(_ => Shapes(source, equation)).Select(shape => (Scalar)Margins[^1] * shape);

    /// <summary>Operators J that seem to have J ≥ b + T(J).</summary>
    public static IEnumerable<Operator> Shapes(Operator source, LoopEquation equation)
    {
        if (source.IsZero)
        {
            return [source];
        }

        // A tiny cost would be lost in the tolerances.
        Scalar unit = source.Symbol.Terms.Max(term => term.Coefficient.Re.Abs() + term.Coefficient.Im.Abs());
        var scaled = 1 / unit * source;
        var features = Features.Of(scaled, equation)
            .FindAll(feature => Effort.Attempt(Shares.RoundOfAFeature, () => equation.Map.Apply(feature)).Value is not null);

        // The fewer kinds of term there are, the likelier it is that the inequality can be shown.
        var plain = features.FindAll(feature => feature.Symbol.Collect(symbol => symbol is Coordinate).All(term => term.Part.Depth == 0));
        return (equation.Cost == Termination.SmallCost ? new[] { plain, features } : [features, plain])
            .Select(chosen => chosen.ToValueList())
            .Select(chosen => LoopCache.Of(equation.Map).Templates.Recall(
                (chosen, scaled), () => Effort.Attempt(Shares.TemplateFit, () => Propose(chosen, scaled, equation)).Value))
            .OfType<Operator>()
            .Distinct()
            .Select(shape => unit * shape);
    }

    private static Operator? Propose(ValueList<Operator> features, Operator source, LoopEquation equation)
    {
        int count = features.Count;
        var points = SamplePoints.Values(
            [.. features.Select(feature => feature - equation.Map.Apply(feature)), .. features, source], equation.Facts).ToList();

        // Each point has about the same say, however far out it is.
        static double Size(IEnumerable<double> values) => 1 + values.Max(Math.Abs);
        double[] costs = [.. Enumerable.Range(count, count).Select(j => points.Sum(point => Math.Abs(point[j]) / Size(point)))];
        var constraints = points.ConvertAll(point => (Row: point.Take(count).ToArray(), Least: point[^1]));
        return LinearProgram.Minimise(costs, constraints) is { } weights
            ? Operator.Sum(features.Select((feature, j) =>
                (Scalar)Rationalisation.Simplest(weights[j], 1e-7 * (1 + Math.Abs(weights[j]))) * feature))
            : null;
    }
}
