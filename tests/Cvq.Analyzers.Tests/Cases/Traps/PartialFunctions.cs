using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// A guard on an outcome keeps a function of the parameters defined, and is then summed or integrated away.
public static partial class PartialFunctions
{
    // At t = 0 nothing is lost.
    // expect: refuted
    [Requires("t >= 0"), Pre("t*n(b)"), Post("n(b)")]
    public static void ThermalCount(Mode a, Mode b, int t)
    {
        Prepare(a, State.Thermal(1));
        if (Measure(a) < t) Loss(b, 1 - 1.0 / t);
    }

    // expect: proved
    [Requires("t >= 0"), Pre("n(b)"), Post("n(b)")]
    public static void ThermalCountAtMost(Mode a, Mode b, int t)
    {
        Prepare(a, State.Thermal(1));
        if (Measure(a) < t) Loss(b, 1 - 1.0 / t);
    }

    // expect: refuted
    [Requires("t >= 0"), Pre("t*n(b)"), Post("n(b)")]
    public static void PoissonCount(Mode a, Mode b, int t)
    {
        Prepare(a, State.Coherent(0.1, 0));
        if (Measure(a) < t) Loss(b, 1 - 1.0 / t);
    }

    // expect: refuted
    [Requires("t >= 0"), Pre("t*n(b)"), Post("n(b)")]
    public static void CatCount(Mode a, Mode b, int t)
    {
        Prepare(a, State.Cat(0.1, 0));
        if (Measure(a) < t) Loss(b, 1 - 1.0 / t);
    }

    // expect: refuted
    [Requires("t >= 0"), Pre("[t > 0]*n(b)"), Post("n(b)")]
    public static void EvenCount(Mode a, Mode b, int t)
    {
        Prepare(a, State.Thermal(1));
        int count = Measure(a);
        if (count % 2 == 0 && count < t) Loss(b, 1 - 1.0 / t);
    }

    // expect: CVQ0303
    [Requires("t >= 0"), Pre("[t > 0]*n(b)"), Post("n(b)")]
    public static void CountInALoop(Mode a, Mode b, Qubit c, int t)
    {
        do
        {
            Invariant("[t > 0]*n(b)");
            Prepare(a, State.Thermal(1));
            if (Measure(a) < t) Loss(b, 1 - 1.0 / t);
            Reset(c);
            H(c);
        }
        while (Measure(c) == 1);
    }

    // expect: refuted
    [Requires("w >= 0"), Pre("[w > 0]*n(b)"), Post("n(b)")]
    public static void Window(Mode a, Mode b, double w)
    {
        Reset(a);
        double x = MeasureQ(a);
        if (0 < x && x < w) Loss(b, 1 / (1 + 1 / w));
    }

    // expect: refuted
    [Requires("t >= 0"), Pre("[t > 0]*2"), Post("1 + mean([n(a) < t]/t, Thermal(1))")]
    public static void WindowInAMean(Mode a, int t) => Skip();

    // A step down is no divisor, and needs no guard.
    // expect: tight
    [Pre("(2 + shift(w, 1) + shift(w, -1))/2"), Post("2 + shift(w, 1) + shift(w, -1)")]
    public static void StepBehindAGuard(Lattice w, Mode b)
    {
        Reset(b);
        if (MeasureQ(b) > 0) Abort();
    }

    // The loop is not told what the steps before it have ruled out.
    // expect: proved
    [Pre("q(a)^2"), Post("q(a)^2")]
    public static void AbortBeforeALoop(Mode a, Mode b, double t)
    {
        if (t == 0) Abort();
        while (Test(b.Q > 0))
        {
            Invariant("q(a)^2");
            Squeeze(a, 1 / (t * t));
            ShiftQ(b, -1);
        }
    }

    // expect: proved
    [Pre("q(a)^2"), Post("q(a)^2")]
    public static void LocalFromTwoArms(Mode a, Mode b, bool flag)
    {
        double y;
        if (flag) y = 1; else y = 2;
        while (Test(b.Q > 0))
        {
            Invariant("q(a)^2");
            Squeeze(a, Math.Sqrt(y));
            ShiftQ(b, -1);
        }
    }

    // The later guard has a value only where the earlier one holds.
    // expect: tight
    [Pre("[t > 0]*[s < 1/t]"), Post("proj(c, 1)")]
    public static void GuardBehindAGuard(Qubit c, double s, double t)
    {
        Reset(c);
        if (t > 0 && s < 1 / t) X(c);
    }
}
