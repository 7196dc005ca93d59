using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Integrals;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Operators.Modes;

/// <summary>
/// ⟨β|A|α⟩/⟨β|α⟩ on one mode, as a function of β̄ and α. It links the two forms of a mode: it is the Weyl symbol
/// averaged over the vacuum, and a†^j·zⁿ·a^k has the normal symbol β̄^j·α^k·e^((z − 1)β̄α).
/// </summary>
public sealed record NormalSymbol(Scalar Value)
{
    private static readonly Symbol Bra = new("#bra");
    private static readonly Symbol Ket = new("#ket");

    /// <summary>Of a symbol that has the mode on the ladder.</summary>
    public static NormalSymbol OfLadder(Scalar symbol, Register mode) => new(Scalar.Sum(symbol.ByPowersOf(Coordinate.Step(mode)).Select(part =>
        ((Scalar)(part.Power > 0 ? Bra : Ket)).Pow(Math.Abs(part.Power)) * Poisson.Average(part.Coefficient, Coordinate.Label(mode), (Scalar)Bra * Ket))));

    /// <summary>Of a symbol that has the mode in phase space, as polynomials times Gaussians.</summary>
    public static NormalSymbol OfPhaseSpace(Scalar symbol, Register mode, Facts facts) =>
        symbol.IsEntireIn(Coordinate.Position(mode)) && symbol.IsEntireIn(Coordinate.Momentum(mode))
            ? OfHusimi(PhaseSpace.Smooth(symbol, mode, Rational.Half, facts), mode)
            : throw NoLadderForm(mode);

    public Scalar At(Scalar bra, Scalar ket) => Value.Substitute(new Dictionary<Symbol, Scalar> { [Bra] = bra, [Ket] = ket });

    /// <summary>That of the operator after α → factor·α.</summary>
    public NormalSymbol Scale(Scalar factor) => new(At(factor * Bra, factor * Ket));

    /// <summary>That of the operator averaged over displacements that have this variance in q and in p.</summary>
    public NormalSymbol Smooth(Scalar variance, Register mode, Facts facts) =>
        variance.IsZero ? this : OfHusimi(PhaseSpace.Smooth(Husimi(mode), mode, variance, facts), mode);

    /// <summary>As a function of the mode's q and p: the mean in the coherent state centred there.</summary>
    public Scalar Husimi(Register mode) => At(Operator.Creation(mode).Symbol, Operator.Annihilation(mode).Symbol);

    public Scalar ToLadder(Register mode) => Scalar.Sum(Value.Collect(symbol => symbol == Bra || symbol == Ket).Select(term =>
    {
        var rate = term.Part.Exponent.CoefficientOf(Bra, 1).CoefficientOf(Ket, 1);
        var z = Fraction.Reduce(1 + rate);
        return term.Part.Factors.All(factor => factor.Atom is Symbol) && (term.Part.Exponent - (rate * Bra * Ket)).Vanishes
            ? term.Coefficient * Ladder.Word(term.Part.PowerOf(Bra), Power(z, mode), term.Part.PowerOf(Ket), mode)
            : throw NoLadderForm(mode);
    }));

    private static NormalSymbol OfHusimi(Scalar husimi, Register mode) => new(husimi.Substitute(new Dictionary<Symbol, Scalar>
    {
        [Coordinate.Position(mode)] = ((Scalar)Bra + Ket) * Root.Of(Rational.Half),
        [Coordinate.Momentum(mode)] = ((Scalar)Bra - Ket) * Scalar.I * Root.Of(Rational.Half),
    }));

    private static Scalar Power(Scalar z, Register mode) =>
        z.IsOne ? z
        : z.Symbols.Any(symbol => symbol is Coordinate { IsQuadrature: true }) ? throw NoLadderForm(mode)
        : z.IsReal ? Functions.Pow(z, Coordinate.Label(mode))
        : z.Terms is [{ Coefficient.IsOne: true, Monomial.Factors.IsEmpty: true } term] ? Exponential.Of(term.Monomial.Exponent * Coordinate.Label(mode))
        : throw NoLadderForm(mode);

    private static UnsupportedException NoLadderForm(Register mode) =>
        new($"a function of q({mode}) and p({mode}) has no closed form in photon numbers");
}
