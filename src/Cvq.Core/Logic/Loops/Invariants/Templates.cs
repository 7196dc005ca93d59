using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Logic.Loops.Invariants;

/// <summary>
/// Looks for an invariant Σ xⱼ·fⱼ with x ≥ 0. A linear program asks for Σ xⱼ·(fⱼ − T(fⱼ)) ≥ b at some points, and what it
/// proposes is checked as a written invariant would be.
/// </summary>
internal static class Templates
{
    private const long ShareOfAFeature = 20_000, ShareOfACheck = 150_000;

    // b is positive, so a multiple of an invariant is one with more room, which makes up for the points that were missed.
    private static readonly ImmutableArray<Rational> Margins = [1, new(101, 100), 4];

    public static Bracket? Solve(LoopEquation equation)
    {
        if (equation is not { Wanted: Above, Source: { Infinite.IsZero: true, Finite: var source } })
        {
            return null;
        }

        // A tiny cost would be lost in the tolerances.
        var unit = source.Symbol.Terms.Max(term => term.Coefficient.Re.Abs() + term.Coefficient.Im.Abs());
        var features = Features.Of(equation)
            .ConvertAll(feature => feature == source ? (Scalar)(Rational.One / unit) * source : feature)
            .FindAll(feature => Effort.Attempt(ShareOfAFeature, () => equation.Linear(feature)) is not null);

        // The fewer kinds of term the drifts have, the likelier it is that the inequality can be shown.
        var plain = features.FindAll(feature => feature.Symbol.Depth == 0);
        return new[] { features, plain }
            .Select(chosen => Propose(chosen, (Scalar)(Rational.One / unit) * source, equation))
            .Distinct()
            .SelectMany(shape => shape is null ? [] : Margins.Select(margin => Predicate.Of((Scalar)(margin * unit) * shape)))
            .Where(candidate => Effort.Attempt(ShareOfACheck, () => Guesses.IsInvariant(candidate, equation)))
            .Select(Bracket.AtMost)
            .FirstOrDefault();
    }

    private static Operator? Propose(List<Operator> features, Operator source, LoopEquation equation)
    {
        int count = features.Count;
        var points = SamplePoints.Values([.. features.Select(feature => feature - equation.Linear(feature)), .. features, source], equation.Facts).ToList();

        // Each point has about the same say, however far out it is.
        static double Size(IEnumerable<double> values) => 1 + values.Max(Math.Abs);
        double[] costs = [.. Enumerable.Range(count, count).Select(j => points.Sum(point => Math.Abs(point[j]) / Size(point)))];
        var constraints = points.ConvertAll(point => (Row: point.Take(count).ToArray(), Least: point[^1]));
        return LinearProgram.Minimise(costs, constraints) is { } weights
            ? Operator.Sum(features.Select((feature, j) => (Scalar)Order.Searches.Rounding.Simplest(weights[j], 1e-7 * (1 + Math.Abs(weights[j]))) * feature))
            : null;
    }
}
