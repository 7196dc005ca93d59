using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Witnesses;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>A stabilizer state of many qubits that gives as many terms as it can, the heaviest first, their lowest value.</summary>
internal static class StabilizerCandidate
{
    public static WitnessCandidate Of(Cluster cluster)
    {
        var (terms, places) = (cluster.Terms(), Places.Of(cluster.Registers));
        var wishes = terms
            .Where(term => !term.Part.IsOne)
            .OrderByDescending(term => (float)Math.Abs(term.Weight))
            .ThenBy(term => term.Part.Factors.Length)
            .ThenBy(term => term.Part.Symbols.Min(letter => places[((Coordinate)letter).Register]))
            .Select(term => term.Weight > 0 ? -(Scalar)term.Part : term.Part)
            .Concat(from letter in new[] { Role.Z, Role.X } from qubit in cluster.Registers select (Scalar)Coordinate.Pauli(qubit, letter));
        var group = new StabilizerGroup(cluster.Registers);
        var state = new InputState([new Stabilized(cluster.Registers, [.. wishes.Where(group.TryAdd).Select(wish => new Operator(wish))])]);
        return new(terms.Sum(term => term.Weight * group.Mean(term.Part)), _ => state);
    }
}
