using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Kernel.Order;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Numerics;
using Cvq.Search.Witnesses.Families;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>A product state of many qubits, by turning each Bloch vector against the mean field of the others until all settle.</summary>
internal static class ProductCandidate
{
    private const int Sweeps = 40;

    public static WitnessCandidate Of(Cluster cluster)
    {
        var places = Places.Of(cluster.Registers);
        (int Qubit, int Axis) IndexOf(Coordinate letter) => (places[letter.Register], letter.Role - Role.X);
        var terms = cluster.Terms()
            .ConvertAll(term => (term.Weight, Paulis: term.Part.Symbols.Cast<Coordinate>().Select(IndexOf).ToList()));
        var acting = terms
            .SelectMany(term => term.Paulis.Select(letter => (letter.Qubit, letter.Axis, term)))
            .ToLookup(entry => entry.Qubit);
        double[][] spins = [.. cluster.Registers.Select((_, i) => Unit([1 + StartingPoints.Scatter(0, i, 3), 0.5, 2]))];
        double Mean(double weight, List<(int Qubit, int Axis)> letters, int without) =>
            letters.Aggregate(weight, (product, letter) => letter.Qubit == without ? product : product * spins[letter.Qubit][letter.Axis]);
        for (int turn = 0; turn < Sweeps * spins.Length; turn++)
        {
            int qubit = turn % spins.Length;
            double[] field = new double[3];
            foreach (var (_, axis, (weight, letters)) in acting[qubit])
            {
                Effort.Spend(1 + (letters.Count / 16));
                field[axis] -= Mean(weight, letters, qubit);
            }

            spins[qubit] = field.Max(Math.Abs) > 0 ? Unit(field) : spins[qubit];
        }

        return new(
            terms.Sum(term => Mean(term.Weight, term.Paulis, -1)),
            digits => new([.. cluster.Registers.Select((qubit, i) => Rounded(qubit, spins[i], digits))]));
    }

    private static double[] Unit(double[] x)
    {
        double largest = x.Max(Math.Abs), length = largest * Math.Sqrt(x.Sum(entry => entry / largest * (entry / largest)));
        return [.. x.Select(entry => entry / length)];
    }

    // The Bloch vector (x, y, z) belongs to (1 + z)|0⟩ + (x + iy)|1⟩, and as well to (x − iy)|0⟩ + (1 − z)|1⟩.
    private static Part Rounded(Register qubit, double[] spin, int places)
    {
        bool isUp = spin[2] > -1e-3;
        var other = Decimals.ToPlaces(new Complex(spin[0], isUp ? spin[1] : -spin[1]) / (1 + (isUp ? spin[2] : -spin[2])), places);
        return other.IsZero
            ? Prepared.Basis(qubit, isUp ? 0 : 1)
            : new Superposition([qubit], isUp ? [new(1, [0]), new(other, [1])] : [new(other, [0]), new(1, [1])]);
    }
}
