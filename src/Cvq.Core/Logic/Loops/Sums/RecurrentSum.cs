using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>
/// Sums a series by its generating function N(z)/D(z). By Pringsheim's theorem a series with no negative term has its
/// nearest singularity on the positive axis: it converges, to the value at 1, exactly when there is no pole in (0, 1].
/// Where that depends on the parameters, the answer is piecewise in them.
/// </summary>
internal sealed class RecurrentSum(Facts facts)
{
    private const long ShareOfASign = 45_000;

    private readonly List<(Scalar Where, Scalar Finite, Scalar Infinite)> known = [];
    private Scalar divergent = Scalar.Zero;

    /// <summary>z, between 0 and 1.</summary>
    public static Symbol Z { get; } = new("z of the generating function", isInteger: false, Extent.Closed(0, 1));

    /// <param name="series">What is summed.</param>
    /// <param name="longest">The highest order of recurrence to look for.</param>
    public static Bracket? Of(Series series, int longest)
    {
        if (Recurrences.Find(series, longest) is not { } proposal || GeneratingFunction.Check(series, proposal.Weights) is not { } function)
        {
            return null;
        }

        var sum = new RecurrentSum(series.Facts);
        bool isBounded = series.First.Symbol.Terms.All(term => BoundedTerms.Includes(term.Monomial.Split(series.Moves).Chosen, series.Facts)
            && !term.Monomial.Split(series.Moves).Chosen.Symbols.Any(symbol => symbol is Coordinate && !series.Moves(symbol)));
        return sum.Result(isBounded ? sum.Bounded(function.Numerator, function.Denominator, 1) : sum.Unbounded(function, proposal));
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
    private Scalar Unbounded(GeneratingFunction function, Recurrences proposal)
    {
        var (numerator, denominator) = (function.Numerator, function.Denominator);
        var rates = Rates(denominator, proposal);
        var below = rates.ConvertAll(rate => Holds(Condition.Positive(1 - rate)));
        Know(Scalar.Product(below), () =>
            (numerator.At(1) / Scalar.Product(rates.Select(rate => 1 - rate)) / Rest(denominator, rates).At(1), 0));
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

    private List<Scalar> Rates(Coefficients denominator, Recurrences proposal)
    {
        var (rates, rest, removed) = (new List<Scalar>(), denominator, new Coefficients([1]));
        bool Divides(Scalar rate) => rate.IsReal && new Operator(rate).IsScalar && rest.AtInverse(rate, rest.Degree).Vanishes
            && Definedness.FollowsOrHolds(rate, Scalar.Sum(denominator.Values.Append(rest.Values[1])), facts);
        while (rest.Degree > 0 && proposal.Rates(rest, removed, facts).FirstOrDefault(Divides) is { } rate)
        {
            rates.Add(rate);
            (rest, removed) = (rest.Deflate(rate), removed * new Coefficients([1, -rate]));
        }

        return facts.ProvesPositive(rest.At(Z)) ? rates : throw new UnsupportedException("the loop's moments are not shown to converge");
    }

    private static Coefficients Rest(Coefficients denominator, List<Scalar> rates) =>
        rates.Aggregate(denominator, (rest, rate) => rest.Deflate(rate));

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

    // A condition that is left open only adds a case, so none is worth a long proof.
    private static bool IsPlain(Func<bool> proof) => Effort.Attempt(ShareOfASign, proof);

    private Scalar IsZero(Scalar x, Scalar where) =>
        x.Vanishes ? Scalar.One : IsPlain(() => facts.And(where).ProvesNonZero(x)) ? Scalar.Zero : Condition.Zero(x);

    private Scalar Holds(Scalar condition) => condition.AsNumber is not null ? condition
        : IsPlain(() => facts.Proves(condition)) ? Scalar.One
        : IsPlain(() => facts.Proves(Condition.Not(condition))) ? Scalar.Zero
        : condition;

    private Bracket Result(Scalar unknown)
    {
        var value = new Predicate(
            new(Scalar.Sum(known.Select(piece => piece.Where * piece.Finite))),
                new(Scalar.Sum(known.Select(piece => piece.Where * piece.Infinite))));
        return unknown.IsZero
            ? Bracket.Exactly(value)
            : Bracket.Between(value + new Predicate(Operator.Zero, new(divergent)), value + new Predicate(Operator.Zero, new(unknown)));
    }
}
