using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Scalars;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>Σ Tⁿ(b)·zⁿ = N(z)/D(z), as it is when the terms obey a linear recurrence. D is real, and D(0) = 1.</summary>
/// <param name="Numerator">N, whose coefficients are operators.</param>
/// <param name="Denominator">D.</param>
internal sealed record GeneratingFunction(Coefficients Numerator, Coefficients Denominator)
{
    /// <summary>Checks a relation Tᵈ(b) = Σ wⱼ·Tʲ(b). With numbers for the wⱼ it gives all the later ones, by applying T.</summary>
    public static GeneratingFunction? Check(Series series, Scalar[] weights)
    {
        var basis = new TermBasis(series.Registers, monomial => (monomial, Scalar.One));
        var terms = series.Terms().Take(weights.Length + 1).Select(term => basis.TakeApart(term.Symbol)).ToList();
        var defined = Scalar.Sum(terms);
        if (!weights.All(weight => IsNumber(weight, terms) && Definedness.FollowsOrHolds(weight, defined, series.Facts))
            || !(terms[^1] - Scalar.Sum(weights.Select((weight, j) => weight * terms[j]))).Vanishes)
        {
            return null;
        }

        var denominator = new Coefficients(Enumerable.Reverse(weights).Select(weight => -weight).Prepend(Scalar.One));
        var numerator = denominator.Times(new(terms), weights.Length);
        var mirror =
            new Coefficients(weights.All(weight => weight.IsReal) ? [Scalar.One] : denominator.Values.Select(value => value.Conjugate()));
        return new(numerator * mirror, denominator * mirror);
    }

    // The terms hold no outcome of the loop, so T is linear over their parameters.
    private static bool IsNumber(Scalar weight, List<Scalar> terms) =>
        weight.Symbols.All(symbol => symbol is not Coordinate && terms.Exists(term => term.Mentions(symbol)));
}
