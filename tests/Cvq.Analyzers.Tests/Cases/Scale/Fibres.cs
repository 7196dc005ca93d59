using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Fibres of many spans, and what must keep their spans apart.
public static partial class Fibres
{
    private static void Spans(Mode a, int count, double t, double nbar = 0)
    {
        for (int span = 0; span < count; span++) Loss(a, t, nbar);
    }

    // expect: tight
    [Requires("nbar >= 0")]
    [Pre("0.999^1000*n(a) + (1 - 0.999^1000)*nbar"), Post("n(a)")]
    public static void WarmFibre(Mode a, double nbar) => Spans(a, 1000, 0.999, nbar);

    // 0.9999^10000 = 0.36786104643
    // expect: proved
    [Pre("0.36786105*q(a)^2 + 0.31606948"), Post("q(a)^2")]
    public static void FibreInDecimals(Mode a)
    {
        for (int span = 0; span < 10000; span++) Loss(a, 0.9999);
    }

    // expect: tight
    [Pre("exp(-(1 - 0.999^250)^2*alpha^2)", Bound = Bound.Lower), Post("proj(a, Coherent(alpha, 0))")]
    public static void FidelityOfALongFibre(Mode a, double alpha)
    {
        Prepare(a, State.Coherent(alpha, 0));
        for (int span = 0; span < 500; span++) Loss(a, 0.999);
    }

    // expect: tight
    [Pre("0.999^500", Bound = Bound.Lower), Post("proj(a, 1)")]
    public static void PhotonSurvives(Mode a)
    {
        Prepare(a, State.Basis(1));
        for (int span = 0; span < 500; span++) Loss(a, 0.999);
    }

    // expect: tight
    [Pre("0.99^300*n(a) + 0.99^150*(1 - 0.99^150)"), Post("n(a)")]
    public static void WarmHalfAndColdHalf(Mode a)
    {
        Spans(a, 150, 0.99, nbar: 1);
        Spans(a, 150, 0.99);
    }

    // expect: tight
    [Pre("0.99^150"), Post("n(a)")]
    public static void LightEntersHalfway(Mode a)
    {
        Reset(a);
        Spans(a, 150, 0.99);
        Displace(a, 1, 0);
        Spans(a, 150, 0.99);
    }

    // expect: tight
    [Pre("0.99^150*[kick]"), Post("n(a)")]
    public static void LightMayEnterHalfway(Mode a, bool kick)
    {
        Reset(a);
        Spans(a, 150, 0.99);
        if (kick) Displace(a, 1, 0);
        Spans(a, 150, 0.99);
    }

    // expect: tight
    [Pre("1/2 + 2*0.99^150*sin(3)^2"), Post("p(a)^2")]
    public static void PhasesAddUp(Mode a)
    {
        Prepare(a, State.Coherent(1, 0));
        for (int span = 0; span < 150; span++)
        {
            Rotate(a, span < 50 ? 0.04 : 0.01);
            Loss(a, 0.99);
        }
    }

    // expect: tight
    [Pre("300", Cost = 1)]
    public static void EachSpanIsAStep(Mode a) => Spans(a, 300, 0.99);
}
