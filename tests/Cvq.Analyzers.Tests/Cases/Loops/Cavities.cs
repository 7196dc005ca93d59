using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Light that is tapped, counted, cooled and heralded in a loop.
public static partial class Cavities
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    // A quarter of the light goes to a counter, until it clicks.
    private static void Tap(Mode a, Mode b)
    {
        do
        {
            Reset(b);
            Beamsplitter(a, b, Math.PI / 6);
        }
        while (Measure(b) == 0);
    }

    // Every photon is found in the end.
    // expect: tight
    [Pre("1 - proj(a, 0)", Bound = Bound.Lower), Post("1")]
    public static void TapClicksUnlessEmpty(Mode a, Mode b) => Tap(a, b);

    // expect: tight
    [Pre("1 - exp(-4)", Bound = Bound.Lower), Post("1")]
    public static void TapsACoherentState(Mode a, Mode b)
    {
        Prepare(a, State.Coherent(2, 0));
        Tap(a, b);
    }

    // expect: tight
    [Pre("1 - exp(-alpha^2)"), Post("1")]
    public static void TapsAnyCoherentState(Mode a, Mode b, double alpha)
    {
        Prepare(a, State.Coherent(alpha, 0));
        Tap(a, b);
    }

    // expect: refuted
    [Terminates]
    public static void TapMayNeverClick(Mode a, Mode b) => TapsACoherentState(a, b);

    // expect: proved
    [InfiniteCost]
    public static void TapMayWaitForEver(Mode a, Mode b) => TapsACoherentState(a, b);

    // One photon is the slowest, at 4 rounds.
    // expect: tight
    [Pre("12 + inf*proj(a, 0)", Cost = 1)]
    public static void TapIsQuickUnlessEmpty(Mode a, Mode b) => Tap(a, b);

    // n photons leave n*(t - t^n)/(1 - t^n) for t = 3/4, and its Poisson mean is 2.53268.
    // expect: proved
    [Pre("2.5327"), Post("n(a)")]
    public static void TapLeavesLight(Mode a, Mode b) => TapsACoherentState(a, b);

    // expect: refuted
    [Pre("2.5326"), Post("n(a)")]
    public static void TapLeavesNoLessLight(Mode a, Mode b) => TapsACoherentState(a, b);

    // expect: tight
    [Requires("0 < theta && theta < pi/2")]
    [Pre("1 - proj(a, 0)", Bound = Bound.Lower), Post("1")]
    public static void TapsAtAnyRate(Mode a, Mode b, double theta)
    {
        do
        {
            Reset(b);
            Beamsplitter(a, b, theta);
        }
        while (Test(b.N == 0));
    }

    // A click comes with probability tanh^2 r, and leaves a thermal state with one photon added below.
    // expect: tight
    [Requires("r > 0")]
    [Pre("4/tanh(r)^2 + cosh(r)^2", Cost = 1), Post("n(signal)")]
    public static void HeraldsWithAClick(Mode signal, Mode idler, double r)
    {
        do
        {
            Reset(signal);
            Reset(idler);
            TwoModeSqueeze(signal, idler, r);
        }
        while (Test(idler.N == 0));
    }

    // With tanh^2 r = 1/4 and half of the idler lost, one count means one photon with probability (7/8)^2.
    // expect: tight
    [Pre("49/64", Bound = Bound.Lower), Post("proj(signal, 1)")]
    public static void HeraldsThroughLoss(Mode signal, Mode idler)
    {
        do
        {
            Reset(signal);
            Reset(idler);
            TwoModeSqueeze(signal, idler, Math.Log(3) / 2);
            Loss(idler, 0.5);
        }
        while (Measure(idler) != 1);
    }

    // A parity check makes an even cat of a coherent state.
    // expect: tight
    [Pre("12/(1 + exp(-2))", Cost = 1), Post("1 - parity(a)")]
    public static void HeraldsACat(Qubit c, Mode a)
    {
        do
        {
            Prepare(a, State.Coherent(1, 0));
            Reset(c);
            H(c);
            ControlledRotate(c, a, Math.PI);
            H(c);
        }
        while (Measure(c) == 1);
    }

    // Parity is measured without harm, so an odd state stays odd.
    // expect: tight
    [Pre("(1 + parity(a))/2", Bound = Bound.Lower), Post("1")]
    public static void WaitsForEvenParity(Qubit c, Mode a)
    {
        do
        {
            Reset(c);
            H(c);
            ControlledRotate(c, a, Math.PI);
            H(c);
        }
        while (Measure(c) == 1);
    }

    // Cold damping for a random time: q^2 goes to (1 - g)^2*q^2 + g^2*sigma^2 in a round.
    // expect: tight
    [Requires("0 < g && g < 2 && sigma > 0")]
    [Pre("(q(a)^2 + g^2*sigma^2)/(2 - (1 - g)^2)"), Post("q(a)^2")]
    public static void ColdDamping(Qubit c, Mode a, double g, double sigma)
    {
        while (Flip(c) == 1) ShiftQ(a, -g * Homodyne(a, sigma));
    }

    // Heterodyning and moving back leaves the vacuum, so there is at most one round.
    // expect: tight
    [Pre("4 - 3*proj(a, 0)", Cost = 1)]
    public static void CoolsByHeterodyne(Mode a)
    {
        while (Test(a.N > 0))
        {
            var (re, im) = Heterodyne(a);
            Displace(a, -re, -im);
        }
    }

    // Each round swaps half of the energy into a cold ancilla.
    // expect: proved
    [Pre("1 + 6*n(a)", Cost = 1), Terminates]
    public static void SidebandCooling(Mode a, Mode cold)
    {
        while (Test(a.N > 0))
        {
            Reset(cold);
            Beamsplitter(a, cold, Math.PI / 4);
        }
    }

    // expect: refuted
    [Pre("1 + 5.99*n(a)", Cost = 1)]
    public static void SidebandCoolingIsNoQuicker(Mode a, Mode cold) => SidebandCooling(a, cold);

    // expect: proved
    [Requires("0 < t && t < 1")]
    [Pre("1 + 2*n(a)/(1 - t)", Cost = 1), Terminates]
    public static void DrainsWithNoInvariant(Mode a, double t)
    {
        while (Test(a.N > 0)) Loss(a, t);
    }

    // expect: proved
    [Requires("0 < t && t < 1"), Terminates]
    public static void DrainsWithNoHint(Mode a, double t)
    {
        while (Measure(a) > 2) Loss(a, t);
    }

    // Photons are reloaded until a coin says stop. Two take 22/3 steps to leak, with their loading.
    // expect: tight
    [Pre("2*(22/3 + 3)", Cost = 1)]
    public static void ReloadsTheCavity(Qubit c, Mode a)
    {
        do
        {
            Prepare(a, State.Basis(2));
            while (Test(a.N > 0)) Loss(a, 0.5);
        }
        while (Flip(c) == 1);
    }

    // An amplifier of gain 3/2 that runs for a random time.
    // expect: tight
    [Pre("2*n(a) + 1"), Post("n(a)")]
    public static void AmplifiesWhileWaiting(Qubit c, Mode a, Mode idler)
    {
        while (Flip(c) == 1)
        {
            Reset(idler);
            TwoModeSqueeze(a, idler, Math.Log(2 + Math.Sqrt(3)) / 2);
        }
    }

    // A coherent state waits in a lossy memory for a herald that comes one time in two: the mean of a is 1/(2 - 0.9).
    // expect: tight
    [Pre("1/(2 - 0.81) - 2/(2 - 0.9) + 1"), Post("(adag(a) - 1)*(a(a) - 1)")]
    public static void StoresACoherentState(Qubit c, Mode a)
    {
        Prepare(a, State.Coherent(1, 0));
        while (Flip(c) == 1) Loss(a, 0.81);
    }

    // Rotations and Kerr phases keep the photon number.
    // expect: refuted
    [Terminates]
    public static void NothingLeaks(Mode a)
    {
        while (Test(a.N > 2))
        {
            Kerr(a, 0.1);
            Rotate(a, 1);
        }
    }

    // Light that only changes sides never leaves.
    // expect: refuted
    [Terminates]
    public static void LightOnlyChangesSides(Mode a, Mode b)
    {
        while (Test(a.N > 0 | b.N > 0)) Beamsplitter(a, b, Math.PI / 4);
    }

    // Squeezing pushes q away from the window.
    // expect: refuted
    [Terminates]
    public static void UnstableFeedback(Mode a)
    {
        while (Test(a.Q > 1)) Squeeze(a, -0.1);
    }

    // The position is watched and kicked back until it is seen near 0.
    // expect: proved
    [Terminates]
    public static void CentresByFeedback(Mode a)
    {
        bool IsOff()
        {
            double x = Homodyne(a, 0.5);
            ShiftQ(a, -x);
            return Math.Abs(x) > 1;
        }

        while (IsOff()) { }
    }

    // A thermal source is sampled until it is found empty.
    // expect: tight
    [Requires("nbar >= 0")]
    [Pre("2*(1 + nbar)", Cost = 1)]
    public static void WaitsForAnEmptyPulse(Mode a, double nbar)
    {
        do Prepare(a, State.Thermal(nbar));
        while (Measure(a) > 0);
    }

    // 2 pulses count on average, with variance 6, and each gives 3 photons, with variance 6.
    // expect: tight
    [Pre("102"), Post("k(total)^2")]
    public static void AddsUpTheCounts(Mode a, Lattice total)
    {
        Reset(total);
        bool Counts()
        {
            Prepare(a, State.Thermal(2));
            int photons = Measure(a);
            Shift(total, photons);
            return photons > 0;
        }

        while (Counts()) { }
    }
}
