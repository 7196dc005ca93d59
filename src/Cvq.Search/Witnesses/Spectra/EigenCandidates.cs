using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Numerics;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>The lowest eigenvectors of an operator on ever larger sets of basis states.</summary>
internal static class EigenCandidates
{
    private const int MostKets = 1024;
    private const int MostExactKets = 16;

    // A penalty leaves about 1e-6 of an eigenvector outside the wall's kernel.
    private const double Leak = 1e-5;

    public static IEnumerable<WitnessCandidate> Of(Cluster cluster)
    {
        var space = new Subspace(cluster);
        for (bool isNew = space.Kets.Count > 0; isNew;)
        {
            var (energy, vector) = space.Lowest();
            List<ValueList<Rational>> kets = [.. space.Kets.Select(ket => ket.Select(label => (Rational)label).ToValueList())];
            var rounded = space.IsInKernel
                ? places => State(cluster, kets, [.. vector.Select(entry => (Scalar)Decimals.ToPlaces(entry, places))])
                : InKernel(cluster, kets, vector);
            InputState? Below(Scalar level)
            {
                var exact = kets.Count <= MostExactKets ? Congruence.Negative(cluster.Gap - level, cluster.Registers, kets) : null;
                return exact is null ? null : State(cluster, kets, exact);
            }

            yield return new(energy, rounded) { Below = Below };
            isNew = kets.Count < MostKets && space.Grow(vector);
        }
    }

    // Each exact kernel vector is 1 at its own index and 0 at the others', so its weight is the eigenvector's entry there.
    private static Func<int, InputState> InKernel(Cluster cluster, List<ValueList<Rational>> kets, Complex[] vector)
    {
        var inKernel = Enumerable.Range(0, kets.Count).Where(i => vector[i].Magnitude > Leak);
        int[] support = [.. inKernel.OrderBy(i => Math.Round(vector[i].Magnitude, 3))];
        List<ValueList<Rational>> used = [.. support.Select(i => kets[i])];
        List<(int Index, Scalar[] Vector)>? kernel = null;
        return places =>
        {
            kernel ??= Congruence.Kernel(cluster.Wall, cluster.Registers, used);
            var weights = kernel.ConvertAll(each => Decimals.ToPlaces(vector[support[each.Index]], places));
            return State(cluster, used, [.. used.Select((_, i) => Scalar.Sum(kernel.Select((each, j) => each.Vector[i] * weights[j])))]);
        };
    }

    private static InputState State(Cluster cluster, List<ValueList<Rational>> kets, Scalar[] amplitudes)
    {
        var components = kets.Select((ket, i) => new Component(amplitudes[i], ket)).Where(each => !each.Amplitude.IsZero).ToList();
        components.Sort((x, y) => x.Labels.Zip(y.Labels, (left, right) => left.CompareTo(right)).FirstOrDefault(order => order != 0));

        // A register that has the same label throughout is a factor of its own.
        var first = components.FirstOrDefault() ?? new Component(1, kets[0]);
        var varies = Enumerable.Range(0, first.Labels.Count).ToLookup(i => components.Exists(each => each.Labels[i] != first.Labels[i]));
        var parts = varies[false].Select(i => (Part)Prepared.Basis(cluster.Registers[i], first.Labels[i]));
        if (components.Count < 2)
        {
            return new([.. parts]);
        }

        int sign = first.Amplitude.AsRational?.Sign ?? 1;
        Component Varying(Component each) => new(sign * each.Amplitude, [.. varies[true].Select(i => each.Labels[i])]);
        var rest = new Superposition([.. varies[true].Select(i => cluster.Registers[i])], [.. components.Select(Varying)]);
        return new([.. parts, rest]);
    }
}
