using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Quadrature;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.States;

/// <summary>
/// The Wigner moments of the GKP state, overlaps included. With u = s + t and v = s − t, teeth s and t contribute the weight
/// exp(−πκ²u²)·exp(−π(κ² + 1/Δ²)v²) times a normal density in q, of mean u√π and variance Δ²/2, and one in p, of mean iv√π/Δ² and
/// variance 1/(2Δ²). Since u and v have the same parity, the double sum is two products of single sums.
/// </summary>
public static class GkpMoments
{
    /// <summary>Encloses the moment of q^j·p^k, for even j and k, over all positive Δ and κ in the intervals.</summary>
    public static Interval Of(int j, int k, Interval delta, Interval kappa)
    {
        int bits = Math.Max(delta.Precision, kappa.Precision);
        Interval pi = Elementary.Pi(bits), width = delta.At(bits).Pow(2), envelope = kappa.At(bits).Pow(2), sharpness = 1 / width;
        Interval Comb(int ofQ, int ofP, int parity) =>
            NormalMoment(ofQ, pi, width.Scale(-1), m => Theta(envelope, m, parity))
            * NormalMoment(ofP, -pi * sharpness.Pow(2), sharpness.Scale(-1), m => Theta(envelope + sharpness, m, parity));
        return (Comb(j, k, 0) + Comb(j, k, 1)) / (Comb(0, 0, 0) + Comb(0, 0, 1));
    }

    /// <summary>
    /// Σ_u w(u)·E[(cu + σξ)^n] = Σ_m C(n, m)·(n − m − 1)!!·σ^(n−m)·c^m·Σ_u w(u)·u^m over even m, for an even weight w and even n.
    /// </summary>
    private static Interval NormalMoment(int n, Interval stepSquared, Interval variance, Func<int, Interval> powerSum)
    {
        Interval sum = 0;
        BigInteger count = 1;
        for (int m = n; m >= 0; m -= 2)
        {
            sum += Interval.Of(count, variance.Precision) * variance.Pow((n - m) / 2) * stepSquared.Pow(m / 2) * powerSum(m);
            count = count * m * (m - 1) / (n - m + 2);
        }

        return sum;
    }

    /// <summary>Σ u^m·exp(−πau²) over the integers u of one parity. It falls as a grows, so the ends of a bound it.</summary>
    private static Interval Theta(Interval a, int m, int parity) => new(
        a.Upper.IsInfinite ? (m + parity == 0 ? 1 : 0) : ThetaAt(Interval.Point(a.Upper, a.Precision), m, parity).Abs().Lower,
        a.Lower.Sign <= 0 ? Dyadic.Infinity : ThetaAt(Interval.Point(a.Lower, a.Precision), m, parity).Upper,
        a.Precision);

    /// <summary>
    /// For a small a, Poisson's formula gives 1/(2√a)·Σ_n (−1)^(n·parity)·exp(−πn²/(4a))·E[(in/(2a) + ξ/√(2πa))^m], which is quick.
    /// </summary>
    private static Interval ThetaAt(Interval a, int m, int parity)
    {
        if (a.Lower.Magnitude >= 0)
        {
            return DirectSum(a, m, parity);
        }

        Interval dual = 1 / (4 * a), variance = 1 / (2 * Elementary.Pi(a.Precision) * a);
        return NormalMoment(m, -dual / a, variance, l => DirectSum(dual, l, 0) + ((1 - (2 * parity)) * DirectSum(dual, l, 1)))
            * dual.Sqrt();
    }

    /// <summary>
    /// For a ≥ 1/4 and u ≥ max(m, 1), the next term is this one times (1 + 2/u)^m·exp(−4πa(u + 1)) ≤ exp(2 − 2π) &lt; 1/2, so the
    /// tail is at most twice its first term.
    /// </summary>
    private static Interval DirectSum(Interval a, int m, int parity)
    {
        var rate = -Elementary.Pi(a.Precision) * a;
        Interval sum = m + parity == 0 ? 1 : 0;
        for (int u = 2 - parity; ; u += 2)
        {
            Effort.Spend(4 + (a.Precision / 16));
            var pair = Interval.Point(u, a.Precision).Pow(m) * (rate * u * u).Exp().Scale(1);
            if (u >= m && (pair.Upper.Magnitude < sum.Lower.Magnitude - a.Precision || pair.Lower.Sign == 0))
            {
                return sum + pair.Scale(1).Hull(0);
            }

            sum += pair;
        }
    }
}
