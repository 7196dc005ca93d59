using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Sums over photon numbers that have no closed form. The values come from adding 200 terms or more.
public static partial class Series
{
    [Unitary("exp(-i*t*(a(m)*outer(c, 1, 0) + adag(m)*outer(c, 0, 1)))")]
    public static partial void JaynesCummings(Qubit c, Mode m, double t);

    // 1.92207573
    // expect: proved
    [Pre("1.922076"), Post("sqrt(n(a))")]
    public static void RootOfACount(Mode a)
    {
        Prepare(a, State.Coherent(2, 0));
    }

    // expect: refuted
    [Pre("1.922075"), Post("sqrt(n(a))")]
    public static void RootOfACountOversold(Mode a) => RootOfACount(a);

    // 0.82860663
    // expect: proved
    [Pre("0.828607"), Post("log(1 + n(a))")]
    public static void LogOfAThermalCount(Mode a)
    {
        Prepare(a, State.Thermal(2));
    }

    // expect: refuted
    [Pre("0.828606"), Post("log(1 + n(a))")]
    public static void LogOfAThermalCountOversold(Mode a) => LogOfAThermalCount(a);

    // 1.29383700
    // expect: proved
    [Pre("1.293838"), Post("sqrt(n(a))")]
    public static void RootInACat(Mode a)
    {
        Prepare(a, State.Cat(1.5, 0));
    }

    // expect: refuted
    [Pre("1.293836"), Post("sqrt(n(a))")]
    public static void RootInACatOversold(Mode a) => RootInACat(a);

    // 0.70626448
    // expect: proved
    [Pre("0.706265"), Post("proj(c, 1)")]
    public static void RabiCollapse(Qubit c, Mode a)
    {
        Reset(c);
        Prepare(a, State.Coherent(3, 0));
        JaynesCummings(c, a, 0.7);
    }

    // expect: refuted
    [Pre("0.706264"), Post("proj(c, 1)")]
    public static void RabiCollapseOversold(Qubit c, Mode a) => RabiCollapse(c, a);
}
