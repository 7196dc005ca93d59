using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Integrals;

/// <summary>
/// Rewrites a function of a count n ≥ 0 with polynomials, exponentials and thresholds on n alone, where that can be done.
/// </summary>
internal static class CountFunctions
{
    private const int LongestPeriod = 32;
    private const int HighestThreshold = 256;

    public static Scalar Simplify(Scalar f, Symbol n) =>
        f.Map(monomial => WithoutPeriods(monomial, n)).Map(monomial => WithoutSharedThresholds(monomial, n));

    // On n = m·j + r, ⌊n/m⌋ and e^(iπn²/m) are elementary in j; and [n ≡ r] = Σ ω^(s(n − r))/m over the m-th roots of unity ω^s.
    private static Scalar WithoutPeriods(Monomial f, Symbol n)
    {
        var floors = f.Factors.Select(factor => factor.Atom).Concat(f.Indicators.SelectMany(guard => guard.Form.Atoms))
            .Concat(f.Exponent.Atoms).OfType<Floor>();
        var turns = floors
            .Select(floor => floor.Argument.CoefficientOf(n, 1))
            .Concat(f.Exponent.ByPowersOf(n).Where(part => part.Power > 1).Select(part => part.Coefficient / (2 * Scalar.I * Scalar.Pi)));
        var period = turns.Aggregate(BigInteger.One, (multiple, turn) =>
            turn.AsRational is { } known ? multiple * (known * multiple).Denominator : multiple);

        // Each class's formula is also read at the other counts, so it must have a value there.
        bool IsPartial(Factor factor) => factor.Atom.Mentions(n) && Domain.Needs(factor).Any();
        if (period.IsOne || period > LongestPeriod || Domain.FactorsWithin(f).Any(IsPartial))
        {
            return f;
        }

        int m = (int)period;
        var j = new Symbol("#laps", isInteger: true, Extent.Closed(0, null));
        return Scalar.Sum(Enumerable.Range(0, m).Select(r =>
            Scalar.Sum(Enumerable.Range(0, m).Select(s => Exponential.Phase(2 * Scalar.Pi * s * (n - (Scalar)r) / m))) / m
            * ((Scalar)f).Substitute(n, (m * (Scalar)j) + r).Substitute(j, (n - (Scalar)r) / m)));
    }

    // A threshold on a sum of counts is settled once n alone is past it.
    private static Scalar WithoutSharedThresholds(Monomial f, Symbol n)
    {
        var shared = f.Indicators.FirstOrDefault(guard => guard.Form.AsSymbol is null && guard.Form.Mentions(n)
            && guard.Form.Terms.All(IsCount) && (guard.Extent.High ?? guard.Extent.Low) <= HighestThreshold);
        if (shared is null)
        {
            return f;
        }

        int last = Math.Max((int)(shared.Extent.High ?? shared.Extent.Low)!.Value.Floor(), 0);
        var beyond = shared.Extent.High is null ? Condition.Positive(n - (Scalar)last) * f.Without(shared.Equals) : Scalar.Zero;
        return Scalar.Sum(Enumerable.Range(0, last + 1).Select(count => Condition.Zero(n - (Scalar)count) * f))
            + beyond.Map(monomial => WithoutSharedThresholds(monomial, n));
    }

    private static bool IsCount(Term term) =>
        term.Coefficient.Re >= 1 && ((Scalar)term.Monomial).AsSymbol is { IsInteger: true, Bounds.Low.Sign: >= 0 };
}
