using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Gates and measurements that the user declares.
public static partial class Declared
{
    [Unitary("exp(theta*(a(a)*adag(b) - adag(a)*a(b)))")]
    public static partial void Mix(Mode a, Mode b, double theta);

    [Unitary("exp(r/2*(a(m)^2 - adag(m)^2))")]
    public static partial void Narrow(Mode m, double r);

    [Unitary("exp(-i*t*(p(m)^2/2 + g*q(m)))")]
    public static partial void Fall(Mode m, double t, double g);

    [Unitary("exp(-i*t*(q(m)^2/2 + p(m)^2/2 - f*q(m)))")]
    public static partial void Drive(Mode m, double t, double f);

    [Unitary("exp(i*k*cos(q(m)))")]
    public static partial void Kick(Mode m, double k);

    [Unitary("exp(-i*g*(a(m)*outer(c, 1, 0) + adag(m)*outer(c, 0, 1)))")]
    public static partial void JaynesCummings(Qubit c, Mode m, double g);

    [Unitary("exp(-i*chi*n(m)*Z(c))")]
    public static partial void Dispersive(Qubit c, Mode m, double chi);

    [Unitary("exp(-i*g*X(c)*p(m))")]
    public static partial void Force(Qubit c, Mode m, double g);

    [Unitary("exp(-i*t*(X(c) + Z(c)))")]
    public static partial void Tilted(Qubit c, double t);

    [Unitary("exp(-i*t*(X(c)*X(d) + Y(c)*Y(d)))")]
    public static partial void Exchange(Qubit c, Qubit d, double t);

    [Unitary("1 - 2*proj(m, 1)")]
    public static partial void Snap(Mode m);

    [Unitary("exp(2*pi*i*k(w)/3)")]
    public static partial void Clock([Dim(3)] Qudit w);

    [Unitary("exp(-i*g*n(a)*q(b))")]
    public static partial void RadiationPressure(Mode a, Mode b, double g);

    [Requires("sigma > 0")]
    [Instrument("(2*pi*sigma^2)^(-1/4)*exp(-(x - q(m))^2/(4*sigma^2))", Outcome = "x")]
    public static partial double Probe(Mode m, double sigma);

    [Instrument("exp(-(x - n(m))^2/2)/sqrt(sqrt(pi))", Outcome = "x")]
    public static partial double WeakCount(Mode m);

    [Instrument("exp(-(x - Z(c))^2/2)/pi^(1/4)", Outcome = "x")]
    public static partial double WeakZ(Qubit c);

    [Instrument("[abs(x - q(m)) < 1/2]", Outcome = "x")]
    public static partial double Slit(Mode m);

    [Instrument("(1 + parity(m))/2", "(1 - parity(m))/2")]
    public static partial int ReadParity(Mode m);

    [Instrument("cos(q(m))", "sin(q(m))")]
    public static partial int Modular(Mode m);

    [Requires("0 < eta && eta < 1")]
    [Instrument("(1 - eta)^(n(m)/2)", "sqrt(1 - (1 - eta)^n(m))")]
    public static partial int Click(Mode m, double eta);

    [Instrument("proj(m, Coherent(1, 0))", "1 - proj(m, Coherent(1, 0))")]
    public static partial int IsCoherent(Mode m);

    // expect: tight
    [Pre("(q(a)*cos(theta) - q(b)*sin(theta))^2"), Post("q(a)^2")]
    public static void OwnBeamsplitter(Mode a, Mode b, double theta) => Mix(a, b, theta);

    // expect: tight
    [Pre("exp(-2*r)*q(m)^2"), Post("q(m)^2")]
    public static void OwnSqueezer(Mode m, double r) => Narrow(m, r);

    // expect: tight
    [Pre("(q(m) + t*p(m) - g*t^2/2)^2"), Post("q(m)^2")]
    public static void FreeFall(Mode m, double t, double g) => Fall(m, t, g);

    // expect: tight
    [Pre("(f + (q(m) - f)*cos(t) + p(m)*sin(t))^2"), Post("q(m)^2")]
    public static void DrivenOscillator(Mode m, double t, double f) => Drive(m, t, f);

    // expect: tight
    [Pre("(p(m) - k*sin(q(m)))^2"), Post("p(m)^2")]
    public static void KickedRotor(Mode m, double k) => Kick(m, k);

    // expect: tight
    [Pre("sin(sqrt(2)*g)^2"), Post("proj(c, 1)")]
    public static void RabiOscillation(Qubit c, Mode m, double g)
    {
        Reset(c);
        Prepare(m, State.Basis(2));
        JaynesCummings(c, m, g);
    }

    // expect: tight
    [Pre("n(m) + proj(c, 1)"), Post("n(m) + proj(c, 1)")]
    public static void ExcitationsAreKept(Qubit c, Mode m) => JaynesCummings(c, m, 0.3);

    // expect: tight
    [Pre("1 + cos(2*chi*n(m))"), Post("1 + X(c)")]
    public static void DispersiveReadout(Qubit c, Mode m, double chi)
    {
        Reset(c);
        H(c);
        Dispersive(c, m, chi);
    }

    // expect: tight
    [Pre("(q(m) + g*X(c))^2"), Post("q(m)^2")]
    public static void SpinDependentForce(Qubit c, Mode m, double g) => Force(c, m, g);

    // expect: tight
    [Pre("sin(sqrt(2)*t)^2/2"), Post("proj(c, 1)")]
    public static void DetunedRabi(Qubit c, double t)
    {
        Reset(c);
        Tilted(c, t);
    }

    // expect: tight
    [Pre("sin(2*t)^2"), Post("proj(d, 1)")]
    public static void ExcitationHops(Qubit c, Qubit d, double t)
    {
        Prepare(c, State.Basis(1));
        Reset(d);
        Exchange(c, d, t);
    }

    // expect: tight
    [Pre("n(m)"), Post("n(m)")]
    public static void SnapKeepsPhotons(Mode m) => Snap(m);

    // expect: tight
    [Pre("k(w)"), Post("k(w)")]
    public static void ClockKeepsTheLabel([Dim(3)] Qudit w) => Clock(w);

    // expect: tight
    [Pre("(p(b) - g*n(a))^2"), Post("p(b)^2")]
    public static void LightPushesMirror(Mode a, Mode b, double g) => RadiationPressure(a, b, g);

    // expect: tight
    [Requires("sigma > 0")]
    [Pre("p(m)^2 + sigma^2 + 1/(4*sigma^2)"), Post("q(m)^2 + p(m)^2")]
    public static void OwnHomodyne(Mode m, double sigma) => ShiftQ(m, -Probe(m, sigma));

    // expect: tight
    [Pre("n(m)^2 + 1"), Post("q(b)^2")]
    public static void WeakCountDrivesAShift(Mode m, Mode b)
    {
        Reset(b);
        ShiftQ(b, WeakCount(m));
    }

    // expect: tight
    [Pre("1 + exp(-1)*X(c)"), Post("1 + X(c)")]
    public static void WeakMeasurementDephases(Qubit c) => WeakZ(c);

    // expect: tight
    [Pre("1/12"), Post("q(m)^2")]
    public static void SlitLocalises(Mode m) => ShiftQ(m, -Slit(m));

    // expect: CVQ0302 "at Slit(m), a sharp edge in q(m) meets an unbounded operator"
    [Pre("p(m)^2 + 1000000"), Post("p(m)^2")]
    public static void SlitDiffracts(Mode m) => Slit(m);

    // expect: tight
    [Pre("(1 + exp(-2*alpha^2))/2", Bound = Bound.Lower), Post("1")]
    public static void HeraldedCat(Mode m, double alpha)
    {
        Prepare(m, State.Coherent(alpha, 0));
        if (ReadParity(m) == 1) Abort();
    }

    // expect: tight
    [Pre("p(m)^2 + 1"), Post("p(m)^2")]
    public static void ModularKick(Mode m) => Modular(m);

    // expect: tight
    [Requires("0 < eta && eta < 1")]
    [Pre("1 - exp(-4*eta)"), Post("1")]
    public static void InefficientDetector(Mode m, double eta)
    {
        Prepare(m, State.Coherent(2, 0));
        if (Click(m, eta) == 0) Abort();
    }

    // expect: tight
    [Pre("exp(-1)"), Post("1")]
    public static void VacuumLooksCoherent(Mode m)
    {
        Reset(m);
        if (IsCoherent(m) == 1) Abort();
    }

    // expect: CVQ0203
    [Unitary("exp(t*q(m))")]
    public static partial void ForgetsTheI(Mode m, double t);

    // expect: CVQ0203
    [Unitary("exp(i*q(m)*p(m))")]
    public static partial void GeneratorIsNotSelfAdjoint(Mode m);

    // An isometry, but not onto.
    // expect: CVQ0203
    [Unitary("adag(m)/sqrt(n(m) + 1)")]
    public static partial void AddsAPhoton(Mode m);

    // expect: CVQ0204
    [Instrument("exp(-(x - q(m))^2)", Outcome = "x")]
    public static partial double UnscaledProbe(Mode m);

    // expect: CVQ0204
    [Instrument("exp(i*x*q(m))", Outcome = "x")]
    public static partial double NeverDecays(Mode m);

    // expect: CVQ0204
    [Instrument("proj(c, 0) + sqrt(1 - e)*proj(c, 1)", "sqrt(e)*outer(c, 0, 1)")]
    public static partial int ForgetsItsRequires(Qubit c, double e);

    // expect: CVQ0203
    [Pre("n(m) + 1"), Post("n(m)")]
    public static void UsesABrokenGate(Mode m) => AddsAPhoton(m);
}
