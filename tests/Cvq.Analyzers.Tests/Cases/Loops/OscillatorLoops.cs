using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Loops over oscillators.
public static partial class OscillatorLoops
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("n(a) / (2 - t)"), Post("n(a)")]
    public static void AnyLoss(Qubit c, Mode a, double t)
    {
        while (Flip(c) == 1) Loss(a, t);
    }

    // expect: tight
    [Requires("r > -0.3")]
    [Pre("q(a)^2 / (2 - exp(-2*r))"), Post("q(a)^2")]
    public static void MildStretchConverges(Qubit c, Mode a, double r)
    {
        while (Flip(c) == 1) Squeeze(a, r);
    }

    // expect: refuted
    [Requires("r > -0.4 && r < 0")]
    [Pre("1000000 * q(a)^2"), Post("q(a)^2")]
    public static void StrongStretchDiverges(Qubit c, Mode a, double r)
    {
        while (Flip(c) == 1) Squeeze(a, r);
    }

    // expect: refuted
    [Pre("1000000 * (q(a)^2 + 1)"), Post("q(a)^2")]
    public static void DivergesAtTheThreshold(Qubit c, Mode a)
    {
        while (Flip(c) == 1) Squeeze(a, -Math.Log(2) / 2);
    }

    // expect: refuted
    [Pre("1000000 * (n(a) + n(b) + 1)"), Post("n(a)")]
    public static void AmplifierDiverges(Qubit c, Mode a, Mode b)
    {
        while (Flip(c) == 1) TwoModeSqueeze(a, b, 0.5);
    }

    // expect: proved
    [Pre("2 * (n(a) + n(b) + 1)"), Post("n(a)")]
    public static void WeakAmplifierConverges(Qubit c, Mode a, Mode b)
    {
        while (Flip(c) == 1) TwoModeSqueeze(a, b, 0.1);
    }

    // The sum of the positions grows without bound, but the difference does not feel it.
    // expect: tight
    [Pre("4/7 * (q(a) - q(b))^2"), Post("(q(a) - q(b))^2")]
    public static void StableQuadratureOfAnUnstableLoop(Qubit c, Mode a, Mode b)
    {
        while (Flip(c) == 1) TwoModeSqueeze(a, b, Math.Log(2));
    }

    // expect: tight
    [Pre("2/3 * q(a)^2 + 1/3 * p(a)^2"), Post("q(a)^2")]
    public static void QuarterTurns(Qubit c, Mode a)
    {
        while (Flip(c) == 1) Fourier(a);
    }

    // expect: proved
    [Pre("q(a)^2 + p(a)^2"), Post("q(a)^2")]
    public static void AnyTurns(Qubit c, Mode a, double theta)
    {
        while (Flip(c) == 1) Rotate(a, theta);
    }

    // expect: tight
    [Pre("q(a)^4 + 4*q(a)^3 + 18*q(a)^2 + 52*q(a) + 75"), Post("q(a)^4")]
    public static void FourthMoment(Qubit c, Mode a)
    {
        while (Flip(c) == 1) ShiftQ(a, 1);
    }

    // expect: tight
    [Requires("0 < theta && theta < 3 && 0 <= t && t <= 1")]
    [Pre("n(a) * cos(theta/2)^2 * t / (1 - t*sin(theta/2)^2)"), Post("n(a)")]
    public static void MemoryWaitsForAHerald(Qubit c, Mode a, double theta, double t)
    {
        do
        {
            Loss(a, t);
            Reset(c);
            Ry(c, theta);
        }
        while (Measure(c) == 1);
    }

    // expect: tight
    [Pre("q(a)^2 + 2*q(a) + 5"), Post("q(a)^2")]
    public static void NestedKicks(Qubit c, Qubit d, Mode a)
    {
        while (Flip(c) == 1)
        {
            while (Flip(d) == 1) ShiftQ(a, 1);
        }
    }

    // expect: tight
    [Pre("q(a)^2 + 3/2"), Post("q(a)^2")]
    public static void KickedByAnEarlierOutcome(Qubit c, Mode a, Mode b)
    {
        Reset(b);
        double x = MeasureQ(b);
        while (Flip(c) == 1) ShiftQ(a, x);
    }

    // expect: tight
    [Pre("k(w)^2 + 2*k(w) + 3"), Post("k(w)^2")]
    public static void CountsItsRounds(Qubit c, Lattice w)
    {
        while (Flip(c) == 1) Shift(w, 1);
    }

    // expect: tight
    [Pre("2 / erf(1)", Cost = 1)]
    public static void RetryUntilNearOrigin(Mode a)
    {
        do Reset(a);
        while (Math.Abs(MeasureQ(a)) > 1);
    }

    // expect: proved
    [Terminates]
    public static void PostselectsOnAHomodyneWindow(Mode a)
    {
        do Prepare(a, State.Coherent(1, 0));
        while (Math.Abs(Homodyne(a, 0.5)) > 0.2);
    }

    // expect: tight
    [Pre("1 + 4*[q(a) > 0]", Cost = 1)]
    public static void FirstRoundSeesTheInput(Mode a)
    {
        while (MeasureQ(a) > 0) Skip();
    }

    // expect: tight
    [Requires("r > 0")]
    [Pre("4 * cosh(r)^4 / sinh(r)^2", Cost = 1)]
    public static void HeraldsOnePhoton(Mode a, Mode b, double r)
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
    [Pre("1", Bound = Bound.Lower), Post("proj(a, 1)")]
    public static void HeraldedPhotonIsPure(Mode a, Mode b) => HeraldsOnePhoton(a, b, 0.5);

    // expect: tight
    [Pre("2 / (1 - exp(-1))", Cost = 1)]
    public static void WaitsForAClick(Mode a)
    {
        do Prepare(a, State.Coherent(1, 0));
        while (Measure(a) == 0);
    }

    // expect: proved
    [Pre("1 + 4*n(a)", Cost = 1), Terminates]
    public static void DrainCavity(Mode a)
    {
        while (Test(a.N > 0)) Loss(a, 0.5);
    }

    // expect: refuted
    [Pre("1 + 3*n(a)", Cost = 1)]
    public static void DrainCavityIsNoQuicker(Mode a) => DrainCavity(a);

    // expect: proved
    [Terminates]
    public static void DrainingEnds(Mode a) => DrainCavity(a);

    // expect: proved
    [Pre("1", Bound = Bound.Lower), Post("proj(a, 0)")]
    public static void DrainingEndsInTheVacuum(Mode a) => DrainCavity(a);

    // expect: proved
    [Pre("18", Cost = 1)]
    public static void DrainsACoherentState(Mode a)
    {
        Prepare(a, State.Coherent(2, 0));
        DrainCavity(a);
    }

    // expect: proved
    [Requires("0 < t && t < 1"), Pre("1 + 2*n(a)/(1 - t)", Cost = 1), Terminates]
    public static void DrainsAtAnyRate(Mode a, double t)
    {
        while (Measure(a) > 0) Loss(a, t);
    }

    // expect: refuted
    [Requires("0 < t && t <= 1"), Terminates]
    public static void LosslessCavityNeverDrains(Mode a, double t)
    {
        while (Measure(a) > 0) Loss(a, t);
    }

    // expect: proved
    [Terminates]
    public static void CoolsBelowAThreshold(Mode a)
    {
        while (Measure(a) > 3) Loss(a, 0.5, 1);
    }

    // expect: proved
    [Terminates]
    public static void DrainsTwoCavities(Mode a, Mode b)
    {
        while (Test(a.N + b.N > 0))
        {
            Loss(a, 0.5);
            Loss(b, 0.75);
        }
    }

    // expect: proved
    [Terminates]
    public static void SqueezesIntoAWindow(Mode a)
    {
        while (Test(a.Q > 1 | a.Q < -1)) Squeeze(a, Math.Log(2));
    }

    // expect: proved
    [Terminates]
    public static void StepsToTheLeft(Mode a)
    {
        while (Test(a.Q > 0)) ShiftQ(a, -1);
    }

    // expect: refuted
    [Terminates]
    public static void StepsAwayToTheRight(Mode a)
    {
        while (Test(a.Q > 0)) ShiftQ(a, 1);
    }

    // expect: proved
    [Terminates]
    public static void FeedbackUntilNearOrigin(Mode a)
    {
        while (Math.Abs(Homodyne(a, 0.5)) > 2) Loss(a, 0.5);
    }

    // expect: proved
    [Terminates]
    public static void RecentresUntilNearOrigin(Mode a)
    {
        while (Math.Abs(Homodyne(a, 0.5)) > 1)
        {
            double x = Homodyne(a, 0.5);
            ShiftQ(a, -x);
        }
    }
}
