using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;

namespace Cvq.Algebra.States;

/// <summary>The mean of q^j·p^k over the Wigner function of the state Gkp(Δ, κ), for Δ, κ &gt; 0.</summary>
public sealed class GkpMoment : Atom
{
    private GkpMoment(int positionPower, int momentumPower, Scalar delta, Scalar kappa)
        : base(FormattableString.Invariant($"gkp{positionPower},{momentumPower}"), delta, kappa) =>
        (PositionPower, MomentumPower) = (positionPower, momentumPower);

    public int PositionPower { get; }

    public int MomentumPower { get; }

    public Scalar Delta => Arguments[0];

    public Scalar Kappa => Arguments[1];

    internal override bool IsPositive => PositionPower == 0 || MomentumPower == 0;

    internal override bool IsTotal => HasPositiveRationalArguments;

    internal override IEnumerable<Inequality> Needs => Arguments.Select(Inequality.Positive);

    /// <summary>The wave function is real and even, so the Wigner function is even in q and in p, and odd moments are 0.</summary>
    public static Scalar Of(int positionPower, int momentumPower, Scalar delta, Scalar kappa) =>
        positionPower % 2 != 0 || momentumPower % 2 != 0 ? Scalar.Zero
        : positionPower + momentumPower == 0 ? Scalar.One
        : Piecewise.Lift(delta, width => Piecewise.Lift(kappa, envelope => new GkpMoment(positionPower, momentumPower, width, envelope)));

    public override Scalar With(ImmutableArray<Scalar> arguments) => Of(PositionPower, MomentumPower, arguments[0], arguments[1]);

    internal override ComplexInterval Enclose(Enclosure within) =>
        GkpMoments.Of(PositionPower, MomentumPower, within.Of(Delta).Re, within.Of(Kappa).Re);
}
