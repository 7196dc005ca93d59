using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Projectors, parity and phases, through Gaussian steps.
public static partial class Counting
{
    // expect: tight
    [Pre("1 + exp(-2*(re^2 + im^2))"), Post("1 + parity(a)")]
    public static void WignerFunctionOfTheVacuum(Mode a, double re, double im)
    {
        Reset(a);
        Displace(a, re, im);
    }

    // expect: tight
    [Pre("1 + parity(a)"), Post("1 + parity(a)")]
    public static void SqueezingKeepsParity(Mode a, double r) => Squeeze(a, r);

    // expect: tight
    [Pre("2"), Post("1 + parity(a)")]
    public static void SqueezedVacuumIsEven(Mode a, double r) => Prepare(a, State.Squeezed(r));

    // expect: tight
    [Pre("1 + 1/cosh(2*r)"), Post("1 + parity(a)")]
    public static void HalfOfAnEprPair(Mode a, Mode b, double r)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
    }

    // expect: tight
    [Pre("1 + cos(2*theta)"), Post("1 + parity(b)")]
    public static void ParityInterferometry(Mode a, Mode b, double theta)
    {
        Prepare(a, State.Basis(1));
        Reset(b);
        Beamsplitter(a, b, theta);
    }

    // expect: tight
    [Requires("0 <= t && t <= 1 && alpha > 0")]
    [Pre("1 + cosh((2*t - 1)*alpha^2)/cosh(alpha^2)"), Post("1 + parity(a)")]
    public static void LossSpoilsACat(Mode a, double alpha, double t)
    {
        Prepare(a, State.Cat(alpha, 0));
        Loss(a, t);
    }

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("(1 - t)^n(a)"), Post("proj(a, 0)")]
    public static void AllPhotonsAreLost(Mode a, double t) => Loss(a, t);

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("3*t^2*(1 - t)", Bound = Bound.Lower), Post("proj(a, 2)")]
    public static void OnePhotonIsLost(Mode a, double t)
    {
        Prepare(a, State.Basis(3));
        Loss(a, t);
    }

    // expect: tight
    [Requires("nbar >= 0")]
    [Pre("nbar^2/(1 + nbar)^3"), Post("proj(a, 2)")]
    public static void ThermalStatistics(Mode a, double nbar) => Prepare(a, State.Thermal(nbar));

    // expect: tight
    [Requires("nbar >= 0")]
    [Pre("1/(1 + nbar/2)"), Post("proj(a, 0)")]
    public static void BathFillsTheVacuum(Mode a, double nbar)
    {
        Reset(a);
        Loss(a, 0.5, nbar);
    }

    // expect: tight
    [Pre("tanh(r)^2/(2*cosh(r))"), Post("proj(a, 2)")]
    public static void SqueezedPairs(Mode a, double r) => Prepare(a, State.Squeezed(r));

    // expect: tight
    [Pre("1/cosh(r)", Bound = Bound.Lower), Post("proj(a, 0)")]
    public static void SqueezedVacuumAtAnyAngle(Mode a, double r, double phi) => Prepare(a, State.Squeezed(r, phi));

    // expect: tight
    [Pre("1/cosh(r - s)", Bound = Bound.Lower), Post("proj(a, Squeezed(s))")]
    public static void TwoSqueezedStates(Mode a, double r, double s) => Prepare(a, State.Squeezed(r));

    // expect: tight
    [Pre("cos(2*theta)^2"), Post("proj(a, 1)*proj(b, 1)")]
    public static void HongOuMandelDip(Mode a, Mode b, double theta, double phi)
    {
        Prepare(a, State.Basis(1));
        Prepare(b, State.Basis(1));
        Beamsplitter(a, b, theta, phi);
    }

    // expect: tight
    [Pre("[n(a) + n(b) > 2]"), Post("[n(a) + n(b) > 2]")]
    public static void BeamsplitterKeepsTheSector(Mode a, Mode b, double theta) => Beamsplitter(a, b, theta);

    // expect: tight
    [Pre("3*exp(-2)"), Post("[n(a) + n(b) <= 1]")]
    public static void TwoWeakPulses(Mode a, Mode b)
    {
        Prepare(a, State.Coherent(1, 0));
        Prepare(b, State.Coherent(0, 1));
    }

    // expect: tight
    [Pre("(1 - exp(-2*alpha^2))/2"), Post("proj(c, 1)")]
    public static void CountIsOdd(Mode a, Qubit c, double alpha)
    {
        Reset(c);
        Prepare(a, State.Coherent(alpha, 0));
        if (Measure(a) % 2 == 1) X(c);
    }

    // expect: tight
    [Pre("(1 + exp(-4*alpha^2))/2", Bound = Bound.Lower), Post("proj(a, Coherent(alpha, 0))")]
    public static void KerrMakesACat(Mode a, double alpha)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Kerr(a, Math.PI / 2);
    }

    // expect: tight
    [Requires("alpha > 0")]
    [Pre("(1 + exp(-2*alpha^2))/2", Bound = Bound.Lower), Post("proj(a, Cat(alpha, 0))")]
    public static void ParityCheckMakesACat(Qubit c, Mode a, double alpha)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Reset(c);
        H(c);
        ControlledRotate(c, a, Math.PI);
        H(c);
        if (Measure(c) == 1) Abort();
    }

    // expect: tight
    [Pre("1 + exp(alpha^2*(cos(theta) - 1))*cos(alpha^2*sin(theta))"), Post("1 + X(c)")]
    public static void RamseyFringe(Qubit c, Mode a, double alpha, double theta)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Reset(c);
        H(c);
        ControlledRotate(c, a, theta);
    }

    // expect: tight
    [Pre("(q(a)*cos(kappa) - p(a)*sin(kappa))^2"), Post("q(a)^2")]
    public static void OnePhotonRotatesTheOther(Mode a, Mode b, double kappa)
    {
        Prepare(b, State.Basis(1));
        CrossKerr(a, b, kappa);
    }

    // expect: tight
    [Pre("exp(-2*r)/2"), Post("q(a)^2")]
    public static void KerrRevival(Mode a, double r)
    {
        Prepare(a, State.Squeezed(r));
        Kerr(a, Math.PI / 2);
    }

    // expect: proved
    [Pre("0.5"), Post("q(a)^2")]
    public static void WeakKerrKeepsSqueezing(Mode a)
    {
        Prepare(a, State.Squeezed(0.5));
        Kerr(a, 0.01);
    }

    // expect: tight
    [Pre("1/2", Bound = Bound.Lower), Post("proj(b, Coherent(re, im))")]
    public static void ClassicalTeleportation(Mode a, Mode b, double re, double im)
    {
        Prepare(a, State.Coherent(re, im));
        var (x, y) = Heterodyne(a);
        Prepare(b, State.Coherent(x, y));
    }

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("exp(-(1 - sqrt(t))^2*alpha^2)", Bound = Bound.Lower), Post("proj(a, Coherent(alpha, 0))")]
    public static void FibreFidelity(Mode a, double alpha, double t)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Loss(a, t);
    }

    // expect: tight
    [Requires("sigma > 0")]
    [Pre("1/sqrt(1 + 1/(4*sigma^2))", Bound = Bound.Lower), Post("proj(a, 0)")]
    public static void HomodyneDisturbsTheVacuum(Mode a, double sigma)
    {
        Reset(a);
        Homodyne(a, sigma);
    }

    // expect: tight
    [Pre("exp(-2)"), Post("proj(a, Coherent(1, 0))")]
    public static void HeraldedPhotonAgainstALaser(Mode a)
    {
        Prepare(a, State.Coherent(1, 0));
        if (Measure(a) != 1) Abort();
    }

    // expect: tight
    [Pre("(1 - exp(-1))^2"), Post("proj(a, Coherent(1, 0))")]
    public static void ClickRemovesTheVacuum(Mode a)
    {
        Prepare(a, State.Coherent(1, 0));
        if (!Test(a.N > 0)) Abort();
    }

    // expect: tight
    [Pre("tanh(r)^2", Bound = Bound.Lower), Post("[n(a) > 0]")]
    public static void BucketHerald(Mode a, Mode b, double r)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
        if (!Test(b.N > 0)) Abort();
    }

    // expect: tight
    [Pre("proj(a, Coherent(-1, 0))"), Post("proj(a, 0)")]
    public static void DisplacedVacuumProjector(Mode a) => Displace(a, 1, 0);

    // expect: tight
    [Pre("proj(a, 1)*proj(b, 0) + proj(a, 0)*proj(b, 1)"), Post("proj(a, 1)*proj(b, 0)")]
    public static void OnePhotonSector(Mode a, Mode b, double theta) => Beamsplitter(a, b, theta);

    // expect: tight
    [Requires("s < 1")]
    [Pre("1/sqrt(1 - s)"), Post("exp(s*q(a)^2)")]
    public static void GrowingButConvergent(Mode a, double s) => Reset(a);

    // expect: CVQ0302 "at Prepare(a, Basis), an integral over q(a) is not shown to converge"
    [Pre("1000000"), Post("exp(q(a)^2)")]
    public static void GrowingAndDivergent(Mode a) => Reset(a);

    // expect: CVQ0302 "at Prepare(a, Thermal), a parity or a phase e^(i·theta·n) has no closed form"
    [Pre("1000000"), Post("2^n(a)")]
    public static void ThermalSumDiverges(Mode a) => Prepare(a, State.Thermal(1));

    // expect: tight
    [Pre("2"), Post("1.5^n(a)")]
    public static void ThermalSumConverges(Mode a) => Prepare(a, State.Thermal(1));

    // expect: CVQ0302 "at Prepare(a, Squeezed), an integral over p(a) is not shown to converge"
    [Pre("1000000"), Post("2^n(a)")]
    public static void SqueezedSumDiverges(Mode a) => Prepare(a, State.Squeezed(1));

    // expect: tight
    [Requires("alpha > 0")]
    [Pre("alpha^2/tanh(alpha^2)"), Post("n(a)")]
    public static void OddCatEnergy(Mode a, double alpha) => Prepare(a, State.Cat(alpha, 1));

    // expect: tight
    [Pre("1/(1 + exp(-2*r)) - 2*exp(-2*r)/(1 + exp(-2*r))^3", Bound = Bound.Lower), Post("proj(c, 1)")]
    public static void TeleportedPhoton(Mode a, Mode b, Mode c, double r)
    {
        Prepare(a, State.Basis(1));
        Prepare(b, State.Squeezed(-r));
        Prepare(c, State.Squeezed(r));
        Beamsplitter(b, c, Math.PI / 4);
        Beamsplitter(a, b, Math.PI / 4);
        ShiftQ(c, Math.Sqrt(2) * MeasureQ(a));
        ShiftP(c, Math.Sqrt(2) * MeasureP(b));
    }
}
