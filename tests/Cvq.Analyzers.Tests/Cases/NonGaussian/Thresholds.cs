using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Ties, far tails and rounded readings of continuous quantities.
public static partial class Thresholds
{
    // expect: tight
    [Pre("[g == 0]"), Post("proj(c, 1)")]
    public static void TieOnAParabola(Mode s, Qubit c, double g)
    {
        Reset(c);
        double x = Homodyne(s, 0.5);
        if (g * x * x == 0) X(c);
    }

    // expect: tight
    [Pre("[q(a) > 0]"), Post("[q(a) >= 0]")]
    public static void NoMassOnAPoint(Mode a) => Skip();

    // erfc(10*sqrt(2))/2 = 2.7536e-89
    // expect: proved
    [Pre("2.754e-89"), Post("1")]
    public static void FarTail(Mode a)
    {
        Prepare(a, State.Coherent(10, 0));
        if (MeasureQ(a) > 0) Abort();
    }

    // expect: refuted
    [Pre("2.753e-89"), Post("1")]
    public static void FarTailOversold(Mode a) => FarTail(a);

    // expect: tight
    [Pre("[0 <= q(a) && q(a) < 2]"), Post("[floor(q(a)/2) == 0]")]
    public static void CellIsAWindow(Mode a) => Skip();

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("(1 - erf(sqrt(2*t)*alpha))/2"), Post("[q(a) < 0]")]
    public static void LossyBpsk(Mode a, double alpha, double t)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Loss(a, t);
    }

    // expect: proved
    [Requires("r >= 0.69")]
    [Pre("0.0125"), Post("[abs(q(a)) > sqrt(pi)/2]")]
    public static void EnoughSqueezing(Mode a, double r) => Prepare(a, State.Squeezed(r));

    // expect: refuted
    [Requires("r >= 0.68")]
    [Pre("0.0125"), Post("[abs(q(a)) > sqrt(pi)/2]")]
    public static void TooLittleSqueezing(Mode a, double r) => Prepare(a, State.Squeezed(r));

    // The rounding error is uniform to many digits, so the value is 1/12 + 0.01.
    // expect: proved
    [Pre("0.09334"), Post("q(a)^2")]
    public static void Digitised(Mode a)
    {
        Prepare(a, State.Thermal(3));
        ShiftQ(a, -Math.Round(Homodyne(a, 0.1)));
    }

    // expect: refuted
    [Pre("0.09333"), Post("q(a)^2")]
    public static void DigitisedOversold(Mode a) => Digitised(a);

    // The worst input lies halfway between two readings, and ends at 0.25.
    // expect: proved
    [Pre("0.251"), Post("q(a)^2")]
    public static void DigitisedForAnyInput(Mode a) => ShiftQ(a, -Math.Round(Homodyne(a, 0.1)));
}
