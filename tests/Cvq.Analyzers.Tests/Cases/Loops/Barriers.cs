using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Walks with barriers, and with coins that remember.
public static partial class Barriers
{
    // Goes up with probability cos^2(theta/2).
    private static void Step(Qubit c, Lattice w, double theta)
    {
        Reset(c);
        Ry(c, theta);
        Walk(c, w);
    }

    // Turns round with probability sin^2(theta/2).
    private static void Persist(Qubit c, Lattice w, double theta)
    {
        Ry(c, theta);
        Measure(c);
        Walk(c, w);
    }

    // Reflected at 0 and absorbed at 10: 100 rounds, of which 10 start at the barrier.
    // expect: tight
    [Pre("2 + 100*2 + 10 + 90*3", Cost = 1)]
    public static void ReflectingBarrier(Qubit c, Lattice w)
    {
        Reset(w);
        while (Test(w.K < 10))
        {
            if (Test(w.K == 0)) Shift(w, 1);
            else Step(c, w, Math.PI / 2);
        }
    }

    // A barrier at 0 absorbs half of those that meet it, and sends the others back to 1.
    // expect: proved
    [Terminates, InfiniteCost]
    public static void LeakyBarrier(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        do
        {
            while (Test(w.K > 0)) Step(c, w, Math.PI / 2);
            Step(c, w, Math.PI / 2);
        }
        while (Test(w.K > 0));
    }

    // Uphill, it comes back one time in three, so it is absorbed with probability x = (1 + x)/6.
    // expect: tight
    [Pre("1/5", Bound = Bound.Lower), Post("1")]
    public static void LeakyBarrierUphill(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        do
        {
            while (Test(w.K > 0)) Step(c, w, Math.PI / 3);
            Step(c, w, Math.PI / 2);
        }
        while (Test(w.K > 0));
    }

    // expect: tight
    [Pre("(3^4 - 1)/(3^9 - 1)"), Post("[k(w) >= 5]")]
    public static void RuinAgainstTheOdds(Qubit c, Lattice w)
    {
        Reset(w);
        do Step(c, w, 2 * Math.PI / 3);
        while (Test(w.K > -4 & w.K < 5));
    }

    // A trap pulls the walker towards 0 from both sides.
    // expect: tight
    [Pre("1 + 10*abs(k(w))", Cost = 1)]
    public static void PulledFromBothSides(Qubit c, Lattice w)
    {
        while (Test(w.K != 0)) Step(c, w, Measure(w) > 0 ? 2 * Math.PI / 3 : Math.PI / 3);
    }

    // It stops at the next multiple of 5.
    // expect: tight
    [Pre("2 + 4*2*3", Cost = 1)]
    public static void StopsOnAGrating(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(12));
        while (Measure(w) % 5 != 0) Step(c, w, Math.PI / 2);
    }

    // expect: proved
    [Terminates]
    public static void AlwaysMeetsTheGrating(Qubit c, Lattice w)
    {
        while (Measure(w) % 3 != 0) Step(c, w, Math.PI / 2);
    }

    // The further out, the stronger the pull: it goes down with probability 1 - 1/(4k).
    // expect: proved
    [Terminates]
    public static void PullGrowsWithDistance(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            int site = Measure(w);
            Reset(c);
            if (site > 0) Tilt(c, 1 - (0.25 / site));
            Walk(c, w);
        }
    }

    // expect: proved
    [Pre("1 + 10*k(w)*[k(w) > 0]", Cost = 1)]
    public static void PullWithAnInvariant(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            Invariant("1 + 10*k(w)*[k(w) > 0]");
            int site = Measure(w);
            Reset(c);
            if (site > 0) Tilt(c, 1 - (0.25 / site));
            Walk(c, w);
        }
    }

    // A ratchet: even sites send it down, and odd ones either way. From an even site, two sites take 4 rounds.
    // expect: tight
    [Pre("2 + 3*(2*3 + 2*5)", Cost = 1)]
    public static void Ratchet(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(6));
        while (Test(w.K > 0))
        {
            if (Measure(w) % 2 == 0) Shift(w, -1);
            else Step(c, w, Math.PI / 2);
        }
    }

    // It keeps its direction three times in four. k + Z is a martingale, which is 2 at the start, and -1 or 11 at the end.
    // expect: tight
    [Pre("1/4"), Post("[k(w) == 10]")]
    public static void PersistentRuin(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < 10)) Persist(c, w, Math.PI / 3);
    }

    // expect: proved
    [Requires("goal > 1")]
    [Pre("3/(goal + 2)"), Post("[k(w) >= goal]")]
    public static void PersistentRuinToAnyGoal(Qubit c, Lattice w, int goal)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < goal))
        {
            Invariant("[k(w) >= goal] + [k(w) > 0 && k(w) < goal]*(k(w) + 1 + Z(c) - sqrt(3)*X(c))/(goal + 2)");
            Persist(c, w, Math.PI / 3);
        }
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void PersistentWalkReturns(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Persist(c, w, Math.PI / 3);
    }

    // expect: proved
    [Terminates]
    public static void ZigzagWalkReturnsFromBelow(Qubit c, Lattice w)
    {
        while (Test(w.K < 0)) Persist(c, w, 2 * Math.PI / 3);
    }

    // A lazy walk whose chance of moving depends on the site.
    // expect: proved
    [Terminates, InfiniteCost]
    public static void UnevenLazinessIsNoDrift(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            int site = Measure(w);
            Reset(c);
            if (site > 0) Tilt(c, 0.5 + (0.5 / site));
            if (Measure(c) == 1) Step(c, w, Math.PI / 2);
        }
    }

    // A clock of three beats sends it up once and down twice, but the last step fails half of the time.
    // expect: proved
    [Terminates]
    public static void ClockedDescent(Qubit c, [Dim(3)] Qudit clock, Lattice w)
    {
        while (Test(w.K > 0))
        {
            int beat = Measure(clock);
            Reset(c);
            H(c);
            if (beat == 0) Shift(w, 1);
            else if (beat == 1 || Measure(c) == 1) Shift(w, -1);
            Shift(clock, 1);
        }
    }

    // Kicks of either sign bring a quadrature back below 0.
    // expect: proved
    [Terminates]
    public static void KickedQuadratureReturns(Qubit c, Mode a)
    {
        while (Test(a.Q > 0))
        {
            Reset(c);
            H(c);
            ShiftQ(a, Measure(c) == 1 ? 1 : -1);
        }
    }

    // Going up it turns half of the time, and going down a quarter: a drift of -1/3. Going up is worth 2/3 of a site.
    // expect: tight
    [Pre("3 + 4*3*(5 + 2/3)", Cost = 1)]
    public static void PersistentDescent(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(5));
        while (Test(w.K > 0))
        {
            Ry(c, Measure(c) == 0 ? Math.PI / 2 : Math.PI / 3);
            Walk(c, w);
        }
    }

    // expect: refuted
    [Terminates]
    public static void PersistentAscent(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Ry(c, Measure(c) == 1 ? Math.PI / 2 : Math.PI / 3);
            Walk(c, w);
        }
    }

    // The coin interferes, but the walker never steps down.
    // expect: refuted
    [Terminates]
    public static void CoherentAscent(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            H(c);
            ControlledShift(c, w, 1);
        }
    }

    // A fair walk in a square of side 4 takes 9/2 rounds from the centre.
    // expect: tight
    [Pre("3 + 9/2*7", Cost = 1)]
    public static void LeavesASquare(Qubit c, Lattice x, Lattice y)
    {
        Reset(x);
        Reset(y);
        while (Test(x.K > -2 & x.K < 2 & y.K > -2 & y.K < 2))
        {
            Reset(c);
            H(c);
            if (Measure(c) == 0) Step(c, x, Math.PI / 2);
            else Step(c, y, Math.PI / 2);
        }
    }

    // It goes back to its start one time in four.
    // expect: proved
    [Terminates]
    public static void SearchesWithResetting(Qubit c, Lattice w)
    {
        while (Test(w.K != 0))
        {
            Reset(c);
            Ry(c, Math.PI / 3);
            if (Measure(c) == 1) Prepare(w, State.Basis(3));
            else Step(c, w, Math.PI / 2);
        }
    }

    // expect: tight
    [Requires("pi/2 < theta && theta <= pi")]
    [Pre("1 - 4*k(w)*[k(w) > 0]/cos(theta)", Cost = 1)]
    public static void InvariantForAnyBias(Qubit c, Lattice w, double theta)
    {
        while (Test(w.K > 0))
        {
            Invariant("1 - 4*k(w)*[k(w) > 0]/cos(theta)");
            Step(c, w, theta);
        }
    }

    // expect: CVQ0303
    [Pre("0.3"), Post("1")]
    public static void InvariantWithTheWrongRoot(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Invariant("[k(w) <= 0] + [k(w) > 0]*0.3^k(w)");
            Step(c, w, Math.PI / 3);
        }
    }

    // Each round of the outer countdown runs a walk of 2 + 8*3 steps.
    // expect: tight
    [Pre("1 + 28*k(v)*[k(v) > 0]", Cost = 1)]
    public static void NestedWithInvariants(Qubit c, Lattice v, Lattice w)
    {
        while (Test(v.K > 0))
        {
            Invariant("1 + 28*k(v)*[k(v) > 0]");
            Shift(v, -1);
            Prepare(w, State.Basis(3));
            while (Test(w.K > 0)) Step(c, w, 2 * Math.PI / 3);
        }
    }

    [Unitary("sqrt(1 - s) - i*sqrt(s)*Y(c)"), Requires("0 <= s && s <= 1")]
    private static partial void Tilt(Qubit c, double s);
}
