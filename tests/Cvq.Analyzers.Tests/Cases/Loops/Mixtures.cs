using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Loops that mix kinds of register, or that follow and hold one another.
public static partial class Mixtures
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    private static void Step(Qubit c, Lattice w, double theta)
    {
        Reset(c);
        Ry(c, theta);
        Walk(c, w);
    }

    private static bool IsDark(Mode a, Mode b)
    {
        Reset(b);
        Beamsplitter(a, b, Math.PI / 4);
        return Test(b.N == 0);
    }

    // expect: tight
    [Pre("3/4", Bound = Bound.Lower), Post("1")]
    public static void TapsAThermalStateInTheCondition(Mode a, Mode b)
    {
        Prepare(a, State.Thermal(3));
        while (IsDark(a, b)) { }
    }

    // It clicks with probability 1 - 1/cosh(1) = 0.351946.
    // expect: proved
    [Pre("0.35195"), Post("1")]
    public static void TapsASqueezedStateInTheBody(Mode a, Mode b)
    {
        Reset(a);
        Reset(b);
        Squeeze(a, 1);
        while (Measure(b) == 0)
        {
            Reset(b);
            Beamsplitter(a, b, Math.PI / 6);
        }
    }

    // The bracket on the sum is too wide for this, and the precondition is an invariant.
    // expect: proved
    [Pre("n(a)"), Post("n(a)")]
    public static void WeakTapAddsNoLight(Mode a, Mode b)
    {
        do
        {
            Reset(b);
            Beamsplitter(a, b, 0.1);
        }
        while (Measure(b) == 0);
    }

    // Two clicks need two photons, though one click may take both: from two photons, with probability 1/3.
    // expect: tight
    [Pre("2/3", Bound = Bound.Lower), Post("1")]
    public static void TapsTwice(Mode a, Mode b)
    {
        Prepare(a, State.Basis(2));
        while (IsDark(a, b)) { }
        while (IsDark(a, b)) { }
    }

    // A dark count comes one time in two, so even the vacuum clicks.
    // expect: proved
    [Pre("12", Cost = 1), Terminates]
    public static void DarkCountsEndTheWait(Qubit c, Mode a, Mode b)
    {
        while (IsDark(a, b) && Flip(c) == 1) { }
    }

    // A probe flips with probability sin^2(n*pi/4), and so never for a multiple of 4.
    // expect: refuted
    [Terminates]
    public static void ProbeMissesMultiplesOfFour(Qubit c, Mode a)
    {
        Prepare(a, State.Coherent(1, 0));
        do
        {
            Reset(c);
            H(c);
            ControlledRotate(c, a, Math.PI / 2);
            H(c);
        }
        while (Measure(c) == 0);
    }

    // The walk takes 10 rounds on average, and each heats the mode by a kick of variance 1.
    // expect: tight
    [Pre("q(a)^2 + 10"), Post("q(a)^2")]
    public static void HeatsWhileItWalks(Qubit c, Lattice w, Mode a)
    {
        Prepare(w, State.Basis(5));
        while (Test(w.K > 0))
        {
            Step(c, w, 2 * Math.PI / 3);
            ShiftQ(a, Flip(c) == 1 ? 1 : -1);
        }
    }

    // The walker starts at a photon count, with mean 4.
    // expect: tight
    [Pre("5 + 8*4", Cost = 1)]
    public static void WalksDownACount(Qubit c, Lattice w, Mode a)
    {
        Prepare(a, State.Coherent(2, 0));
        Reset(w);
        Shift(w, Measure(a));
        while (Test(w.K > 0)) Step(c, w, 2 * Math.PI / 3);
    }

    // There and back: 10 rounds down, and 6 up.
    // expect: tight
    [Pre("3 + 4*16", Cost = 1)]
    public static void ThereAndBack(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(5));
        while (Test(w.K > 0)) Step(c, w, 2 * Math.PI / 3);
        while (Test(w.K < 3)) Step(c, w, Math.PI / 3);
    }

    // The length of a step is the number of tosses until a tail, 1 on average, against 2 back.
    // expect: proved
    [Terminates]
    public static void StepsOfAnyLength(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            while (Flip(c) == 1) Shift(w, 1);
            Shift(w, -2);
        }
    }

    // Games of 4 rounds are played from 2 until one is won.
    // expect: tight
    [Pre("2*(3 + 4*4)", Cost = 1)]
    public static void PlaysUntilItWins(Qubit c, Lattice w)
    {
        do
        {
            Prepare(w, State.Basis(2));
            while (Test(w.K > 0 & w.K < 4)) Step(c, w, Math.PI / 2);
        }
        while (Test(w.K == 0));
    }

    // Reading the coin after it is turned makes the Hadamard walk a fair one.
    // expect: proved
    [Terminates, InfiniteCost]
    public static void WatchedCoin(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(-2));
        while (Test(w.K != 0))
        {
            H(c);
            Measure(c);
            Walk(c, w);
        }
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void PersistentWalkOnTheWholeLine(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(2));
        while (Test(w.K != 0))
        {
            Ry(c, Math.PI / 3);
            Measure(c);
            Walk(c, w);
        }
    }

    // The coin is read one time in two, and interferes otherwise.
    // expect: proved
    [Terminates]
    public static void PartlyWatchedRing(Qubit c, Qubit d, [Dim(5)] Qudit w)
    {
        while (Test(w.K != 0))
        {
            H(c);
            if (Flip(d) == 1) Measure(c);
            Walk(c, w);
        }
    }

    // The vacuum has |q| < 1 with probability erf(1).
    // expect: tight
    [Pre("2/erf(1)", Cost = 1)]
    public static void PostSelectsAQuadrature(Mode a)
    {
        do Reset(a);
        while (Math.Abs(MeasureQ(a)) > 1);
    }

    // A mode relaxes towards a bath of 2 photons for a random time.
    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("2 + (n(a) - 2)/(2 - t)"), Post("n(a)")]
    public static void ThermalisesWhileWaiting(Qubit c, Mode a, double t)
    {
        while (Flip(c) == 1) Loss(a, t, 2);
    }

    // A warm bath empties the mode now and then.
    // expect: proved
    [Terminates]
    public static void WarmBathEmptiesTheMode(Mode a)
    {
        while (Test(a.N > 0)) Loss(a, 0.5, 0.25);
    }

    // expect: proved
    [Terminates]
    public static void WarmBathFillsTheMode(Mode a)
    {
        while (Measure(a) < 3) Loss(a, 0.5, 1);
    }

    // Pushed away from the exit, a wave packet never comes back.
    // expect: refuted
    [Terminates]
    public static void NoisyAscent(Mode a)
    {
        while (Homodyne(a, 0.5) > 0) ShiftQ(a, 1);
    }

    // expect: refuted
    [Terminates]
    public static void AmplifierRunsAway(Mode a, Mode idler)
    {
        while (Test(a.N > 0))
        {
            Reset(idler);
            TwoModeSqueeze(a, idler, 0.5);
        }
    }

    // One step in a hundred is lost, and a lost walk costs for ever.
    // expect: proved
    [InfiniteCost]
    public static void WalkerMayBeLost(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(3));
        while (Test(w.K > 0))
        {
            Step(c, w, 2 * Math.PI / 3);
            Reset(c);
            Ry(c, 0.2);
            if (Measure(c) == 1) Abort();
        }
    }

    // expect: tight
    [Requires("0 < t && t < 1")]
    [Pre("n(a)*t"), Post("n(a)")]
    public static void DoWithAnInvariant(Qubit c, Mode a, double t)
    {
        Reset(c);
        do
        {
            Invariant("n(a)");
            Loss(a, t);
        }
        while (Measure(c) == 1);
    }
}
