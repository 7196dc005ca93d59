using Cvq.Algebra.Integrals;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Algebra.Primitives;

/// <summary>The measurement of an <c>[Instrument]</c>.</summary>
/// <param name="Kraus">The operator of each outcome in turn, or the one density, as a function of the outcome.</param>
/// <param name="Outcome">The outcome: an index, or a real number.</param>
public sealed record DeclaredInstrument(ValueList<Operator> Kraus, Symbol Outcome)
{
    /// <summary>ΣK†K − 1 or ∫K†K dx − 1, if that is not shown to be 0.</summary>
    public Operator? Defect(Facts facts) =>
        new Operator(Pull(Scalar.One, facts) - 1) is var defect && defect.VanishesUnder(facts) ? null : defect;

    /// <summary>Σ K(j)†·A(j)·K(j), or ∫ K(x)†·A(x)·K(x) dx.</summary>
    public Scalar Pull(Scalar symbol, Facts facts) => Outcome.IsInteger
        ? Scalar.Sum(Kraus.Select((kraus, j) => new Operator(symbol.Substitute(Outcome, j)).ConjugatedBy(kraus).Symbol))
        : Lebesgue.Integral(new Operator(symbol).ConjugatedBy(Kraus[0]).Symbol, Outcome, facts);
}
