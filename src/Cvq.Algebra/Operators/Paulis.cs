using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>A symbol written as I + X·x + Y·y + Z·z on one qubit, with coefficients on the other registers.</summary>
public sealed record Paulis(Scalar I, Scalar X, Scalar Y, Scalar Z)
{
    public static Paulis Of(Scalar symbol, Register qubit)
    {
        var (x, y, z) = Letters(qubit);
        return new(
            symbol.Where(monomial => !monomial.Mentions(x) && !monomial.Mentions(y) && !monomial.Mentions(z)),
            symbol.CoefficientOf(x, 1),
            symbol.CoefficientOf(y, 1),
            symbol.CoefficientOf(z, 1));
    }

    /// <summary>From the four blocks ⟨i|A|j⟩.</summary>
    public static Paulis OfBlocks(Scalar a00, Scalar a01, Scalar a10, Scalar a11) =>
        new((a00 + a11) * Rational.Half, (a01 + a10) * Rational.Half, (a01 - a10) * new ComplexRational(0, Rational.Half),
            (a00 - a11) * Rational.Half);

    /// <summary>⟨row|A|column⟩.</summary>
    public Scalar Block(int row, int column) => row == column ? I + ((1 - (2 * row)) * Z) : X + ((row - column) * Scalar.I * Y);

    public Scalar On(Register qubit)
    {
        var (x, y, z) = Letters(qubit);
        return I + (X * x) + (Y * y) + (Z * z);
    }

    /// <summary>XY = iZ and its cyclic kin, and each letter squares to 1.</summary>
    internal static IEnumerable<(Scalar Left, Scalar Right)> Multiply(Scalar left, Scalar right, Register qubit)
    {
        var (a, b, i) = (Of(left, qubit), Of(right, qubit), Scalar.I);
        yield return (a.I, right);
        yield return (a.X, a.X.IsZero ? a.X : new Paulis(b.X, b.I, -i * b.Z, i * b.Y).On(qubit));
        yield return (a.Y, a.Y.IsZero ? a.Y : new Paulis(b.Y, i * b.Z, b.I, -i * b.X).On(qubit));
        yield return (a.Z, a.Z.IsZero ? a.Z : new Paulis(b.Z, -i * b.Y, i * b.X, b.I).On(qubit));
    }

    private static (Coordinate X, Coordinate Y, Coordinate Z) Letters(Register qubit) =>
        (Coordinate.Pauli(qubit, Role.X), Coordinate.Pauli(qubit, Role.Y), Coordinate.Pauli(qubit, Role.Z));
}
