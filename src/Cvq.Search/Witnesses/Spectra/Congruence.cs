using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using Kets = System.Collections.Generic.List<Cvq.Syntax.Collections.ValueList<Cvq.Syntax.Numbers.Rational>>;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>Exact vectors on a few basis states, by Gram–Schmidt in the form ⟨u|A|v⟩.</summary>
internal static class Congruence
{
    /// <summary>A basis of the kernel of a positive operator. Each vector is 1 at its index and 0 at the others'.</summary>
    public static List<(int Index, Scalar[] Vector)> Kernel(Scalar positive, ValueList<Register> registers, Kets kets) =>
    [
        .. Orthogonalise(positive, registers, kets)
            .Select((step, index) => (step, index))
            .Where(pair => pair.step.Sign == 0)
            .Select(pair => (pair.index, pair.step.Vector)),
    ];

    /// <summary>A vector in which the mean is negative, if there is one.</summary>
    public static Scalar[]? Negative(Scalar symbol, ValueList<Register> registers, Kets kets) =>
        Orthogonalise(symbol, registers, kets).FirstOrDefault(step => step.Sign < 0).Vector;

    // Vectors with the signs of their means, up to the first that is negative.
    private static IEnumerable<(int? Sign, Scalar[] Vector)> Orthogonalise(Scalar symbol, ValueList<Register> registers, Kets kets)
    {
        Effort.Spend((long)kets.Count * kets.Count / 8);
        Scalar[][] form = [.. kets.Select(_ => kets.Select(_ => Scalar.Zero).ToArray())];
        Scalar[][] vectors = [.. kets.Select((_, i) => kets.Select((_, j) => i == j ? Scalar.One : Scalar.Zero).ToArray())];
        foreach (var (row, column, value) in Superposition.Elements(symbol, registers, kets, Facts.None))
        {
            form[row][column] = value;
        }

        for (int i = 0; i < kets.Count; i++)
        {
            int? sign = Sign.OfConstant(form[i][i]);
            yield return (sign, vectors[i]);
            foreach (int j in Enumerable.Range(i + 1, kets.Count - i - 1).Where(j => !form[i][j].Vanishes))
            {
                if (sign != 1)
                {
                    // With ⟨u|A|u⟩ = 0 and ⟨u|A|v⟩ = m, the mean in v − t·u is ⟨v|A|v⟩ − 2·Re(t·m̄), which this t makes −1.
                    yield return (-1, Less(vectors[j], (form[j][j] + 1) / (2 * form[j][i]), vectors[i]));
                    yield break;
                }

                vectors[j] = Less(vectors[j], form[i][j] / form[i][i], vectors[i]);
                form[j] = Less(form[j], form[j][i] / form[i][i], form[i]);
            }
        }
    }

    private static Scalar[] Less(Scalar[] x, Scalar factor, Scalar[] y) =>
        [.. x.Zip(y, (from, taken) => taken.IsZero ? from : Fraction.Reduce(from - (factor * taken)))];
}
