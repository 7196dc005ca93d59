using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Repeat until success, and oscillators that wait for a herald.
public static partial class Heralds
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    // expect: tight
    [Requires("alpha > 0")]
    [Pre("2/(1 - exp(-alpha^2))", Cost = 1)]
    public static void CoherentStateClicks(Mode a, double alpha)
    {
        do
        {
            Prepare(a, State.Coherent(alpha, 0));
        }
        while (Measure(a) == 0);
    }

    // expect: tight
    [Requires("nbar > 0")]
    [Pre("2*(1 + nbar)/nbar", Cost = 1)]
    public static void ThermalStateClicks(Mode a, double nbar)
    {
        do
        {
            Prepare(a, State.Thermal(nbar));
        }
        while (Measure(a) == 0);
    }

    // expect: tight
    [Requires("r > 0")]
    [Pre("4*cosh(r)^4/sinh(r)^2", Cost = 1)]
    public static void HeraldsAtAnySqueezing(Mode a, Mode b, double r)
    {
        do
        {
            Reset(a);
            Reset(b);
            TwoModeSqueeze(a, b, r);
        }
        while (Measure(b) != 1);
    }

    // expect: tight
    [Requires("r > 0")]
    [Pre("cosh(r)^2"), Post("n(a)")]
    public static void ClickHeraldsThermalPhotons(Mode a, Mode b, double r)
    {
        do
        {
            Reset(a);
            Reset(b);
            TwoModeSqueeze(a, b, r);
        }
        while (Test(b.N == 0));
    }

    // expect: tight
    [Requires("width > 0")]
    [Pre("2/erf(width)", Cost = 1)]
    public static void AnyWindow(Mode a, double width)
    {
        do
        {
            Reset(a);
        }
        while (Math.Abs(MeasureQ(a)) > width);
    }

    // expect: tight
    [Pre("12/(1 + exp(-2*alpha^2))", Cost = 1)]
    public static void EvenCat(Qubit c, Mode a, double alpha)
    {
        do
        {
            Prepare(a, State.Coherent(alpha, 0));
            Reset(c);
            H(c);
            ControlledRotate(c, a, Math.PI);
            H(c);
        }
        while (Measure(c) == 1);
    }

    // expect: tight
    [Pre("1", Bound = Bound.Lower), Post("(1 + parity(a))/2")]
    public static void EvenCatIsEven(Qubit c, Mode a)
    {
        do
        {
            Prepare(a, State.Coherent(2, 0));
            Reset(c);
            H(c);
            ControlledRotate(c, a, Math.PI);
            H(c);
        }
        while (Measure(c) == 1);
    }

    // expect: tight
    [Requires("0 < theta && theta < pi")]
    [Pre("1 + 2*proj(c, 0)/sin(theta/2)^2", Cost = 1)]
    public static void Zeno(Qubit c, double theta)
    {
        while (Measure(c) == 0) Rx(c, theta);
    }

    // expect: tight
    [Requires("0 < theta && theta < pi")]
    [Pre("1/2", Bound = Bound.Lower), Post("proj(a, 1)")]
    public static void VonNeumannWithAnyCoin(Qubit a, Qubit b, double theta)
    {
        do
        {
            Reset(a);
            Reset(b);
            Ry(a, theta);
            Ry(b, theta);
        }
        while (Measure(a) == Measure(b));
    }

    // expect: tight
    [Requires("0 < theta && theta < pi")]
    [Pre("12/sin(theta)^2", Cost = 1)]
    public static void VonNeumannTakesItsTime(Qubit a, Qubit b, double theta)
    {
        do
        {
            Reset(a);
            Reset(b);
            Ry(a, theta);
            Ry(b, theta);
        }
        while (Measure(a) == Measure(b));
    }

    // expect: tight
    [Requires("0 < s && s < 3 && 0 < t && t < 3")]
    [Pre("(3 + 3/cos(s/2)^2)/cos(t/2)^2", Cost = 1)]
    public static void NestedWithTwoCoins(Qubit c, Qubit d, double s, double t)
    {
        do
        {
            do
            {
                Reset(d);
                Ry(d, s);
            }
            while (Measure(d) == 1);
            Reset(c);
            Ry(c, t);
        }
        while (Measure(c) == 1);
    }

    // expect: tight
    [Requires("0 < g && g < 2 && sigma > 0")]
    [Pre("(q(a)^2 + g^2*sigma^2)/(2 - (1 - g)^2)"), Post("q(a)^2")]
    public static void FeedbackWithAnyGain(Qubit c, Mode a, double g, double sigma)
    {
        while (Flip(c) == 1)
        {
            double x = Homodyne(a, sigma);
            ShiftQ(a, -g * x);
        }
    }

    // expect: refuted
    [Requires("0 < g && g < 3")]
    [Pre("1000*(q(a)^2 + 1)"), Post("q(a)^2")]
    public static void FeedbackOvershoots(Qubit c, Mode a, double g)
    {
        while (Flip(c) == 1)
        {
            double x = Homodyne(a, 1);
            ShiftQ(a, -g * x);
        }
    }

    // expect: tight
    [Requires("sigma > 0")]
    [Pre("p(a)^2 + 1/(4*sigma^2) + 8", Cost = 1), Post("p(a)^2")]
    public static void FeedbackHeatsTheMomentum(Qubit c, Mode a, double sigma)
    {
        while (Flip(c) == 1)
        {
            double x = Homodyne(a, sigma);
            ShiftQ(a, -x);
        }
    }

    // expect: tight
    [Requires("0 <= t && t <= 1 && nbar >= 0 && 0 < theta && theta < 3")]
    [Pre("nbar + (n(a) - nbar)*t*cos(theta/2)^2/(1 - t*sin(theta/2)^2)"), Post("n(a)")]
    public static void WarmMemory(Qubit c, Mode a, double t, double nbar, double theta)
    {
        do
        {
            Loss(a, t, nbar);
            Reset(c);
            Ry(c, theta);
        }
        while (Measure(c) == 1);
    }

    // expect: tight
    [Pre("7/10*n(a) + 3/10*n(b) - (q(a)*q(b) + p(a)*p(b))/10"), Post("n(a)")]
    public static void RandomNumberOfBeamsplitters(Qubit c, Mode a, Mode b)
    {
        while (Flip(c) == 1) Beamsplitter(a, b, Math.PI / 4);
    }

    // expect: tight
    [Requires("sigma > 0")]
    [Pre("(q(s)^2 + mean(q(a)^2, Gkp(0.4, 0.4)) + sigma^2)/2"), Post("q(s)^2")]
    public static void RandomNumberOfCorrections(Qubit c, Mode s, Mode a, double sigma)
    {
        while (Flip(c) == 1)
        {
            Prepare(a, State.Gkp(0.4, 0.4));
            Sum(s, a);
            ShiftQ(s, -Homodyne(a, sigma));
        }
    }

    // The longest of three lifetimes is 22/7 rounds.
    // expect: tight
    [Pre("58/7", Cost = 1)]
    public static void ThreePhotonsLeak(Mode a)
    {
        Prepare(a, State.Basis(3));
        while (Test(a.N > 0)) Loss(a, 0.5);
    }

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("1/(2 - t)", Bound = Bound.Lower), Post("proj(a, 1)")]
    public static void StoredPhotonSurvives(Qubit c, Mode a, double t)
    {
        Prepare(a, State.Basis(1));
        while (Flip(c) == 1) Loss(a, t);
    }

    // expect: proved
    [Terminates]
    public static void NoisyDescentEnds(Mode a)
    {
        while (Homodyne(a, 0.5) > 0) ShiftQ(a, -1);
    }

    // expect: refuted
    [Terminates]
    public static void VacuumNeverClicks(Mode a, Mode b)
    {
        do
        {
            Reset(b);
            Beamsplitter(a, b, Math.PI / 4);
        }
        while (Measure(b) == 0);
    }

    // expect: tight
    [Pre("7", Cost = 1)]
    public static void TapFindsOnePhoton(Mode a, Mode b)
    {
        Prepare(a, State.Basis(1));
        do
        {
            Reset(b);
            Beamsplitter(a, b, Math.PI / 4);
        }
        while (Measure(b) == 0);
    }

    // expect: tight
    [Requires("0 < t && t <= 1")]
    [Pre("3/t", Cost = 1)]
    public static void HeraldedPhotonWithAnyLoss(Mode a, double t)
    {
        do
        {
            Prepare(a, State.Basis(1));
            Loss(a, t);
        }
        while (Measure(a) == 0);
    }

    // expect: proved
    [Requires("0 <= t && t < 1")]
    [Pre("2 + 2/(1 - t)", Cost = 1), Terminates]
    public static void OnePhotonDecaysAtAnyRate(Mode a, double t)
    {
        Prepare(a, State.Basis(1));
        while (Test(a.N > 0)) Loss(a, t);
    }

    // expect: tight
    [Pre("p(a)^2 + p(a)*q(a)^2 + q(a)^2*p(a) + 3*q(a)^4"), Post("p(a)^2")]
    public static void CubicKicks(Qubit c, Mode a)
    {
        while (Flip(c) == 1) Cubic(a, 1);
    }
}
