using Cvq.Core.Operators;
using Cvq.Core.Order.Witnesses.Inputs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Search;

namespace Cvq.Core.Order.Witnesses.Spectra;

/// <summary>A stabilizer state of many qubits that gives as many terms as it can, the heaviest first, their lowest value.</summary>
internal static class StabilizerDraft
{
    public static Draft Of(Cluster cluster)
    {
        var terms = Clusters.Penalised(cluster).Collect(symbol => symbol is Coordinate).Select(term => (term.Part, Weight: Estimate.Of(term.Coefficient).Real)).ToList();
        var wishes = terms
            .Where(term => !term.Part.IsOne)
            .OrderByDescending(term => (float)Math.Abs(term.Weight))
            .ThenBy(term => term.Part.Factors.Length)
            .Select(term => term.Weight > 0 ? -(Scalar)term.Part : term.Part)
            .Concat(new[] { Role.Z, Role.X }.SelectMany(letter => cluster.Registers.Select(qubit => (Scalar)Coordinate.Pauli(qubit, letter))));
        var group = new StabilizerGroup(cluster.Registers);
        var state = new InputState([new Stabilized(cluster.Registers, [.. wishes.Where(group.TryAdd).Select(wish => new Operator(wish))])]);
        return new(terms.Sum(term => term.Weight * group.Mean(term.Part)), _ => state);
    }
}
