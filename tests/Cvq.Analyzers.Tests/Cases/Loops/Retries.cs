using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Protocols on qubits and qudits that try again until a measurement says that they have worked.
public static partial class Retries
{
    private static int Toss(Qubit c, double theta)
    {
        Reset(c);
        Ry(c, theta);
        return Measure(c);
    }

    // Active reset with a pulse that falls short: a 1 is turned with probability sin^2(theta/2).
    // expect: tight
    [Requires("0 < theta && theta <= pi")]
    [Pre("1 + 2*proj(c, 1)/sin(theta/2)^2", Cost = 1)]
    public static void ActiveReset(Qubit c, double theta)
    {
        while (Measure(c) == 1) Rx(c, theta);
    }

    // A full turn is no pulse at all.
    // expect: refuted
    [Requires("0 < theta && theta <= 2*pi"), Terminates]
    public static void ActiveResetWithAnyPulse(Qubit c, double theta)
    {
        while (Measure(c) == 1) Rx(c, theta);
    }

    // A parity check passes half of the time, and a try takes 8 steps.
    // expect: tight
    [Pre("16", Cost = 1), Post("2 - X(a)*X(b) - Z(a)*Z(b)")]
    public static void HeraldsABellPair(Qubit a, Qubit b, Qubit flag)
    {
        do
        {
            Reset(a);
            Reset(b);
            Reset(flag);
            H(a);
            H(b);
            CNot(a, flag);
            CNot(b, flag);
        }
        while (Measure(flag) == 1);
    }

    // A weak measurement clicks only on a 1.
    // expect: tight
    [Requires("0 < g && g < pi")]
    [Pre("proj(t, 1)", Bound = Bound.Lower), Post("1")]
    public static void WatchesWeakly(Qubit t, Qubit meter, double g)
    {
        do
        {
            Reset(meter);
            Ry(meter, g / 2);
            CNot(t, meter);
            Ry(meter, -g / 2);
            CNot(t, meter);
        }
        while (Measure(meter) == 0);
    }

    // Each failure turns the phase, so X becomes the real part of 1/(2 - e^(i*phi)).
    // expect: tight
    [Pre("1 + ((2 - cos(phi))*X(t) - sin(phi)*Y(t))/(5 - 4*cos(phi))"), Post("1 + X(t)")]
    public static void MemoryDephasesWhileWaiting(Qubit c, Qubit t, double phi)
    {
        while (Toss(c, Math.PI / 2) == 1) Rz(t, phi);
    }

    // Two links are tried together until both are up: the larger of two geometric waits, 8/3 rounds and 4 tosses.
    // expect: tight
    [Pre("2 + 11/3 + 2*8/3 + 4", Cost = 1)]
    public static void TwoLinks(Qubit left, Qubit right)
    {
        Reset(left);
        Reset(right);
        while (Test(left.K == 0 | right.K == 0))
        {
            if (Measure(left) == 0) H(left);
            if (Measure(right) == 0) H(right);
        }
    }

    // A repeater swaps with probability 1/4, after two links that take 6 steps each.
    // expect: tight
    [Pre("4*(6 + 6 + 3)", Cost = 1)]
    public static void Repeater(Qubit link, Qubit swap)
    {
        do
        {
            for (int side = 0; side < 2; side++)
            {
                while (Toss(link, Math.PI / 2) == 1) { }
            }
        }
        while (Toss(swap, Math.PI / 3) == 0);
    }

    // Three heads in a row take 14 tosses.
    // expect: tight
    [Pre("2 + 14*5", Cost = 1)]
    public static void RunOfThree(Qubit c, [Dim(4)] Qudit run)
    {
        Reset(run);
        while (Test(run.K < 3))
        {
            if (Toss(c, Math.PI / 2) == 1) Shift(run, 1);
            else Reset(run);
        }
    }

    // Gives up after five failures.
    // expect: tight
    [Pre("1 - (3/4)^5", Bound = Bound.Lower), Post("proj(c, 1)")]
    public static void TriesFiveTimes(Qubit c, [Dim(6)] Qudit tries)
    {
        Reset(tries);
        while (Test(tries.K < 5) && Toss(c, Math.PI / 3) == 0) Shift(tries, 1);
    }

    // expect: tight
    [Requires("limit >= 0 && 0 < theta && theta < pi")]
    [Pre("(cos(theta/2)^2)^limit"), Post("[k(tries) == limit]")]
    public static void TriesUpToALimit(Qubit c, Lattice tries, int limit, double theta)
    {
        Reset(tries);
        while (Test(tries.K < limit) && Toss(c, theta) == 0) Shift(tries, 1);
    }

    // Steps of 2 on a ring of 6 never leave the odd sites.
    // expect: tight
    [Pre("proj(w, 0) + proj(w, 2) + proj(w, 4)", Bound = Bound.Lower), Post("1")]
    public static void KeepsItsParity(Qubit c, [Dim(6)] Qudit w)
    {
        while (Test(w.K != 0)) Shift(w, Toss(c, Math.PI / 2) == 1 ? 2 : -2);
    }

    // A fair walk on a ring of d sites takes k(d - k) rounds.
    // expect: tight
    [Pre("1 + 5*k(w)*(1000 - k(w))", Cost = 1)]
    public static void ClassicalRing(Qubit c, [Dim(1000)] Qudit w)
    {
        while (Test(w.K != 0))
        {
            Toss(c, Math.PI / 2);
            Walk(c, w);
        }
    }

    // expect: tight
    [Pre("1 + 2*k(w)", Cost = 1)]
    public static void CountsDownAHugeQudit([Dim(2000000000)] Qudit w)
    {
        while (Test(w.K != 0)) Shift(w, -1);
    }

    // expect: proved
    [Terminates]
    public static void CoherentCountdownOnAHugeQudit(Qubit c, [Dim(2000000000)] Qudit w)
    {
        while (Test(w.K > 1))
        {
            H(c);
            ControlledShift(c, w, -1);
            Shift(w, -1);
        }
    }

    // expect: CVQ0302 "No invariant was found for the 'while' loop on c, w"
    [Pre("10", Cost = 1)]
    public static void CoherentWalkOnAHugeRing(Qubit c, [Dim(2000000000)] Qudit w)
    {
        while (Test(w.K != 0))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: CVQ0305 "the limit of 1,000,000 labels"
    [Pre("2"), Post("1 + X(c)")]
    public static void CoherenceAcrossAHugeRing(Qubit c, [Dim(2000000000)] Qudit w)
    {
        Walk(c, w);
        while (Test(w.K == 0)) Shift(w, 1);
    }

    // One Grover step on two qubits finds the mark, so the loop runs once: 2 resets, 10 gates and a test.
    // expect: tight
    [Pre("13", Cost = 1)]
    public static void GroverUntilFound(Qubit a, Qubit b)
    {
        do
        {
            Reset(a);
            Reset(b);
            H(a);
            H(b);
            CZ(a, b);
            H(a);
            H(b);
            Z(a);
            Z(b);
            CZ(a, b);
            H(a);
            H(b);
        }
        while (Test(a.K == 0 | b.K == 0));
    }

    // The odds of a step depend on the site: an urn of three balls is emptied from 1 ball in 7 draws.
    // expect: tight
    [Pre("2 + 7*6", Cost = 1)]
    public static void EhrenfestUrn(Qubit c, [Dim(4)] Qudit w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K != 0))
        {
            int balls = Measure(w);
            Pick(c, balls / 3.0);
            Measure(c);
            Walk(c, w);
        }
    }

    private static void Pick(Qubit c, double chance)
    {
        Reset(c);
        Tilt(c, chance);
    }

    [Unitary("sqrt(1 - s) - i*sqrt(s)*Y(c)"), Requires("0 <= s && s <= 1")]
    private static partial void Tilt(Qubit c, double s);
}
