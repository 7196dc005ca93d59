using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>A theorem: Σ Tⁿ(b)·zⁿ = N(z)/D(z), as it is when the terms obey a linear recurrence. D is real, and D(0) = 1.</summary>
public sealed class GeneratingFunction : Theorem
{
    private GeneratingFunction(Inference inference, Series series, Coefficients numerator, Coefficients denominator)
        : base(inference) => (Series, Numerator, Denominator) = (series, numerator, denominator);

    public Series Series { get; }

    /// <summary>N, whose coefficients are operators.</summary>
    public Coefficients Numerator { get; }

    /// <summary>D.</summary>
    public Coefficients Denominator { get; }

    /// <summary>Checks a relation Tᵈ(b) = Σ wⱼ·Tʲ(b). With numbers for the wⱼ it gives all the later ones, by applying T.</summary>
    public static GeneratingFunction? Check(Series series, ValueList<Scalar> weights)
    {
        using var inference = new Inference(Rule.LinearRecurrence, weights);
        var basis = new TermBasis(series.Registers, monomial => (monomial, Scalar.One));
        var terms = series.Terms().Take(weights.Count + 1).Select(term => basis.TakeApart(term.Symbol)).ToList();
        var defined = Scalar.Sum(terms);
        if (!series.Source.Infinite.IsZero
            || !weights.All(weight => IsNumber(weight, terms) && Definedness.FollowsOrHolds(weight, defined, series.Facts))
            || !(terms[^1] - Scalar.Sum(weights.Select((weight, j) => weight * terms[j]))).Vanishes)
        {
            return null;
        }

        var denominator = new Coefficients(Enumerable.Reverse(weights).Select(weight => -weight).Prepend(Scalar.One));
        var numerator = denominator.Times(new(terms), weights.Count);
        var mirror =
            new Coefficients(weights.All(weight => weight.IsReal) ? [Scalar.One] : denominator.Values.Select(value => value.Conjugate()));
        return new(inference, series, numerator * mirror, denominator * mirror);
    }

    // The terms hold no outcome of the loop, so T is linear over their parameters.
    private static bool IsNumber(Scalar weight, List<Scalar> terms) =>
        weight.Symbols.All(symbol => symbol is not Coordinate && terms.Exists(term => term.Mentions(symbol)));
}
