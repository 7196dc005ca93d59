using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Witnesses;

/// <summary>i^Phase·X^Flips·Z^Signs on a list of qubits. Bit j of a mask belongs to qubit j.</summary>
internal readonly record struct PauliString(BigInteger Flips, BigInteger Signs, int Phase)
{
    public bool IsScalar => Flips.IsZero && Signs.IsZero;

    public static PauliString operator -(PauliString x) => x with { Phase = (x.Phase + 2) % 4 };

    // Z·X = −X·Z.
    public static PauliString operator *(PauliString x, PauliString y) =>
        new(x.Flips ^ y.Flips, x.Signs ^ y.Signs, (x.Phase + y.Phase + (IsOdd(x.Signs & y.Flips) ? 2 : 0)) % 4);

    /// <summary>The letters of a monomial that belong to the qubits, with Y = i·X·Z.</summary>
    public static PauliString Of(Monomial monomial, IReadOnlyDictionary<Register, int> places)
    {
        var product = default(PauliString);
        foreach (var letter in monomial.Symbols.OfType<Coordinate>().Where(coordinate => places.ContainsKey(coordinate.Register)))
        {
            var bit = BigInteger.One << places[letter.Register];
            product *= new PauliString(letter.Role == Role.Z ? 0 : bit, letter.Role == Role.X ? 0 : bit, letter.Role == Role.Y ? 1 : 0);
        }

        return product;
    }

    public bool CommutesWith(PauliString other) => !IsOdd((Flips & other.Signs) ^ (Signs & other.Flips));

    private static bool IsOdd(BigInteger bits)
    {
        int folded = bits.IsZero ? 0 : bits.ToByteArray().Aggregate(0, (sum, eight) => sum ^ eight);
        folded ^= folded >> 4;
        folded ^= folded >> 2;
        return ((folded ^ (folded >> 1)) & 1) == 1;
    }
}
