using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Circuits;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Witnesses;

/// <summary>A growing group of commuting Pauli strings that does not hold −1, kept in echelon form.</summary>
public sealed class StabilizerGroup(IReadOnlyList<Register> qubits)
{
    private readonly Dictionary<Register, int> places = Places.Of(qubits);

    // Each row has its pivot bit, and no later row does.
    private readonly List<(PauliString Row, BigInteger FlipPivot, BigInteger SignPivot)> rows = [];

    /// <summary>Whether an atom is a Pauli letter of one of its qubits.</summary>
    public bool IsLetter(Atom atom) => atom is Coordinate { IsPauli: true } letter && places.ContainsKey(letter.Register);

    /// <summary>Adds ± a product of letters, if it commutes with the group and neither it nor its negative is a member.</summary>
    public bool TryAdd(Scalar generator)
    {
        if (generator.Terms.Length != 1)
        {
            return false;
        }

        var (sign, letters) = generator.Terms[0];
        if (!(sign.IsOne || (-sign).IsOne) || !IsProductOfLetters(letters))
        {
            return false;
        }

        var rest = Reduce(sign.IsOne ? PauliString.Of(letters, places) : -PauliString.Of(letters, places));
        if (rest.IsScalar || !rows.TrueForAll(entry => entry.Row.CommutesWith(rest)))
        {
            return false;
        }

        rows.Add((rest, rest.Flips & -rest.Flips, rest.Flips.IsZero ? rest.Signs & -rest.Signs : 0));
        return true;
    }

    /// <summary>The mean of a product of letters in the even mixture of the states that it fixes: ±1 for ± a member, else 0.</summary>
    public int Mean(Monomial letters)
    {
        var rest = Reduce(PauliString.Of(letters, places));
        return rest.IsScalar ? 1 - rest.Phase : 0;
    }

    // At most one letter of each qubit, so that the product is Hermitian.
    private bool IsProductOfLetters(Monomial letters) => letters.Exponent.IsZero
        && letters.Factors.All(factor => factor.Power == 1 && IsLetter(factor.Atom))
        && new Operator(letters).Registers.Length == letters.Factors.Length;

    private PauliString Reduce(PauliString x)
    {
        Effort.Spend(1 + (rows.Count / 4));
        return rows.Aggregate(x, (rest, entry) =>
            (rest.Flips & entry.FlipPivot).IsZero && (rest.Signs & entry.SignPivot).IsZero ? rest : rest * entry.Row);
    }
}
