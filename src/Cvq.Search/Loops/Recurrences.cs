using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using Cvq.Kernel.Order;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Loops;

/// <summary>Proposes a relation Tᵈ(b) = Σ wⱼ·Tʲ(b) among the terms of a series, and the rates at which they grow.</summary>
/// <param name="Weights">The wⱼ.</param>
/// <param name="Terms">The first terms of the series, as vectors.</param>
internal sealed record Recurrences(Scalar[] Weights, List<List<(int Index, Scalar Value)>> Terms)
{
    /// <summary>The order of the relations that are looked for before anything else.</summary>
    public const int Short = 5;

    /// <summary>The highest order that is looked for.</summary>
    public const int Long = 40;

    // The rounds after which terms that still spread are taken to go on doing so: with a wall on each side, and in the open.
    private const int Patience = 9, PatienceInTheOpen = 3;

    /// <summary>Null unless a relation of at most the given order seems to hold.</summary>
    public static Recurrences? Find(Series series, int longest)
    {
        // The search divides freely, for what it finds is checked.
        var echelon = new Echelon<Scalar, ExactField>(new(_ => true));
        var basis = new TermBasis(series.Registers, Split);
        var vectors = new List<List<(int Index, Scalar Value)>>();
        int eliminated = 0;
        foreach (var term in series.Terms().Take(longest + 1))
        {
            var (order, known) = (vectors.Count, basis.Terms.Count);
            vectors.Add(basis.VectorOf(term));
            if (order > PatienceInTheOpen && basis.Terms.Skip(known).Any(Spreads) && (order > Patience || IsInTheOpen(series)))
            {
                return null;
            }

            // A vector with a new term is independent of those before it, so elimination can wait.
            while (basis.Terms.Count == known && eliminated <= order)
            {
                if (echelon.Add(vectors[eliminated++]) is { } weights)
                {
                    return new(weights, vectors);
                }
            }
        }

        return null;
    }

    /// <summary>Numbers λ for which 1 − λz may divide what is left of the denominator, once other such factors are removed.</summary>
    public IEnumerable<Scalar> Rates(Coefficients rest, Coefficients removed, Facts facts) =>
        rest.Degree == 1 ? [-rest.Values[1]] : Ratios(removed).Concat(Roots(rest, facts));

    // The rates add up to −R′(0), so exponentials show among its terms. Two that are left have a formula.
    private static IEnumerable<Scalar> Roots(Coefficients rest, Facts facts)
    {
        var total = -rest.Values[1];
        foreach (var guess in total.Terms.Select(term => (Scalar)term).Where(term => term.IsReal).Prepend(1))
        {
            yield return guess;
        }

        if (rest.Degree == 2 && (total * total) - (4 * rest.Values[2]) is var discriminant
            && facts.ProvesNonNegative(discriminant) && !facts.ProvesPositive(rest.At(Pringsheim.Z)))
        {
            yield return (total + Root.Of(discriminant)) * Rational.Half;
        }
    }

    // Neither a counter nor a corridor can put an end to the spreading.
    private static bool IsInTheOpen(Series series) =>
        !series.Registers.Any(register => register.Kind == RegisterKind.Qudit)
        && series.Registers.Count(register => register.IsFinite) < PatienceInTheOpen
        && series.Next(Operator.Identity).Symbol.Terms.Any(term => !term.Monomial.Indicators.Any(IsCorridor));

    private static bool IsCorridor(Indicator guard) => guard.Form.AsSymbol is Coordinate { Role: Role.Label } label
        && label.Bounds.Intersect(guard.Extent) is { Low: not null, High: not null };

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

    // Ratios of successive coefficients. When T is triangular, as it is on moments, an eigenvalue is among them.
    private IEnumerable<Scalar> Ratios(Coefficients removed)
    {
        var sequences = Terms.SelectMany((vector, n) => vector.Select(element => (element.Index, Round: n, element.Value)))
            .GroupBy(element => element.Index);
        foreach (var sequence in sequences)
        {
            var values =
                Enumerable.Range(0, Terms.Count).Select(n => sequence.FirstOrDefault(element => element.Round == n).Value ?? Scalar.Zero);
            if (new Coefficients(values).Times(removed, Terms.Count).Values is [.., var earlier, var later] && !earlier.Vanishes
                && SparseMatrix.Quotient(later, earlier) is { IsReal: true } rate)
            {
                yield return rate;
            }
        }
    }
}
