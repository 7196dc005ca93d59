using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// False claims about loops that a solver would accept if one of its side conditions were missing.
public static partial class LoopConditions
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

    // The variance grows fourfold in a round, and the walk stays with probability 1/2. The equation's solution is negative.
    // expect: refuted
    [Pre("1000000*q(a)^2"), Post("q(a)^2")]
    public static void WalkOutlastsAStretch(Qubit c, Lattice w, Mode a)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < 3))
        {
            Step(c, w, Math.PI / 2);
            Squeeze(a, -Math.Log(2));
        }
    }

    // expect: exhausted "No invariant was found for the 'while' loop on a, c, w"; see FiniteSystemTests
    [Pre("1000000*q(a)^2"), Post("q(a)^2")]
    public static void LongWalkOutlastsAStretch(Qubit c, Lattice w, Mode a)
    {
        Prepare(w, State.Basis(50));
        while (Test(w.K > 0 & w.K < 100))
        {
            Step(c, w, Math.PI / 2);
            Squeeze(a, -Math.Log(1.1));
        }
    }

    // The same growth, in the generating function of a counter.
    // expect: refuted
    [Pre("1000000"), Post("4^k(v)")]
    public static void WalkOutlastsAnExponential(Qubit c, Lattice w, Lattice v)
    {
        Reset(v);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < 3))
        {
            Step(c, w, Math.PI / 2);
            Shift(v, 1);
        }
    }

    // What the reset feeds to the identity cancels the identity's own share, and each of the two diverges. The mean is 1/2.
    // expect: refuted
    [Pre("0.3 + q(a)^2"), Post("2^k(w)*proj(t, 1) + q(a)^2")]
    public static void DivergentPartsCancel(Qubit c, Qubit t, Lattice w, Mode a)
    {
        Reset(w);
        while (Flip(c) == 1)
        {
            Reset(t);
            Shift(w, 1);
        }
    }

    // The weights of a round are complex for the wave that a shifted mode carries.
    // expect: refuted
    [Pre("1 + cos(q(a))"), Post("1 + cos(q(a))")]
    public static void WalkTurnsAPhase(Qubit c, Lattice w, Mode a)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Step(c, w, 2 * Math.PI / 3);
            ShiftQ(a, 1);
        }
    }

    // Each outcome has a finite cost, but their mean has not.
    // expect: CVQ0302 "at Prepare(a, Basis), an integral over q(a) is not shown to converge"
    [Pre("1000000", Cost = 1)]
    public static void CostHasAPoleInTheOutcome(Qubit c, Mode a)
    {
        Reset(a);
        double x = MeasureQ(a);
        do
        {
            Reset(c);
            Ry(c, x);
        }
        while (Measure(c) == 0);
    }

    // expect: CVQ0302 "at Prepare(a, Thermal), a sum over n(a) is not shown to converge"
    [Pre("1000000"), Post("4^k(w)")]
    public static void PayoffOutgrowsTheCounts(Mode a, Lattice w)
    {
        Prepare(a, State.Thermal(1));
        Reset(w);
        int count = Measure(a);
        while (Test(w.K < count)) Shift(w, 1);
    }

    // The rate of q is -2, which is no pole on the positive axis; that of its square is.
    // expect: refuted
    [Pre("1000000*(1 + q(a)^2)"), Post("(q(a) + 1)^2")]
    public static void InnerLoopAlternates(Qubit c, Qubit d, Mode a)
    {
        while (Flip(d) == 1)
        {
            while (Flip(c) == 1)
            {
                Squeeze(a, -Math.Log(4));
                Rotate(a, Math.PI);
            }
        }
    }

    // A sharp edge has infinite momentum.
    // expect: CVQ0302 "at Test(a), a sharp edge in q(a) meets an unbounded operator"
    [Pre("p(a)^2"), Post("p(a)^2")]
    public static void SharpGuardKicks(Mode a)
    {
        while (Test(a.Q > 0))
        {
            Invariant("p(a)^2");
            ShiftQ(a, -1);
        }
    }

    // expect: refuted
    [Requires("0 <= theta && theta <= pi")]
    [Terminates]
    public static void CoinSticksAtOneEnd(Qubit c, double theta)
    {
        do
        {
            Reset(c);
            Ry(c, theta);
        }
        while (Measure(c) == 1);
    }

    // expect: refuted
    [Requires("pi/2 <= theta && theta <= pi")]
    [Pre("1 + inf*[theta > pi/2] + 1000000", Cost = 1)]
    public static void DriftVanishesAtOneEnd(Qubit c, Lattice w, double theta)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Step(c, w, theta);
    }

    // expect: refuted
    [InfiniteCost]
    public static void OneSiteIsFree(Qubit c, Lattice w)
    {
        while (Test(w.K != 0)) Step(c, w, Math.PI / 2);
    }

    // A martingale that is unbounded is no lower bound, though the walk ends.
    // expect: refuted
    [Pre("[k(w) > 0]/2", Bound = Bound.Lower), Post("[k(w) < 0]")]
    public static void MartingaleOnAHalfLine(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            Invariant("(k(w) + 1)*[k(w) > 0] + [k(w) < 0]");
            Step(c, w, Math.PI / 2);
        }
    }

    // expect: CVQ0302 "No invariant was found for the 'while' loop on c, d, w"
    [Terminates]
    public static void InnerWalkEscapes(Qubit c, Qubit d, Lattice w)
    {
        while (Flip(d) == 1)
        {
            Invariant("1");
            Prepare(w, State.Basis(1));
            while (Test(w.K > 0))
            {
                H(c);
                Walk(c, w);
            }
        }
    }

    // Only the bystander's state 1 pays, but without bound.
    // expect: refuted
    [Pre("1000000"), Post("proj(t, 1)*4^k(w)")]
    public static void BystanderPaysWithoutBound(Qubit c, Qubit t, Lattice w)
    {
        Reset(w);
        while (Flip(c) == 1) Shift(w, 1);
    }

    // expect: refuted
    [Pre("inf*proj(c, 1) + 1000", Cost = 1)]
    public static void TrapIsReachedLater(Qubit c, Qubit d)
    {
        while (Flip(d) == 1) X(c);
        while (Measure(c) == 1) Skip();
    }

    // expect: refuted
    [Pre("1", Bound = Bound.Lower), Post("1")]
    public static void GuardAborts(Qubit c, Mode a)
    {
        while (Counts())
        {
            Loss(a, 0.5);
        }

        bool Counts()
        {
            int photons = Measure(a);
            if (photons == 7) Abort();
            return photons > 0;
        }
    }

    // The start is no longer the prepared photon, so the loop is not confined to it.
    // expect: refuted
    [Pre("6", Cost = 1)]
    public static void StartIsMovedAfterItIsPrepared(Mode a, Mode b)
    {
        Prepare(a, State.Basis(1));
        Swap(a, b);
        while (Test(a.N > 0)) Loss(a, 0.5);
    }

    // expect: refuted
    [InfiniteCost]
    public static void UnreachedLabelsCostNothing(Mode a)
    {
        Prepare(a, State.Basis(2));
        while (Test(a.N > 0)) Loss(a, 0.5);
    }

    // One photon needs 6 steps and two need 22/3; each call has a start of its own.
    // expect: tight
    [Pre("6 + 22/3", Cost = 1)]
    public static void TwoStartsOfOneLoop(Mode a)
    {
        for (int photons = 1; photons <= 2; photons++)
        {
            Prepare(a, State.Basis(photons));
            while (Test(a.N > 0)) Loss(a, 0.5);
        }
    }
}
