using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Order;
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

    public static Bracket? Solve(LoopEquation equation) =>
        equation.Source.Infinite.IsZero
            && Find(equation.Source.Finite, equation, candidate => Guesses.IsInvariant(candidate, equation)) is { } invariant
            ? Bracket.AtMost(invariant)
            : null;

    /// <summary>Whether Σ Tⁿ(x) is shown to be finite, for a positive x, by a positive J with J ≥ x + T(J).</summary>
    public static bool IsSummable(Operator x, LoopEquation equation) =>
        Effort.Attempt(4 * ShareOfACheck, () => Find(x, equation, candidate =>
        Domination.ProvePositive(candidate.Finite, equation.Facts) is not null
        && Domination.ProvePositive(candidate.Finite - x - equation.Linear(candidate.Finite), equation.Facts) is not null)) is not null;

    /// <summary>Operators J that seem to have J ≥ b + T(J). Nothing is shown of them.</summary>
    public static IEnumerable<Operator> Shapes(Operator source, LoopEquation equation)
    {
        if (source.IsZero)
        {
            return [source];
        }

        // A tiny cost would be lost in the tolerances.
        Scalar unit = source.Symbol.Terms.Max(term => term.Coefficient.Re.Abs() + term.Coefficient.Im.Abs());
        var scaled = 1 / unit * source;
        var features =
            Features.Of(scaled, equation).FindAll(feature => Effort.Attempt(ShareOfAFeature, () => equation.Linear(feature)) is not null);

        // The fewer kinds of term there are, the likelier it is that the inequality can be shown.
        return new[] { features, features.FindAll(feature => feature.Symbol.Depth == 0) }
            .Select(chosen => Effort.Attempt(ShareOfACheck, () => Propose(chosen, scaled, equation)))
            .OfType<Operator>()
            .Distinct()
            .Select(shape => unit * shape);
    }

    private static Predicate? Find(Operator source, LoopEquation equation, Func<Predicate, bool> isShown) => Shapes(source, equation)
        .SelectMany(shape => Margins.Select(margin => Predicate.Of((Scalar)margin * shape)))
        .FirstOrDefault(candidate => Effort.Attempt(ShareOfACheck, () => isShown(candidate)));

    private static Operator? Propose(List<Operator> features, Operator source, LoopEquation equation)
    {
        int count = features.Count;
        var points = SamplePoints.Values(
            [.. features.Select(feature => feature - equation.Linear(feature)), .. features, source], equation.Facts).ToList();

        // Each point has about the same say, however far out it is.
        static double Size(IEnumerable<double> values) => 1 + values.Max(Math.Abs);
        double[] costs = [.. Enumerable.Range(count, count).Select(j => points.Sum(point => Math.Abs(point[j]) / Size(point)))];
        var constraints = points.ConvertAll(point => (Row: point.Take(count).ToArray(), Least: point[^1]));
        return LinearProgram.Minimise(costs, constraints) is { } weights
            ? Operator.Sum(features.Select((feature, j) =>
                (Scalar)Order.Searches.Rounding.Simplest(weights[j], 1e-7 * (1 + Math.Abs(weights[j]))) * feature))
            : null;
    }
}
