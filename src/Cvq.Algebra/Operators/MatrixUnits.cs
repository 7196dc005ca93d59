using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>Operators seen in the basis of one register's labels. The other registers are left as they are.</summary>
public static class MatrixUnits
{
    private const int MostPhotons = 4096;

    /// <summary>The symbol of |row⟩⟨column|.</summary>
    public static Scalar Outer(Register register, Scalar row, Scalar column)
    {
        if (register.Kind == RegisterKind.Qubit)
        {
            return Paulis.OfBlocks((1 - row) * (1 - column), (1 - row) * column, row * (1 - column), row * column).On(register);
        }

        int rise = Rise(row, column);
        var label = Coordinate.Label(register);
        return register.Kind == RegisterKind.Mode
            ? Condition.Zero(label - (rise > 0 ? column : row)) * ShiftAlgebra.Power(register, rise) / LadderWeight(row, column)
            : Condition.Zero(label - row) * ShiftAlgebra.Power(register, rise);
    }

    /// <summary>⟨row|A|column⟩, an operator on the other registers.</summary>
    public static Scalar Element(Scalar symbol, Register register, Scalar row, Scalar column, Facts facts)
    {
        if (register.Kind == RegisterKind.Qubit)
        {
            var a = Paulis.Of(symbol, register);
            return row == column
                ? a.I + ((1 - (2 * row)) * a.Z)
                : ((1 - row) * (((1 - column) * a.Block(0, 0)) + (column * a.Block(0, 1))))
                    + (row * (((1 - column) * a.Block(1, 0)) + (column * a.Block(1, 1))));
        }

        int rise = Rise(row, column);
        var (label, step) = (Coordinate.Label(register), Coordinate.Step(register));
        if (register.Kind != RegisterKind.Mode)
        {
            return symbol.CoefficientOf(step, ShiftAlgebra.Power(register, rise).DegreeIn(step)).Substitute(label, row);
        }

        var (q, p) = (Coordinate.Position(register), Coordinate.Momentum(register));
        bool isVacuum = row.IsZero && column.IsZero;
        var integrated = symbol.Where(monomial => isVacuum
            ? monomial.Mentions(q) || monomial.Mentions(p)
            : !monomial.IsPolynomialIn(q) || !monomial.IsPolynomialIn(p));
        var summed = Representation.OnLadder(symbol - integrated, register, facts);
        return (summed.CoefficientOf(step, rise).Substitute(label, rise > 0 ? column : row) * LadderWeight(row, column))
            + (integrated.IsZero ? integrated : Overlap(integrated, register, row, column, facts));
    }

    /// <summary>Σ |k⟩⟨k|·A·|k⟩⟨k| on a qudit, a lattice or a mode, as a function of its label.</summary>
    public static Scalar Diagonal(Scalar symbol, Register register, Facts facts) =>
        (register.Kind == RegisterKind.Mode ? Representation.OnLadder(symbol, register, facts) : symbol)
            .CoefficientOf(Coordinate.Step(register), 0);

    // Tr(A·|column⟩⟨row|) is the integral of the product of their symbols over 2π. The second is a polynomial times the vacuum's.
    private static Scalar Overlap(Scalar symbol, Register mode, Scalar row, Scalar column, Facts facts)
    {
        var polynomial = row.IsZero && column.IsZero
            ? Scalar.One
            : Representation.InPhaseSpace(Outer(mode, column, row), mode, facts) / PhaseSpace.Vacuum(PhaseSpace.Amplitude(mode));
        return PhaseSpace.Average(symbol * polynomial, mode, Rational.Half, facts);
    }

    // ⟨m + j|a†^j|m⟩ = √((m + j)!/m!).
    private static Scalar LadderWeight(Scalar row, Scalar column) => Rise(row, column) is var rise && Math.Abs(rise) <= MostPhotons
        ? Root.Of(Functions.Falling(rise > 0 ? row : column, Math.Abs(rise)))
        : throw new UnsupportedException($"a matrix element spans more than {MostPhotons} photons");

    private static int Rise(Scalar row, Scalar column) => (row - column).AsInt32 is { } rise and > int.MinValue
        ? rise
        : throw new UnsupportedException("the labels of a matrix element must differ by a constant");
}
