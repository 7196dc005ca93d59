using Cvq.Algebra.Integrals;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>
/// ⟨β|A|α⟩/⟨β|α⟩ on one mode, as a function of β̄ and α. It links the two forms of a mode: it is the Weyl symbol
/// averaged over the vacuum, and a†^j·zⁿ·a^k has the normal symbol β̄^j·α^k·e^((z − 1)β̄α).
/// </summary>
public sealed record NormalSymbol(Scalar Value)
{
    private static readonly Symbol Bra = new("#bra");
    private static readonly Symbol Ket = new("#ket");

    /// <summary>Of a symbol that has the mode on the ladder.</summary>
    public static NormalSymbol OfLadder(Scalar symbol, Register mode) => OfLadder(symbol, mode, Poisson.Average);

    /// <summary>The same with the sums that have no closed form deferred. It can be read only where β̄·α is real.</summary>
    public static NormalSymbol OfAnyLadder(Scalar symbol, Register mode, Facts facts) => OfLadder(symbol, mode, (f, n, x) =>
        Representation.Try(() => Poisson.Average(f, n, x)) ?? Deferral.OverCounts(f, n, Law.Poisson, x, facts));

    /// <summary>Of a symbol that has the mode in phase space, as polynomials times Gaussians.</summary>
    public static NormalSymbol OfPhaseSpace(Scalar symbol, Register mode, Facts facts) =>
        OfHusimi(PhaseSpace.Smooth(Entire(symbol, mode), mode, Rational.Half, facts), mode);

    /// <summary>Of the operator whose <see cref="Husimi"/> function, a polynomial times a Gaussian, is given.</summary>
    public static NormalSymbol OfHusimi(Scalar husimi, Register mode) => new(Entire(husimi, mode).Substitute(new Dictionary<Symbol, Scalar>
    {
        [Coordinate.Position(mode)] = ((Scalar)Bra + Ket) * Root.Of(Rational.Half),
        [Coordinate.Momentum(mode)] = ((Scalar)Bra - Ket) * Scalar.I * Root.Of(Rational.Half),
    }));

    public Scalar At(Scalar bra, Scalar ket) => Value.Substitute(new Dictionary<Symbol, Scalar> { [Bra] = bra, [Ket] = ket });

    /// <summary>That of the operator after α → factor·α.</summary>
    public NormalSymbol Scale(Scalar factor) => new(At(factor * Bra, factor * Ket));

    /// <summary>That of the operator averaged over displacements that have this variance in q and in p.</summary>
    public NormalSymbol Smooth(Scalar variance, Register mode, Facts facts) =>
        variance.IsZero ? this : OfHusimi(PhaseSpace.Smooth(SummableIn(variance, facts).Husimi(mode), mode, variance, facts), mode);

    /// <summary>
    /// This operator, a sum of a†^j·zⁿ·a^k, if each word's series converges absolutely in a thermal state: |z|·n̄ &lt; 1 + n̄. An
    /// average over displacements asks only that of Re z, and would give the analytic continuation of a series such as Σ (−3/2)ⁿ.
    /// </summary>
    /// <exception cref="UnsupportedException">That is not shown.</exception>
    public NormalSymbol SummableIn(Scalar nbar, Facts facts)
    {
        bool IsSummable(Scalar z, Facts known) => (1 - (z * z.Conjugate())).Vanishes
            || (z.IsReal ? known.ProvesNonNegative(1 + z) : known.ProvesNonNegative(1 - (z * z.Conjugate())))
            || known.ProvesPositive(z.IsReal ? 1 + nbar + (z * nbar) : (1 + nbar).Pow(2) - (z * z.Conjugate() * nbar * nbar));
        var rates = Value.Terms.Select(term => (
            Z: 1 + term.Monomial.Exponent.CoefficientOf(Bra, 1).CoefficientOf(Ket, 1),
            Guard: (Scalar)term.Monomial.WithoutExponential().Without(atom => atom is not Indicator)));
        return rates.Distinct().All(rate => IsSummable(rate.Z, facts.And(rate.Guard)))
            ? this
            : throw new UnsupportedException("a sum over photon numbers is not shown to converge");
    }

    /// <summary>As a function of the mode's q and p: the mean in the coherent state centred there.</summary>
    public Scalar Husimi(Register mode) => At(Operator.Creation(mode).Symbol, Operator.Annihilation(mode).Symbol);

    public Scalar ToPhaseSpace(Register mode, Facts facts) => PhaseSpace.Smooth(Husimi(mode), mode, -Rational.Half, facts);

    public Scalar ToLadder(Register mode) =>
        Scalar.Sum(Words().Select(word => word.OnOthers * Ladder.Word(word.Raise, Power(word.Z, mode), word.Lower, mode)));

    /// <summary>Each term on the ladder if it can be, and otherwise in phase space.</summary>
    public Scalar ToEitherForm(Register mode) => Representation.Canonical(Scalar.Sum(Value.Terms
        .GroupBy(term => term.Monomial.Exponent, term => (Scalar)term)
        .Select(group => new NormalSymbol(Scalar.Sum(group)))
        .Select(part => Representation.Try(() => part.ToLadder(mode)) ?? part.ToPhaseSpace(mode, Facts.None))));

    /// <summary>
    /// This operator, a sum of a†^j·zⁿ·a^k, times another. From the left, a acts on a normal symbol as α + ∂/∂β̄, a† as β̄, and
    /// zⁿ by β̄ → z·β̄ and a factor e^((z − 1)β̄α). What each word does to other registers is left for the caller to multiply.
    /// </summary>
    public IEnumerable<(Scalar OnOthers, NormalSymbol Product)> ActOn(NormalSymbol other) => Words().Select(word =>
    {
        // Pointwise, a z that involves another register must meet nothing else on that register.
        if (word.Z.Symbols.OfType<Coordinate>()
            .Any(coordinate => other.Value.Symbols.Concat(word.OnOthers.Symbols).Any(coordinate.Register.Owns)))
        {
            throw new UnsupportedException("a phase that couples two registers meets an operator with no photon-number form");
        }

        var lowered = Enumerable.Range(0, word.Lower).Aggregate(other.Value, (value, _) => (Ket * value) + value.Derivative(Bra));
        var scaled = lowered.Substitute(Bra, word.Z * Bra) * Exponential.Of((word.Z - 1) * Bra * Ket);
        return (word.OnOthers, new NormalSymbol(((Scalar)Bra).Pow(word.Raise) * scaled));
    });

    private static NormalSymbol OfLadder(Scalar symbol, Register mode, Func<Scalar, Symbol, Scalar, Scalar> average) => new(Scalar.Sum(
        from part in symbol.ByPowersOf(Coordinate.Step(mode))
        let steps = ((Scalar)(part.Power > 0 ? Bra : Ket)).Pow(Math.Abs(part.Power))
        select steps * average(part.Coefficient, Coordinate.Label(mode), (Scalar)Bra * Ket)));

    private IEnumerable<(Scalar OnOthers, int Raise, Scalar Z, int Lower)> Words() =>
        Value.Collect(symbol => symbol == Bra || symbol == Ket).Select(term =>
        {
            var rate = term.Part.Exponent.CoefficientOf(Bra, 1).CoefficientOf(Ket, 1);
            return term.Part.Factors.All(factor => factor.Atom is Symbol) && (term.Part.Exponent - (rate * Bra * Ket)).Vanishes
                ? (term.Coefficient, term.Part.PowerOf(Bra), Fraction.Reduce(1 + rate), term.Part.PowerOf(Ket))
                : throw new UnsupportedException("a function of q and p has no closed form in photon numbers");
        });

    private static Scalar Entire(Scalar symbol, Register mode) =>
        symbol.IsEntireIn(Coordinate.Position(mode)) && symbol.IsEntireIn(Coordinate.Momentum(mode)) ? symbol : throw NoLadderForm(mode);

    private static Scalar Power(Scalar z, Register mode) =>
        z.IsOne ? z
        : z.Symbols.Any(symbol => symbol is Coordinate { IsQuadrature: true }) ? throw NoLadderForm(mode)
        : z.IsReal ? Functions.Pow(z, Coordinate.Label(mode))
        : Polar(z) is var (signedLength, angle)
            ? Functions.Pow(signedLength, Coordinate.Label(mode)) * Exponential.Phase(angle * Coordinate.Label(mode))
        : throw NoLadderForm(mode);

    // z = r·e^(iθ) with r real, if θ is evident: that of an exponential factor, plus a multiple of 15°.
    private static (Scalar SignedLength, Scalar Angle)? Polar(Scalar z)
    {
        var evident = z.Terms[0].Monomial.Exponent.ImaginaryPart();
        return Enumerable.Range(0, 12)
            .Select(twelfths => evident + (Scalar.Pi * twelfths / 12))
            .Select(angle => (Length: z * Exponential.Phase(-angle), Angle: angle))
            .Where(polar => polar.Length.IsReal)
            .Select(polar => ((Scalar, Scalar)?)polar)
            .FirstOrDefault();
    }

    private static UnsupportedException NoLadderForm(Register mode) =>
        new($"a function of q({mode}) and p({mode}) has no closed form in photon numbers");
}
