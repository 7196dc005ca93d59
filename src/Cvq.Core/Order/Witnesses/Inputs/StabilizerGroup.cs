using System.Numerics;
using Cvq.Core.Operators;
using Cvq.Core.Scalars;

namespace Cvq.Core.Order.Witnesses.Inputs;

/// <summary>A growing group of commuting Pauli strings that does not hold −1, kept in echelon form.</summary>
internal sealed class StabilizerGroup(IReadOnlyList<Register> qubits)
{
    private readonly Dictionary<Register, int> places = Places.Of(qubits);

    // Each row has its pivot bit, and no later row does.
    private readonly List<(PauliString Row, BigInteger FlipPivot, BigInteger SignPivot)> rows = [];

    public bool Owns(Coordinate letter) => places.ContainsKey(letter.Register);

    /// <summary>Adds ± a product of letters, if it commutes with the group and neither it nor its negative is a member.</summary>
    public bool TryAdd(Scalar generator)
    {
        if (generator.Terms is not [var (sign, letters)]
            || !(sign.IsOne || (-sign).IsOne)
            || !letters.Exponent.IsZero
            || !letters.Factors.All(factor => factor is (Coordinate { IsPauli: true } letter, 1) && Owns(letter))
            || new Operator(letters).Registers.Length != letters.Factors.Length)
        {
            return false;
        }

        var rest = Reduce(sign.IsOne ? PauliString.Of(letters, places) : -PauliString.Of(letters, places));
        if ((rest.Flips | rest.Signs).IsZero || !rows.TrueForAll(entry => entry.Row.CommutesWith(rest)))
        {
            return false;
        }

        rows.Add((rest, rest.Flips & -rest.Flips, rest.Flips.IsZero ? rest.Signs & -rest.Signs : 0));
        return true;
    }

    /// <summary>
    /// The mean of a product of letters in the even mixture of the states that the group fixes: ±1 for ± a member,
    /// else 0.
    /// </summary>
    public int Mean(Monomial letters) =>
        Reduce(PauliString.Of(letters, places)) is { Flips.IsZero: true, Signs.IsZero: true } rest ? 1 - rest.Phase : 0;

    private PauliString Reduce(PauliString x)
    {
        Effort.Spend(1 + (rows.Count / 4));
        return rows.Aggregate(x, (rest, entry) =>
            (rest.Flips & entry.FlipPivot).IsZero && (rest.Signs & entry.SignPivot).IsZero ? rest : rest * entry.Row);
    }
}
