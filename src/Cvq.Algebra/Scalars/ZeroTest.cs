using System.Numerics;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>The identities that the normal form leaves out: those among pieces, among fractions and among roots of unity.</summary>
internal static class ZeroTest
{
    private static readonly ImmutableArray<int> Primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];

    private static readonly Monomial HalfTurn = Monomial.Of(Pi.Atom, 1);

    public static bool Shows(Scalar x) => x.Depth > 0 && (x.HasIndicator
        ? Piecewise.Cases(x).SelectMany(piece => piece.Pinned()).All(piece => piece.Value.Vanishes)
        : ShowsSmooth(x));

    private static bool ShowsSmooth(Scalar x)
    {
        x = Fraction.Of(x).Numerator;
        if (x.Terms.All(term => term.Monomial.Exponent.CoefficientOf(HalfTurn).Im.IsZero))
        {
            return x.IsZero;
        }

        return x.Terms.SelectMany(AsRootsOfUnity).GroupBy(root => root.Others, root => (root.Turns, root.Weight)).All(SumToZero);
    }

    // A term as Σ weight·e^(2πi·turns)·others. √2 = 2 cos(π/4), √3 = 2 cos(π/6) and √5 = 2 cos(π/5) + 2 cos(2π/5).
    private static IEnumerable<(Monomial Others, Rational Turns, Rational Weight)> AsRootsOfUnity(Term term)
    {
        var (coefficient, monomial) = term;
        var halfTurns = monomial.Exponent.CoefficientOf(HalfTurn).Im;
        var others = new Monomial(
            monomial.Without(atom => CosinesOf(atom).Length > 0).Factors, monomial.Exponent - new Term(new(0, halfTurns), HalfTurn));
        var turns = halfTurns * Rational.Half;
        IEnumerable<(Rational Turns, Rational Weight)> roots = [(turns, coefficient.Re), (turns + new Rational(1, 4), coefficient.Im)];
        foreach (var cosines in monomial.Factors.Select(factor => CosinesOf(factor.Atom)).Where(cosines => cosines.Length > 0))
        {
            roots = [.. from root in roots from order in cosines from sign in (int[])[1, -1] select (
                root.Turns + new Rational(sign, order), root.Weight)];
        }

        return roots.Select(root => (others, root.Turns, root.Weight));
    }

    private static int[] CosinesOf(Atom atom) => (atom as Root)?.Radicand.AsInt32 switch
    {
        2 => [8],
        3 => [12],
        5 => [10, 5],
        _ => [],
    };

    // The p-th roots of unity sum to 0. Using that to remove, for each p, the roots whose p-part is in the last of
    // its p sectors leaves a basis of the cyclotomic field.
    private static bool SumToZero(IEnumerable<(Rational Turns, Rational Weight)> roots)
    {
        foreach (int prime in Primes)
        {
            roots = [.. roots
                .SelectMany(root => IsInLastSector(root.Turns, prime)
                    ? Enumerable.Range(1, prime - 1).Select(j => (Turns: root.Turns + new Rational(j, prime), Weight: -root.Weight))
                    : [root])
                .GroupBy(root => root.Turns - root.Turns.Floor(), root => root.Weight)
                .Select(group => (Turns: group.Key, Weight: group.Aggregate((a, b) => a + b)))
                .Where(root => !root.Weight.IsZero)];
        }

        return !roots.Any();
    }

    private static bool IsInLastSector(Rational turns, int prime)
    {
        Effort.Spend(1 + turns.Size);
        var (primePower, cofactor) = (BigInteger.One, turns.Denominator);
        for (; (cofactor % prime).IsZero; cofactor /= prime)
        {
            primePower *= prime;
        }

        var lastSector = primePower / prime * (prime - 1);
        return !primePower.IsOne
            && ((turns.Numerator % primePower) + primePower)
                * BigInteger.ModPow(cofactor, lastSector - 1, primePower) % primePower >= lastSector;
    }
}
