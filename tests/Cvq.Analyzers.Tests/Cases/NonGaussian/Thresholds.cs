using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Ties and far tails of continuous quantities.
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
}
