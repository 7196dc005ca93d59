using MathNet.Numerics;

namespace Cvq.Simulation;

/// <summary>
/// The source of every random draw in a run. A subclass may force discrete outcomes, to enumerate branches, or place the
/// continuous draws, to stratify them. A program makes the same calls as long as it is given the same answers.
/// </summary>
internal class Chance(long seed)
{
    /// <summary>Outcomes less likely than this are rounding errors, and are never offered.</summary>
    public const double Negligible = 1e-14;

    private const ulong Golden = 0x9E3779B97F4A7C15;

    private ulong state = Mix((ulong)seed);

    /// <summary>The seed of one shot in a series.</summary>
    public static long SeedOf(long seed, int shot) => (long)(Mix(Mix((ulong)seed) + (Golden * (ulong)(shot + 1L))) >> 1);

    /// <summary>Draws from (0, 1). Every continuous draw is made of these.</summary>
    public virtual double Uniform() => Next();

    /// <summary>Picks an outcome. The probabilities add up to 1, at least two are positive, and the one picked must be.</summary>
    public virtual int Choose(ReadOnlySpan<double> probabilities) => Quantile(probabilities, Next());

    public double Normal() => -Math.Sqrt(2) * SpecialFunctions.ErfcInv(2 * Uniform());

    /// <summary>Picks an index in proportion to its weight. A certain outcome takes no draw.</summary>
    public int Pick(ReadOnlySpan<double> weights)
    {
        var probabilities = Normalised(weights);
        int first = probabilities.AsSpan().IndexOfAnyExcept(0.0);
        return first == probabilities.AsSpan().LastIndexOfAnyExcept(0.0) ? first : Choose(probabilities);
    }

    /// <summary>Picks a point of a grid, as a continuous draw: there are too many to enumerate.</summary>
    public int PickPoint(ReadOnlySpan<double> weights) => Quantile(Normalised(weights), Uniform());

    /// <summary>The index at which the running sum passes <paramref name="level"/>.</summary>
    protected static int Quantile(ReadOnlySpan<double> probabilities, double level)
    {
        int last = probabilities.LastIndexOfAnyExcept(0.0), index = 0;
        while (index < last && (level -= probabilities[index]) >= 0)
        {
            index++;
        }

        return index;
    }

    private static double[] Normalised(ReadOnlySpan<double> weights)
    {
        double total = 0;
        foreach (double weight in weights)
        {
            total += weight;
        }

        var probabilities = new double[weights.Length];
        for (int j = 0; j < weights.Length; j++)
        {
            probabilities[j] = weights[j] > Negligible * total ? weights[j] / total : 0;
        }

        return probabilities;
    }

    // SplitMix64, since System.Random does not promise the same sequence in every version of .NET.
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private double Next() => ((Mix(state += Golden) >> 12) + 0.5) / (1L << 52);
}
