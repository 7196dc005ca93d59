using System.Numerics;
using Cvq.Simulation.Gaussians;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>Wick's theorem: ⟨A·R⟩ = ⟨A⟩⟨R⟩ + Σ ⟨δA·δB⟩⟨R without B⟩ in a Gaussian state, over the factors B of the product R.</summary>
internal static class Wick
{
    /// <summary>The recursion meets about 1.6ⁿ sets of n factors.</summary>
    private const int MostFactors = 24;

    /// <summary>Null unless every factor is affine, or a photon number, in modes that are Gaussian.</summary>
    public static Complex? Mean(IReadOnlyList<Operand> product)
    {
        if (!product.All(factor => factor is Linear or Label && factor.Sites.All(site => site.Group is GaussianState)))
        {
            return null;
        }

        static Linear[] Affine(Operand factor) => factor is Label n ? [Ladder(n.Site, -1), Ladder(n.Site, 1)] : [(Linear)factor];
        Linear[] factors = [.. product.SelectMany(Affine)];
        if (factors.Length > MostFactors)
        {
            return null;
        }

        var means = Array.ConvertAll(factors, Mean);
        var pairs = new Complex?[factors.Length, factors.Length];
        Dictionary<int, Complex> known = new() { [0] = 1 };
        return Moment((1 << factors.Length) - 1);

        Complex Moment(int set)
        {
            if (!known.TryGetValue(set, out var moment))
            {
                int first = BitOperations.TrailingZeroCount(set), rest = set & (set - 1);
                moment = means[first] * Moment(rest);
                for (int others = rest; others != 0; others &= others - 1)
                {
                    int second = BitOperations.TrailingZeroCount(others);
                    moment += (pairs[first, second] ??= Pair(factors[first], factors[second])) * Moment(rest ^ (1 << second));
                }

                known[set] = moment;
            }

            return moment;
        }
    }

    /// <summary>(q + i·sign·p)/√2.</summary>
    public static Linear Ladder(Site mode, int sign) => new([new(mode, Math.Sqrt(0.5), new(0, sign * Math.Sqrt(0.5)))], 0);

    private static Complex Mean(Linear x) => x.Parts.Aggregate(x.Offset, (sum, part) =>
    {
        var mean = ((GaussianState)part.Mode.Group!).Mean(part.Mode);
        return sum + (part.Q * mean.Real) + (part.P * mean.Imaginary);
    });

    /// <summary>⟨δx·δy⟩: the covariance, and half the commutator [q, p] = i.</summary>
    private static Complex Pair(Linear x, Linear y)
    {
        Complex sum = 0;
        foreach (var (a, aQ, aP) in x.Parts)
        {
            var state = (GaussianState)a.Group!;
            foreach (var (b, bQ, bP) in y.Parts.Where(part => part.Mode.Group == state))
            {
                sum += (aQ * ((bQ * state.Covariance(a, 0, b, 0)) + (bP * state.Covariance(a, 0, b, 1))))
                    + (aP * ((bQ * state.Covariance(a, 1, b, 0)) + (bP * state.Covariance(a, 1, b, 1))))
                    + (a == b ? new Complex(0, 0.5) * ((aQ * bP) - (aP * bQ)) : 0);
            }
        }

        return sum;
    }
}
