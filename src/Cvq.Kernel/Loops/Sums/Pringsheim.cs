using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>
/// Sums a series by its generating function N(z)/D(z). By Pringsheim's theorem a series with no negative term has its
/// nearest singularity on the positive axis: it converges, to the value at 1, exactly when there is no pole in (0, 1].
/// Where that depends on the parameters, the answer is piecewise in them.
/// </summary>
public sealed class Pringsheim
{
    private readonly Facts facts;
    private readonly List<(Scalar Where, Scalar Finite, Scalar Infinite)> known = [];
    private Scalar divergent = Scalar.Zero;

    private Pringsheim(Facts facts) => this.facts = facts;

    /// <summary>z, between 0 and 1.</summary>
    public static Symbol Z { get; } = new("#z", isInteger: false, Extent.Closed(0, 1));

    /// <summary>Whether the terms are bounded, so that no rates are needed.</summary>
    public static bool IsBounded(Series series) => series.First.Symbol.Terms
        .Select(term => term.Monomial.Split(series.Moves).Chosen)
        .All(part =>
            BoundedTerms.Includes(part, series.Facts) && !part.Symbols.Any(symbol => symbol is Coordinate && !series.Moves(symbol)));

    /// <summary>Whether 1 − λz divides what is left of the denominator, for a real number λ that has a value wherever that has.</summary>
    public static bool IsRate(Scalar rate, Coefficients rest, GeneratingFunction function) => rest.Degree > 0
        && rate.IsReal && new Operator(rate).IsScalar && !rate.Mentions(Z) && rest.AtInverse(rate, rest.Degree).Vanishes
        && Definedness.FollowsOrHolds(rate, Scalar.Sum(function.Denominator.Values.Append(rest.Values[1])), function.Series.Facts);

    /// <param name="function">Of the series.</param>
    /// <param name="rates">For unbounded terms, the λ of enough factors 1 − λz of D that what is left is positive on [0, 1].</param>
    public static SumBound? Sum(GeneratingFunction function, ValueList<Scalar> rates)
    {
        using var inference = new Inference(Rule.Pringsheim, rates);
        var series = inference.Use(function).Series;
        var sum = new Pringsheim(series.Facts);
        var unknown = IsBounded(series) ? sum.Bounded(function.Numerator, function.Denominator, 1) : sum.Unbounded(function, [.. rates]);
        if (unknown is null)
        {
            return null;
        }

        var value = new Predicate(
            new(Scalar.Sum(sum.known.Select(piece => piece.Where * piece.Finite))),
            new(Scalar.Sum(sum.known.Select(piece => piece.Where * piece.Infinite))));
        Predicate InfiniteOn(Scalar where) => value + new Predicate(Operator.Zero, new(where));
        return unknown.IsZero ? new(inference, series, value) : new(inference, series, InfiniteOn(sum.divergent), InfiniteOn(unknown));
    }

    // Bounded terms leave only z = 1 for a pole, and a simple one. Gives the condition under which nothing is known: 0.
    private Scalar Bounded(Coefficients numerator, Coefficients denominator, Scalar where)
    {
        var singular = IsZero(denominator.At(1), where);
        Know(where * Condition.Not(singular), () => (numerator.At(1) / denominator.At(1), 0));
        if ((where *= singular).IsZero || denominator.Degree < 1)
        {
            return Scalar.Zero;
        }

        // At a multiple root the numerator vanishes too, and the root cancels.
        var others = denominator.Deflate(1);
        var multiple = IsZero(others.At(1), where);
        Know(where * Condition.Not(multiple), () => AtPole(numerator, others, 1));
        return multiple.IsZero ? multiple : Bounded(numerator.Deflate(1), others, where * multiple);
    }

    // D(z) = Π(1 − λz)·R(z) with R > 0 on [0, 1], so the poles that matter are those with λ ≥ 1.
    private Scalar? Unbounded(GeneratingFunction function, List<Scalar> rates)
    {
        var (numerator, denominator) = (function.Numerator, function.Denominator);
        if (Rest(function, rates) is not { } rest || !facts.ProvesPositive(rest.At(Z)))
        {
            return null;
        }

        var below = rates.ConvertAll(rate => Holds(Condition.Positive(1 - rate)));
        Know(Scalar.Product(below), () =>
            (numerator.At(1) / Scalar.Product(rates.Select(rate => 1 - rate)) / rest.At(1), 0));
        for (int j = 0; j < rates.Count; j++)
        {
            var (rate, reaches) = (rates[j], Condition.Not(below[j]));
            var alone = reaches * Scalar.Product(below.Where((_, i) => i != j));
            Know(alone, () => AtPole(numerator, denominator.Deflate(rate), rate));

            // N = D·Σ Tⁿ(b)·zⁿ is positive up to the first root of D, and the sum is ∞ wherever N is not 0 there.
            var first = reaches.IsZero
                ? reaches : (reaches - alone) * Scalar.Product(rates.Select(other => Holds(Condition.NonNegative(rate - other))));
            divergent += Piecewise.Guard(first, () => numerator.AtInverse(rate, numerator.Degree));
        }

        return Holds(Piecewise.Coalesce(1 - Scalar.Sum(known.Select(piece => piece.Where))));
    }

    // R, or null if a rate is none.
    private static Coefficients? Rest(GeneratingFunction function, List<Scalar> rates) => rates.Aggregate(
        (Coefficients?)function.Denominator, (rest, rate) => rest is not null && IsRate(rate, rest, function) ? rest.Deflate(rate) : null);

    // N/((1 − λz)·E) = F/(1 − λz) + M/E. The residue F is positive, and on its kernel only M/E is left.
    private static (Scalar Finite, Scalar Infinite) AtPole(Coefficients numerator, Coefficients others, Scalar rate)
    {
        int degree = Math.Max(numerator.Degree, others.Degree);
        var residue = Fraction.Reduce(numerator.AtInverse(rate, degree) / others.AtInverse(rate, degree));
        return (numerator.Less(residue, others).Deflate(rate).At(1) / others.At(1), residue);
    }

    private void Know(Scalar where, Func<(Scalar Finite, Scalar Infinite)> value)
    {
        if (!Holds(where).IsZero)
        {
            var (finite, infinite) = value();
            known.Add((where, Fraction.Reduce(finite), infinite));
        }
    }

    private static bool IsPlain(Func<bool> proof) => Effort.Attempt(Shares.ConvergenceCondition, proof).Value;

    private Scalar IsZero(Scalar x, Scalar where) =>
        x.Vanishes ? Scalar.One : IsPlain(() => facts.And(where).ProvesNonZero(x)) ? Scalar.Zero : Condition.Zero(x);

    private Scalar Holds(Scalar condition) => condition.AsNumber is not null ? condition
        : IsPlain(() => facts.Proves(condition)) ? Scalar.One
        : IsPlain(() => facts.Proves(Condition.Not(condition))) ? Scalar.Zero
        : condition;
}
