using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>The algebra of f(k)·S^j on a lattice, and on a qudit, where labels are taken modulo its dimension.</summary>
public static class ShiftAlgebra
{
    private const int LongestShift = 1_000_000;

    /// <summary>The symbol of S^j.</summary>
    public static Scalar Power(Register register, int power) => register.IsFinite && Residue(power, register.Dimension) > LongestShift
        ? throw new LimitException("the limit of 1,000,000 labels on a qudit that moves in superposition", $"Make {register} a Lattice")
        : ((Scalar)Coordinate.Step(register)).Pow(register.IsFinite ? Residue(power, register.Dimension) : power);

    /// <summary>The symbol of S^j, for a j that is constant or depends on symbols with few values.</summary>
    /// <exception cref="UnsupportedException">It could be one of too many shifts.</exception>
    public static Scalar Power(Register register, Scalar power)
    {
        if (power.AsInt32 is { } constant)
        {
            return Power(register, constant);
        }

        var values = register.IsFinite
            ? Enumerable.Range(0, register.Dimension).Select(j => (Case: Wrap(power, register), Value: j, Power: (Scalar)j))
            : power.Symbols is [{ IsInteger: true, Bounds: { Low: { } low, High: { } high } } x, ..] && high - low < 64
            ? Enumerable.Range((int)low.Numerator, (int)(high - low).Numerator + 1)
                .Select(j => (Case: (Scalar)x, Value: j, Power: power.Substitute(x, j)))
            : throw new UnsupportedException($"{register} is shifted by an unbounded amount in superposition");
        return Scalar.Sum(values.Select(each => Condition.Zero(each.Case - each.Value) * Power(register, each.Power)));
    }

    /// <summary>f(k + by), which is S^(−by)·f(k)·S^by.</summary>
    public static Scalar Translate(Scalar f, Register register, Scalar by)
    {
        var k = Coordinate.Label(register);
        if (by.IsZero || !f.Mentions(k))
        {
            return f;
        }

        if (!register.IsFinite)
        {
            return f.Substitute(k, k + by);
        }

        int d = register.Dimension;
        if (by.AsInt32 is not { } constant)
        {
            return f.Substitute(k, Wrap(k + by, register));
        }

        var moved = k + (Scalar)Residue(constant, d);
        return Piecewise.Coalesce(
            Piecewise.Guard(Condition.Positive(d - moved), () => f.Substitute(k, moved))
            + Piecewise.Guard(Condition.NonNegative(moved - d), () => f.Substitute(k, moved - d)));
    }

    /// <summary>f(k)·S^j · g(k)·S^l = f(k)·g(k − j)·S^(j + l).</summary>
    internal static IEnumerable<(Scalar Left, Scalar Right)> Multiply(Scalar left, Scalar right, Register register)
    {
        var step = Coordinate.Step(register);
        return left.ByPowersOf(step).Select(f => (f.Coefficient, Translate(
            Scalar.Sum(right.ByPowersOf(step).Select(g => g.Coefficient * Power(register, f.Power + g.Power))), register, -f.Power)));
    }

    private static Scalar Wrap(Scalar label, Register qudit) => label - (qudit.Dimension * Floor.Of(label / qudit.Dimension));

    private static int Residue(int value, int modulus) => (int)((((long)value % modulus) + modulus) % modulus);
}
