using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Loops.Chains;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>An operator's action on basis states, in floating point. It never forms a matrix on the whole space.</summary>
internal sealed class BasisAction
{
    // A function of q and p that has no ladder form is taken on this many photon numbers only.
    private const int Levels = 10;

    private readonly ValueList<Register> registers;
    private readonly Dictionary<Register, int> places;
    private readonly HashSet<Register> truncated = [];
    private readonly List<(Monomial Factors, Scalar Weight)> moves;

    public BasisAction(Scalar symbol, ValueList<Register> registers)
    {
        this.registers = registers;
        places = Places.Of(registers);
        Symbol = registers.Where(register => register.Kind == RegisterKind.Mode).Aggregate(symbol, OnLadder);
        moves = [.. Symbol.Collect(variable => variable is Coordinate { Role: Role.Step or Role.X or Role.Y })];
    }

    /// <summary>With every mode on the ladder.</summary>
    public Scalar Symbol { get; }

    public bool IsDiagonal => moves.TrueForAll(move => move.Factors.IsOne);

    /// <summary>Whether the operator is known on a basis state.</summary>
    public bool Covers(ValueList<long> ket) => truncated.All(mode => ket[places[mode]] < Levels);

    /// <summary>The terms of A|ket⟩. A basis state may come more than once.</summary>
    public IEnumerable<(ValueList<long> Ket, Complex Amplitude)> Apply(ValueList<long> ket)
    {
        foreach (var (letters, weight) in moves)
        {
            Effort.Spend(1 + (ket.Count / 8) + (weight.Terms.Length / 2));
            long[] image = [.. ket];
            var factor = letters.Factors.Aggregate(Complex.One, (product, letter) => product * Move(image, letter));

            // A mode's function of n sits at the lower of the two labels, and a walker's function of k at the new one.
            double ValueAt(int i) => registers[i].Kind switch
            {
                RegisterKind.Qubit => 1 - (2 * ket[i]),
                RegisterKind.Mode => Math.Min(ket[i], image[i]),
                _ => image[i],
            };
            double ValueOf(Symbol symbol) => ValueAt(places[((Coordinate)symbol).Register]);
            if (factor != 0 && factor * Approximation.Of(weight, ValueOf) is var amplitude && amplitude != 0)
            {
                yield return ([.. image], amplitude);
            }
        }
    }

    private Complex Move(long[] ket, Factor move)
    {
        var (letter, power) = ((Coordinate)move.Atom, move.Power);
        var register = letter.Register;
        long from = ket[places[register]];
        long to = ket[places[register]] = register.IsFinite ? (from + power) % register.Dimension : from + power;
        return letter.Role == Role.Y ? new Complex(0, to - from)
            : register.Kind != RegisterKind.Mode ? 1
            : to < 0 ? 0
            : Enumerable.Range(0, Math.Abs(power)).Aggregate(1.0, (product, j) => product * Math.Sqrt(Math.Max(from, to) - j));
    }

    private Scalar OnLadder(Scalar symbol, Register mode)
    {
        if (Representation.Try(() => Representation.OnLadder(symbol, mode, Facts.None)) is { } converted)
        {
            return converted;
        }

        truncated.Add(mode);
        var (q, p) = (Coordinate.Position(mode), Coordinate.Momentum(mode));
        var function = symbol.Where(monomial => !monomial.IsPolynomialIn(q) || !monomial.IsPolynomialIn(p));
        return Representation.OnLadder(symbol - function, mode, Facts.None) + Scalar.Sum(
            from row in Enumerable.Range(0, Levels)
            from column in Enumerable.Range(0, Levels)
            select MatrixUnits.Element(function, mode, row, column, Facts.None) * MatrixUnits.Outer(mode, row, column));
    }
}
