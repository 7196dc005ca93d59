using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Gaussian experiments, with the answers of the textbooks.
public static partial class Laboratory
{
    // expect: tight
    [Pre("alpha^2*sin(phi/2)^2"), Post("n(b)")]
    public static void MachZehnder(Mode a, Mode b, double alpha, double phi)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Reset(b);
        Beamsplitter(a, b, Math.PI / 4);
        Rotate(a, phi);
        Beamsplitter(a, b, -Math.PI / 4);
    }

    // expect: tight
    [Pre("sinh(2*r)^2*sin(phi/2)^2"), Post("n(a)")]
    public static void NonlinearInterferometer(Mode a, Mode b, double r, double phi)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
        Rotate(a, phi);
        TwoModeSqueeze(a, b, -r);
    }

    // expect: proved
    [Requires("r >= 0 && 0 <= t && t <= 1")]
    [Pre("2"), Post("(q(a) - q(b))^2 + (p(a) + p(b))^2")]
    public static void DuanCriterionSurvivesLoss(Mode a, Mode b, double r, double t)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
        Loss(a, t);
        Loss(b, t);
    }

    // expect: refuted
    [Requires("r >= 0 && 0 <= t && t <= 1")]
    [Pre("2"), Post("(q(a) - q(b))^2 + (p(a) + p(b))^2")]
    public static void DuanCriterionAfterOneSidedLoss(Mode a, Mode b, double r, double t)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
        Loss(a, t);
    }

    // expect: tight
    [Pre("4*exp(-2*r)"), Post("(q(a) - q(d))^2 + (p(a) + p(d))^2")]
    public static void EntanglementSwapping(Mode a, Mode d, double r)
    {
        Mode b = new(), c = new();
        Reset(a);
        Reset(d);
        TwoModeSqueeze(a, b, r);
        TwoModeSqueeze(c, d, r);
        Beamsplitter(b, c, Math.PI / 4);
        ShiftQ(d, Math.Sqrt(2) * MeasureQ(b));
        ShiftP(d, Math.Sqrt(2) * MeasureP(c));
    }

    // expect: tight
    [Pre("2/3", Bound = Bound.Lower), Post("proj(b, Coherent(re, im))")]
    public static void OptimalCloner(Mode a, Mode b, double re, double im)
    {
        Prepare(a, State.Coherent(re, im));
        Reset(b);
        TwoModeSqueeze(a, new Mode(), Math.Log(1 + Math.Sqrt(2)));
        Beamsplitter(a, b, Math.PI / 4);
    }

    // expect: tight
    [Requires("0 < theta && theta < pi/2")]
    [Pre("p(a)^2/cos(theta)^2 + cos(theta)^2*q(a)^2 + sin(theta)^2*exp(-2*r)/2"), Post("q(a)^2 + p(a)^2")]
    public static void MeasurementInducedSqueezer(Mode a, Mode b, double r, double theta)
    {
        Prepare(b, State.Squeezed(r));
        Beamsplitter(a, b, theta);
        ShiftP(a, Math.Tan(theta) * MeasureP(b));
    }

    // expect: tight
    [Requires("e > 0")]
    [Pre("(1 + e)*n(a) + (1 + 1/e)*(re^2 + im^2)"), Post("n(a)")]
    public static void PeterPaul(Mode a, double re, double im, double e) => Displace(a, re, im);

    // expect: tight
    [Pre("1", Bound = Bound.Lower), Post("proj(a, 0)")]
    public static void RemoteStatePreparation(Mode a, Mode b, double r)
    {
        Reset(a);
        Reset(b);
        TwoModeSqueeze(a, b, r);
        var (re, im) = Heterodyne(b);
        Displace(a, -Math.Tanh(r) * re, Math.Tanh(r) * im);
    }

    // expect: tight
    [Requires("sigma > 0 && nbar >= 0")]
    [Pre("(nbar + 1/2)*sigma^2/(nbar + 1/2 + sigma^2)"), Post("q(a)^2")]
    public static void KalmanGain(Mode a, double nbar, double sigma)
    {
        Prepare(a, State.Thermal(nbar));
        double variance = nbar + 0.5;
        ShiftQ(a, -variance / (variance + (sigma * sigma)) * Homodyne(a, sigma));
    }

    // expect: tight
    [Pre("1", Bound = Bound.Lower), Post("[k(a) == z]*[k(b) == x]")]
    public static void SuperdenseCoding(Qubit a, Qubit b, bool x, bool z)
    {
        Reset(a);
        Reset(b);
        H(a);
        CNot(a, b);
        if (x) X(a);
        if (z) Z(a);
        CNot(a, b);
        H(a);
    }

    // expect: tight
    [Requires("0 < t && t <= 1")]
    [Pre("q(a)^2 + (1 - t)/t"), Post("q(a)^2")]
    public static void AmplifierAfterLoss(Mode a, double t)
    {
        Loss(a, t);
        TwoModeSqueeze(a, new Mode(), Math.Log((1 + Math.Sqrt(1 - t)) / Math.Sqrt(t)));
    }

    // expect: tight
    [Requires("db >= 0")]
    [Pre("10^(-db/10)/2"), Post("q(a)^2")]
    public static void Decibels(Mode a, double db) => Prepare(a, State.Squeezed(db * Math.Log(10) / 20));

    // expect: tight
    [Requires("km >= 0")]
    [Pre("10^(-0.02*km)*n(a)"), Post("n(a)")]
    public static void TelecomFibre(Mode a, double km) => Loss(a, Math.Pow(10, -0.2 * km / 10));

    // expect: tight
    [Pre("2*(n(a) + n(b))"), Post("(q(a) + q(b))^2/2 + (p(a) + p(b))^2/2 - 1")]
    public static void SymmetricMode(Mode a, Mode b, double phi) => Rotate(b, phi);

    // expect: proved
    [Pre("exp(2*abs(r))*(n(a) + n(b) + 1)"), Post("n(a) + n(b) + 1")]
    public static void TwoModeGain(Mode a, Mode b, double r, double phi) => TwoModeSqueeze(a, b, r, phi);

    // expect: tight
    [Pre("(3 + sqrt(5))/2*(2*n(a) + 1)"), Post("q(a)^2 + p(a)^2")]
    public static void GoldenShear(Mode a) => Shear(a, 1);

    // expect: tight
    [Pre("(p(a) + gamma*q(a)^2)^2 + exp(-2*r)/2"), Post("p(a)^2")]
    public static void CubicGateTeleportation(Mode a, Mode b, double gamma, double r)
    {
        Prepare(b, State.Squeezed(-r));
        Cubic(b, gamma);
        Sum(a, b, -1);
        double x = MeasureQ(b);
        Shear(a, -2 * gamma * x);
        ShiftP(a, -gamma * x * x);
    }

    // expect: tight
    [Pre("1 + exp(-x^2)"), Post("1 + X(c)")]
    public static void WhichPath(Qubit c, Mode a, double x)
    {
        Reset(c);
        Reset(a);
        H(c);
        ControlledShiftQ(c, a, 2 * x);
    }

    // expect: tight
    [Pre("exp(1 - 1/cosh(r)^2)*(1 - erf(1/cosh(r)^2 - 1))"), Post("exp(tanh(r)^2)*(1 + erf(tanh(r)^2))")]
    public static void TwoSpellingsOfOneFraction(Mode a, double r) => Skip();

    // In floating point, tanh r is 1 for a large r.
    // expect: proved
    [Pre("1/(1 - cos(theta)^4*tanh(r)^2)"), Post("0")]
    public static void DivisorOnlyTendsToZero(Mode a, double r, double theta) => Skip();
}
