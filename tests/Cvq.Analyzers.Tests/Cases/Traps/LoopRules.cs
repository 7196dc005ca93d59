using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// False claims that the rules for taps, martingales and nested loops would accept without one of their conditions.
public static partial class LoopRules
{
    private static int Toss(Qubit c, double theta)
    {
        Reset(c);
        Ry(c, theta);
        return Measure(c);
    }

    private static void Persist(Qubit c, Lattice w)
    {
        Ry(c, Math.PI / 3);
        Measure(c);
        Walk(c, w);
    }

    // The chance of a click depends on the photon number alone, but a round does not keep that number.
    // expect: exhausted "No invariant was found for the 'do' loop on a, b"; see NumberConservingLoopTests
    [Pre("1 - proj(a, 0)", Bound = Bound.Lower), Post("1")]
    public static void TapOnALeakingCavity(Mode a, Mode b)
    {
        do
        {
            Loss(a, 0.5);
            Reset(b);
            Beamsplitter(a, b, Math.PI / 4);
        }
        while (Measure(b) == 0);
    }

    // The chance of waiting for a second photon is 1 below two photons.
    // expect: refuted
    [Pre("1000 + inf*proj(a, 0)", Cost = 1)]
    public static void OnePhotonNeverPassesAThreshold(Qubit c, Mode a)
    {
        while (Test(a.N < 2) || Toss(c, Math.PI / 2) == 1) { }
    }

    // The chance of staying is small at the photon numbers that are written out, and 1 at 35.
    // expect: exhausted "No invariant was found for the 'do' loop on a, c"; see NumberConservingLoopTests
    [Pre("1000000 + inf*proj(a, 0)", Cost = 1)]
    public static void ProbeIsBlindFarOut(Qubit c, Mode a)
    {
        do
        {
            Reset(c);
            H(c);
            ControlledRotate(c, a, 2 * Math.PI / 35);
            H(c);
        }
        while (Measure(c) == 0);
    }

    // With a closed tap nothing is ever counted.
    // expect: refuted
    [Requires("0 <= theta && theta < 1")]
    [Pre("proj(a, 1)", Bound = Bound.Lower), Post("1")]
    public static void TapMayBeClosed(Mode a, Mode b, double theta)
    {
        do
        {
            Reset(b);
            Beamsplitter(a, b, theta);
        }
        while (Test(b.N == 0));
    }

    // One photon costs 12 with the first round, and 9 without it.
    // expect: refuted
    [Pre("11.9 + inf*(1 - proj(a, 1))", Cost = 1)]
    public static void FirstTapIsPaidFor(Mode a, Mode b)
    {
        do
        {
            Reset(b);
            Beamsplitter(a, b, Math.PI / 6);
        }
        while (Measure(b) == 0);
    }

    // The height is a martingale that stops moving.
    // expect: CVQ0302 "No invariant was found for the 'while' loop on c, w"
    [Terminates]
    public static void WalkFreezesOnOneSite(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            if (Test(w.K != 40)) Persist(c, w);
        }
    }

    // There is no drift far out, but the walker is thrown back whenever it comes near.
    // expect: refuted
    [Terminates]
    public static void WalkIsThrownBack(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            if (Test(w.K == 1)) Shift(w, 1);
            else Persist(c, w);
        }
    }

    // No run goes on for ever, and yet some have no output.
    // expect: refuted
    [Terminates]
    public static void WalkWithoutDriftAborts(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            if (Test(w.K == 40)) Abort();
            Persist(c, w);
        }
    }

    // There is no drift far out, but a barrier keeps the walker from getting there.
    // expect: exhausted "What is left to show is 3 >= inf"; see MartingaleTests
    [InfiniteCost]
    public static void BarrierKeepsTheWalkShort(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            if (Test(w.K == 200)) Shift(w, -1);
            else Persist(c, w);
        }
    }

    // The walker's first step is down for sure, so the height is 0 where it starts.
    // expect: exhausted "What is left to show is 7 >= inf"; see MartingaleTests
    [InfiniteCost]
    public static void WalkStartsAtHeightZero(Qubit c, Lattice w)
    {
        Prepare(c, State.Basis(1));
        Ry(c, -Math.PI / 3);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Persist(c, w);
    }

    // Double or nothing keeps the mean, and is over in two rounds: the variance of a round has no bound.
    // expect: refuted
    [InfiniteCost]
    public static void DoubleOrNothing(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            int stake = Measure(w);
            Shift(w, Toss(c, Math.PI / 2) == 1 ? stake : -stake);
        }
    }

    // Four rounds lead down, and five lead up.
    // expect: refuted
    [Terminates]
    public static void DriftTurnsInTheFifthRound([Dim(5)] Qudit clock, Lattice w)
    {
        Reset(clock);
        Prepare(w, State.Basis(10));
        while (Test(w.K > 0))
        {
            Shift(w, Measure(clock) == 4 ? 5 : -1);
            Shift(clock, 1);
        }
    }

    // It drifts away far out, and yet it ends: a gate takes every walker that passes.
    // expect: refuted
    [Pre("0.99"), Post("1")]
    public static void GateCatchesTheEscape(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Ry(c, Math.PI / 3);
            if (Test(w.K == 30)) Reset(w);
            else Shift(w, Measure(c));
        }
    }

    // The inner loop is infinite from two photons, where the outer one's second round starts it.
    // expect: refuted
    [Pre("1000", Cost = 1)]
    public static void InnerLoopIsInfiniteWhereItIsReached(Qubit c, Mode a)
    {
        Reset(a);
        while (Toss(c, Math.PI / 2) == 1)
        {
            while (Test(a.N > 1)) Skip();
            Prepare(a, State.Basis(2));
        }
    }

    // A remainder in C# has the sign of its dividend, so no negative site has the remainder 1.
    // expect: refuted
    [Terminates]
    public static void RemainderIsNotPeriodic(Lattice w)
    {
        while (Measure(w) % 3 != 1) Shift(w, -1);
    }

    // The same loop under other facts is another equation.
    // expect: refuted
    [Requires("-1 < x && x < 1")]
    [Pre("1"), Post("proj(c, 1) + 1/2")]
    public static void GuardIsSettledInOneBranchOnly(Qubit c, Qubit d, double x)
    {
        void Wait()
        {
            Reset(c);
            while (Toss(d, 2 * Math.PI / 3) == 1)
            {
                if (x > 0) Prepare(c, State.Basis(1));
            }
        }

        if (x < 0) Wait();
        else Wait();
    }
}
