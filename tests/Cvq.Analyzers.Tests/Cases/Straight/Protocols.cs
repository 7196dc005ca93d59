using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Loop-free protocols on every kind of register, each with a value known from the physics.
public static partial class Protocols
{
    // expect: tight
    [Requires("sigma > 0")]
    [Pre("q(a)^2 + sin(phi)^2/(4*sigma^2)"), Post("q(a)^2")]
    public static void HomodyneAtAnAngle(Mode a, double sigma, double phi) => Homodyne(a, sigma, phi);

    // expect: tight
    [Pre("(q(a)*cos(phi) + p(a)*sin(phi))^2 + 1/2"), Post("q(b)^2")]
    public static void QuadratureIsCopied(Mode a, Mode b, double phi)
    {
        Reset(b);
        ShiftQ(b, MeasureQuadrature(a, phi));
    }

    // expect: tight
    [Pre("n(a)^2 + 4*n(a) + 3"), Post("n(a)^2")]
    public static void HeterodyneSecondMoment(Mode a) => Heterodyne(a);

    // expect: tight
    [Pre("(p(a) + gamma*q(a)^2)^4"), Post("p(a)^4")]
    public static void CubicFourthMoment(Mode a, double gamma) => Cubic(a, gamma);

    // expect: tight
    [Requires("count >= 0")]
    [Pre("3*(2*count^2 + 2*count + 1)/4"), Post("q(a)^4")]
    public static void NumberStateKurtosis(Mode a, int count) => Prepare(a, State.Basis(count));

    // expect: tight
    [Requires("nbar >= 0")]
    [Pre("2*nbar^2 + nbar"), Post("n(a)^2")]
    public static void ThermalBunching(Mode a, double nbar) => Prepare(a, State.Thermal(nbar));

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("t^2*n(a)^2 + t*(1 - t)*n(a)"), Post("n(a)^2")]
    public static void LossIsBinomial(Mode a, double t) => Loss(a, t);

    // expect: tight
    [Requires("0 < t && t <= 1")]
    [Pre("q(a)^2 + (1 - t)/(2*t)"), Post("q(a)^2")]
    public static void SqueezingUndoesLoss(Mode a, double t)
    {
        Loss(a, t);
        Squeeze(a, Math.Log(t) / 2);
    }

    // expect: tight
    [Requires("g >= 1")]
    [Pre("g*n(a) + g - 1"), Post("n(a)")]
    public static void AmplifierOfGivenGain(Mode a, double g) => TwoModeSqueeze(a, new Mode(), Math.Log(Math.Sqrt(g) + Math.Sqrt(g - 1)));

    // expect: tight
    [Pre("(q(a) - q(b))^2 + (p(a) - p(b))^2"), Post("2")]
    public static void ConjugateDifferences(Mode a, Mode b) => Skip();

    // expect: tight
    [Pre("1 + exp(-x^2/4)"), Post("1 + X(c)")]
    public static void ShiftDephasesControl(Qubit c, Mode m, double x)
    {
        Reset(c);
        Reset(m);
        H(c);
        ControlledShiftQ(c, m, x);
    }

    // expect: tight
    [Pre("1 + cos(2*x*y)*X(c) - sin(2*x*y)*Y(c)"), Post("1 + X(c)")]
    public static void GeometricPhase(Qubit c, Mode m, double x, double y)
    {
        ControlledShiftQ(c, m, x);
        ShiftP(m, 2 * y);
        ControlledShiftQ(c, m, -x);
    }

    // expect: tight
    [Pre("3"), Post("k(w)^2")]
    public static void ThreeHadamardSteps(Qubit c, Lattice w)
    {
        Reset(c);
        Reset(w);
        for (int j = 0; j < 3; j++)
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: tight
    [Pre("(k(w) + by)^2"), Post("k(w)^2")]
    public static void ShiftByAParameter(Lattice w, int by) => Shift(w, by);

    // expect: proved
    [Pre("0"), Post("k(w)")]
    public static void QuditIsSteeredHome([Dim(5)] Qudit w) => Shift(w, -Measure(w));

    // expect: tight
    [Pre("k(w) + 1 - 5*proj(w, 4)"), Post("k(w)")]
    public static void QuditWrapsRound([Dim(5)] Qudit w) => Shift(w, 1);

    // expect: proved
    [Pre("0"), Post("k(w)^2")]
    public static void LatticeIsSteeredHome(Lattice w) => Shift(w, -Measure(w));

    // expect: tight
    [Pre("(abs(k(w)) - 1)^2"), Post("k(w)^2")]
    public static void StepTowardsTheOrigin(Lattice w)
    {
        if (Test(w.K > 0)) Shift(w, -1);
        else Shift(w, 1);
    }

    // expect: tight
    [Pre("1 + X(d[0]) + Z(d[0])/2 + 1/2"), Post("1 + X(d[0]) + Z(d[0])/2 + 1/2")]
    public static void BitFlipCodeCorrectsARotation([Count(3)] Qubit[] d, double theta)
    {
        for (int j = 1; j < 3; j++)
        {
            Reset(d[j]);
            CNot(d[0], d[j]);
        }

        Rx(d[0], theta);
        CNot(d[0], d[1]);
        CNot(d[0], d[2]);
        int first = Measure(d[1]), second = Measure(d[2]);
        if (first == 1 && second == 1) X(d[0]);
    }

    // expect: tight
    [Pre("2 + sqrt(2)"), Post("2 + X(c) + Y(c)")]
    public static void MagicState(Qubit c)
    {
        Reset(c);
        H(c);
        T(c);
    }

    // expect: tight
    [Pre("2*sqrt(2) + 4"), Post("4 + Z(a)*Z(b) + Z(a)*X(b) + X(a)*Z(b) - X(a)*X(b)")]
    public static void TsirelsonBound(Qubit a, Qubit b) => Skip();

    // expect: tight
    [Pre("(q(a) + [flip])^2 + [flip]", Cost = 1), Post("q(a)^2")]
    public static void BranchOnAParameter(Mode a, bool flip)
    {
        if (flip) ShiftQ(a, 1);
    }

    // expect: tight
    [Pre("(q(a) + [x != 0]*x^2)^2"), Post("q(a)^2")]
    public static void GuardedDivision(Mode a, double x) => ShiftQ(a, x != 0 ? x * x * x / x : 0);

    // expect: CVQ0202
    [Quantum]
    public static void UnguardedDivision(Mode a, double x) => ShiftQ(a, x / x);

    // expect: proved
    [Terminates]
    public static void AbortIsNeverReached(Qubit c)
    {
        Reset(c);
        if (Measure(c) == 1) Abort();
    }

    // expect: refuted
    [Terminates]
    public static void AbortIsReached(Qubit c)
    {
        if (Measure(c) == 1) Abort();
    }

    // expect: tight
    [Pre("cos(theta/2)^2", Bound = Bound.Lower), Post("1")]
    public static void PostSelection(Qubit c, double theta)
    {
        Reset(c);
        Ry(c, theta);
        if (Measure(c) == 1) Abort();
    }

    // expect: tight
    [Pre("1 + inf*(1 - X(c))"), Post("1 + inf*proj(c, 1)")]
    public static void ConstraintIsTransported(Qubit c) => H(c);

    // expect: refuted
    [Pre("1 + inf*proj(c, 1)"), Post("1 + inf*proj(c, 1)")]
    public static void ConstraintIsBroken(Qubit c) => H(c);

    // expect: CVQ0106
    [Pre("1"), Post("1 + inf*X(c)")]
    public static void InfinityTimesASign(Qubit c) => Skip();

    // expect: CVQ0106
    [Pre("1 + t"), Post("t")]
    public static void ParameterMayBeNegative(Qubit c, double t) => Skip();

    // expect: tight
    [Requires("delta > 0")]
    [Pre("mean(q(a)^4, Gkp(delta, delta)) + 6*mean(q(a)^2, Gkp(delta, delta))*0.01 + 3*0.0001"), Post("q(s)^4")]
    public static void GkpFourthMoment(Mode s, Mode a, double delta)
    {
        Prepare(a, State.Gkp(delta, delta));
        Sum(s, a);
        ShiftQ(s, -Homodyne(a, 0.1));
    }

    // expect: refuted
    [Requires("0 <= t && t <= 1")]
    [Pre("t*n(a) + 0.000001"), Post("n(a)")]
    public static void ForgetsTheBath(Mode a, double t) => Loss(a, t, 0.001);

    // expect: proved
    [Requires("0 <= t && t <= 1")]
    [Pre("n(a)"), Post("n(a)")]
    public static void LossNeverAddsPhotons(Mode a, double t) => Loss(a, t);
}
