using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Experiments with photon counters and thresholds.
public static partial class Detectors
{
    // expect: tight
    [Pre("cos(phi)^2"), Post("proj(a, 1)*proj(b, 1)")]
    public static void NoonFringe(Mode a, Mode b, double phi)
    {
        Prepare(a, State.Basis(1));
        Prepare(b, State.Basis(1));
        Beamsplitter(a, b, Math.PI / 4);
        Rotate(a, phi);
        Beamsplitter(a, b, Math.PI / 4);
    }

    // expect: tight
    [Pre("exp(-alpha^2)*(1 + alpha^2)/4", Bound = Bound.Lower), Post("[n(c) <= 1]")]
    public static void QuantumScissors(Mode a, Mode b, Mode c, double alpha)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Prepare(b, State.Basis(1));
        Reset(c);
        Beamsplitter(b, c, Math.PI / 4);
        Beamsplitter(a, b, Math.PI / 4);
        if (Measure(a) != 1 || Measure(b) != 0) Abort();
    }

    // expect: tight
    [Requires("nbar >= 0")]
    [Pre("1 - 2/(1 + nbar/2) + 1/(1 + nbar)"), Post("[n(a) > 0]*[n(b) > 0]")]
    public static void HanburyBrownTwiss(Mode a, Mode b, double nbar)
    {
        Prepare(a, State.Thermal(nbar));
        Reset(b);
        Beamsplitter(a, b, Math.PI / 4);
    }

    // expect: tight
    [Requires("0 <= t && t <= 1 && alpha > 0")]
    [Pre("cosh(t*alpha^2)*cosh((1 - t)*alpha^2)/cosh(alpha^2)", Bound = Bound.Lower), Post("proj(a, Cat(sqrt(t)*alpha, 0))")]
    public static void CatFidelity(Mode a, double alpha, double t)
    {
        Prepare(a, State.Cat(alpha, 0));
        Loss(a, t);
    }

    // expect: tight
    [Pre("1/2 + 2*alpha^2*sin(kappa*n(a))^2"), Post("p(b)^2")]
    public static void NondemolitionCount(Mode a, Mode b, double alpha, double kappa)
    {
        Prepare(b, State.Coherent(alpha, 0));
        CrossKerr(a, b, kappa);
    }

    // expect: tight
    [Pre("exp(-x^2)*(1 - x^2)^2"), Post("proj(a, 1)")]
    public static void DisplacedPhoton(Mode a, double x)
    {
        Prepare(a, State.Basis(1));
        Displace(a, x, 0);
    }

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("t*n(a)"), Post("[n(a) > 0]")]
    public static void ClickIsRarerThanPhotons(Mode a, double t) => Loss(a, t);

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("2*t*(1 - t)*sinh(r)^2"), Post("(n(a) - n(b))^2")]
    public static void TwinBeams(Mode a, Mode b, double r, double t)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
        Loss(a, t);
        Loss(b, t);
    }

    // expect: tight
    [Pre("(1 + erf(alpha))^2/4", Bound = Bound.Lower), Post("1")]
    public static void QuadrantReceiver(Mode a, double alpha)
    {
        Prepare(a, State.Coherent(alpha, alpha));
        var (re, im) = Heterodyne(a);
        if (re < 0 || im < 0) Abort();
    }

    // expect: tight
    [Requires("w > 0")]
    [Pre("erf(w) - 2*w*exp(-w^2)/sqrt(pi)"), Post("1")]
    public static void PhotonInAWindow(Mode a, double w)
    {
        Prepare(a, State.Basis(1));
        if (Math.Abs(MeasureQ(a)) > w) Abort();
    }

    // expect: tight
    [Requires("sigma > 0")]
    [Pre("q(a)^2 + d^2 - 2*d*q(a)*erf(q(a)/(sqrt(2)*sigma))"), Post("q(a)^2")]
    public static void BangBang(Mode a, double d, double sigma) => ShiftQ(a, Homodyne(a, sigma) > 0 ? -d : d);

    // expect: tight
    [Pre("n(a)"), Post("n(b)")]
    public static void CountIsRebuilt(Mode a, Mode b) => Prepare(b, State.Coherent(Math.Sqrt(Measure(a)), 0));

    // expect: tight
    [Pre("n(a)"), Post("n(b)")]
    public static void CountIsCopied(Mode a, Mode b) => Prepare(b, State.Basis(Measure(a)));

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("10*t^2*(1 - t)^3"), Post("proj(a, 2)")]
    public static void FivePhotonsLoseThree(Mode a, double t)
    {
        Prepare(a, State.Basis(5));
        Loss(a, t);
    }

    // expect: tight
    [Pre("(1 + alpha^2/cosh(r)^2)*tanh(r)^2*exp(-alpha^2*tanh(r)^2)/cosh(r)^2"), Post("[n(a) > 0]")]
    public static void PhotonAddition(Mode a, Mode b, double alpha, double r)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Reset(b);
        TwoModeSqueeze(a, b, r);
        if (Measure(b) != 1) Abort();
    }

    // expect: tight
    [Pre("1/cosh(r - s)", Bound = Bound.Lower), Post("proj(a, Squeezed(s))")]
    public static void OverlapOfSqueezedStates(Mode a, double r, double s) => Prepare(a, State.Squeezed(r));

    // expect: tight
    [Pre("(1 + exp(-2*alpha^2))/2", Bound = Bound.Lower), Post("proj(a, Cat(alpha, 0))")]
    public static void CatByParity(Mode a, double alpha)
    {
        Prepare(a, State.Coherent(alpha, 0));
        var c = new Qubit();
        H(c);
        ControlledRotate(c, a, Math.PI);
        H(c);
        if (Measure(c) == 1) Abort();
    }

    // expect: tight
    [Pre("3/8"), Post("proj(a, 4)")]
    public static void HollandBurnett(Mode a, Mode b)
    {
        Prepare(a, State.Basis(2));
        Prepare(b, State.Basis(2));
        Beamsplitter(a, b, Math.PI / 4);
    }

    // 0.29466820
    // expect: proved
    [Pre("0.294669"), Post("q(a)^2")]
    public static void SaturatedFeedback(Mode a)
    {
        Reset(a);
        ShiftQ(a, 1);
        ShiftQ(a, -Math.Max(-1, Math.Min(1, Homodyne(a, 0.3))));
    }

    // expect: refuted
    [Pre("0.294668"), Post("q(a)^2")]
    public static void SaturatedFeedbackOversold(Mode a) => SaturatedFeedback(a);

    // 0.34574584
    // expect: proved
    [Pre("0.34575"), Post("1")]
    public static void InsideARing(Mode a)
    {
        Prepare(a, State.Coherent(1, 0));
        var (re, im) = Heterodyne(a);
        if ((re * re) + (im * im) > 1) Abort();
    }

    // expect: refuted
    [Pre("0.34574"), Post("1")]
    public static void InsideARingOversold(Mode a) => InsideARing(a);

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("t*sinh(r)^2/(1 + t*sinh(r)^2)", Bound = Bound.Lower), Post("1")]
    public static void LossyClick(Mode a, Mode b, double r, double t)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
        Loss(b, t);
        if (!Test(b.N > 0)) Abort();
    }

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("1 - 1/sqrt(1 + t*(2 - t)*sinh(r)^2)"), Post("[n(a) > 0]")]
    public static void SqueezedClick(Mode a, double r, double t)
    {
        Prepare(a, State.Squeezed(r));
        Loss(a, t);
    }

    // expect: tight
    [Pre("1/4"), Post("proj(a, 1)")]
    public static void BestHeraldingRate(Mode a, Mode b, double r)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
    }

    // expect: tight
    [Pre("exp(-1)"), Post("proj(a, 1)")]
    public static void BestWeakPulse(Mode a, double x) => Prepare(a, State.Coherent(x, 0));

    // expect: tight
    [Pre("n(a) - 1 + proj(a, 0)"), Post("n(a)")]
    public static void RemovesOne(Mode a)
    {
        int k = Measure(a);
        if (k > 0) Prepare(a, State.Basis(k - 1));
    }

    // expect: tight
    [Pre("min(n(a), 3)"), Post("n(b)")]
    public static void SaturatingCounter(Mode a, Mode b) => Prepare(b, State.Basis(Math.Min(Measure(a), 3)));
}
