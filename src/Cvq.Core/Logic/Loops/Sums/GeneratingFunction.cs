using Cvq.Core.Logic.Loops.Elimination;
using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>Σ Tⁿ(b)·zⁿ = N(z)/D(z), as it is when the terms obey a linear recurrence. D is real, and D(0) = 1.</summary>
/// <param name="Numerator">N, whose coefficients are operators.</param>
/// <param name="Denominator">D.</param>
/// <param name="Terms">The first terms of the series, as vectors.</param>
internal sealed record GeneratingFunction(Coefficients Numerator, Coefficients Denominator, List<List<(int Index, Scalar Value)>> Terms)
{
    /// <summary>The rounds after which terms that still spread are taken to go on doing so.</summary>
    private const int Patience = 9;

    /// <summary>Null unless a recurrence of at most the given order is found.</summary>
    public static GeneratingFunction? Of(Series series, int longest)
    {
        // The search divides freely, for what it finds is checked.
        var echelon = new Echelon<Scalar, ExactField>(new(_ => true));
        var basis = new TermBasis(series.Registers, Split);
        var vectors = new List<List<(int Index, Scalar Value)>>();
        var term = series.First;
        for (int order = 0, eliminated = 0; order <= longest; order++)
        {
            int known = basis.Terms.Count;
            vectors.Add(basis.VectorOf(term = order == 0 ? term : series.Next(term)));
            if (order > Patience && basis.Terms.Skip(known).Any(Spreads))
            {
                return null;
            }

            // A vector with a new term is independent of those before it, so elimination can wait.
            while (basis.Terms.Count == known && eliminated <= order)
            {
                if (echelon.Add(vectors[eliminated++]) is { } weights)
                {
                    return Check(series, [.. vectors.Take(eliminated).Select(vector => basis.OperatorOf(vector).Symbol)], weights, vectors);
                }
            }
        }

        return null;
    }

    /// <summary>Ratios of successive coefficients. When T is triangular, as it is on moments, an eigenvalue is among them.</summary>
    public IEnumerable<Scalar> LikelyRates(Coefficients removed)
    {
        var sequences = Terms.SelectMany((vector, n) => vector.Select(element => (element.Index, Round: n, element.Value)))
            .GroupBy(element => element.Index);
        foreach (var sequence in sequences)
        {
            var values =
                Enumerable.Range(0, Terms.Count).Select(n => sequence.FirstOrDefault(element => element.Round == n).Value ?? Scalar.Zero);
            if (new Coefficients(values).Times(removed, Terms.Count).Values is [.., var earlier, var later] && !earlier.Vanishes
                && Order.SparseMatrix.Quotient(later, earlier) is { IsReal: true } rate)
            {
                yield return rate;
            }
        }
    }

    // One relation Tᵈ(b) = Σ wⱼ·Tʲ(b) gives all the later ones, by applying T.
    private static GeneratingFunction? Check(Series series, List<Scalar> terms, Scalar[] weights, List<List<(int, Scalar)>> vectors)
    {
        var defined = Scalar.Sum(terms);
        if (!weights.All(weight => Definedness.FollowsOrHolds(weight, defined, series.Facts))
            || !(terms[^1] - Scalar.Sum(weights.Select((weight, j) => weight * terms[j]))).Vanishes)
        {
            return null;
        }

        var denominator = new Coefficients(Enumerable.Reverse(weights).Select(weight => -weight).Prepend(Scalar.One));
        var numerator = denominator.Times(new(terms), weights.Length);
        var mirror =
            new Coefficients(weights.All(weight => weight.IsReal) ? [Scalar.One] : denominator.Values.Select(value => value.Conjugate()));
        return new(numerator * mirror, denominator * mirror, vectors);
    }

    private static bool Spreads(Scalar term) =>
        term.Symbols.Any(symbol =>
            symbol is Coordinate { Register.IsFinite: false } && (!term.IsPolynomialIn(symbol) || term.DegreeIn(symbol) > Patience));

    // A guard on parameters goes with the term, so that no weight is piecewise.
    private static (Scalar Term, Scalar Coefficient) Split(Monomial monomial)
    {
        var (moving, others) = monomial.Split(symbol => symbol is Coordinate);
        return others.HasIndicator
            ? ((Scalar)moving * others.WithoutExponential()
                .Without(atom => atom is not Indicator), others.Without(atom => atom is Indicator))
            : (moving, others);
    }
}
