using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>
/// Moves a mode between its two forms. Polynomials, projectors and zⁿ have both; a polynomial is kept in phase space,
/// where Gaussian gates are substitutions.
/// </summary>
public static class Representation
{
    /// <summary>Whether some term has the mode on the ladder.</summary>
    public static bool IsOnLadder(Scalar symbol, Register mode) =>
        mode.Kind == RegisterKind.Mode && (symbol.Mentions(Coordinate.Label(mode)) || symbol.Mentions(Coordinate.Step(mode)));

    /// <summary>The terms that have the mode on the ladder, and the others.</summary>
    public static (Scalar OnLadder, Scalar InPhaseSpace) Separate(Scalar symbol, Register mode)
    {
        var (n, step) = (Coordinate.Label(mode), Coordinate.Step(mode));
        var onLadder = symbol.Where(monomial => monomial.Mentions(n) || monomial.Mentions(step));
        return (onLadder, symbol - onLadder);
    }

    /// <exception cref="UnsupportedException">Some term has no such form.</exception>
    public static Scalar OnLadder(Scalar symbol, Register mode, Facts facts)
    {
        var (q, p) = (Coordinate.Position(mode), Coordinate.Momentum(mode));
        var moving = symbol.Where(monomial => monomial.Mentions(q) || monomial.Mentions(p));
        return moving.IsZero
            ? symbol
            : symbol - moving + (Radial.OnLadder(moving, mode) ?? NormalSymbol.OfPhaseSpace(moving, mode, facts).ToLadder(mode));
    }

    /// <exception cref="UnsupportedException">Some term has no such form.</exception>
    public static Scalar InPhaseSpace(Scalar symbol, Register mode, Facts facts)
    {
        var (moving, staying) = Separate(symbol, mode);
        return moving.IsZero
            ? symbol
            : staying + (Radial.InPhaseSpace(moving, mode) ?? NormalSymbol.OfLadder(moving, mode).ToPhaseSpace(mode, facts));
    }

    /// <summary>The same with every polynomial in phase space.</summary>
    public static Scalar Canonical(Scalar symbol)
    {
        foreach (var mode in LadderModes(symbol))
        {
            var n = Coordinate.Label(mode);
            var polynomial = symbol.Where(monomial => monomial.IsPolynomialIn(n));
            symbol = symbol - polynomial + InPhaseSpace(polynomial, mode, Facts.None);
        }

        return symbol;
    }

    /// <summary>The same with each mode in one form throughout, as far as that can be done; on the ladder for choice.</summary>
    public static Scalar Unify(Scalar symbol, Facts? facts = null) => LadderModes(symbol).Aggregate(symbol, (unified, mode) =>
        Try(() => OnLadder(unified, mode, facts ?? Facts.None)) ?? Try(() => InPhaseSpace(unified, mode, facts ?? Facts.None)) ?? unified);

    internal static Scalar? TryOnLadder(Scalar symbol, Register mode) => Try(() => OnLadder(symbol, mode, Facts.None));

    public static Scalar? Try(Func<Scalar> convert)
    {
        try
        {
            return convert();
        }
        catch (UnsupportedException)
        {
            return null;
        }
    }

    private static List<Register> LadderModes(Scalar symbol) => [.. symbol.Symbols
        .OfType<Coordinate>()
        .Where(coordinate => coordinate is { Role: Role.Label or Role.Step, Register.Kind: RegisterKind.Mode })
        .Select(coordinate => coordinate.Register)
        .Distinct()];
}
