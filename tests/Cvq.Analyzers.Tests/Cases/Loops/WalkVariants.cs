using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Walks with other guards, starts, coins and surroundings.
public static partial class WalkVariants
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    private static void Step(Qubit c, Lattice w, double theta = Math.PI / 2)
    {
        Reset(c);
        Ry(c, theta);
        Walk(c, w);
    }

    // expect: tight
    [Pre("34", Cost = 1)]
    public static void ClimbsFromBelow(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(-4));
        while (Test(w.K < 0)) Step(c, w, Math.PI / 3);
    }

    // expect: tight
    [Pre("3/8", Bound = Bound.Lower), Post("proj(w, 5)")]
    public static void LeavesAnInterval(Qubit c, Lattice w)
    {
        Reset(w);
        do
        {
            Step(c, w);
        }
        while (Test(w.K > -3 & w.K < 5));
    }

    // expect: tight
    [Requires("radius > 0")]
    [Pre("2 + 4*radius^2", Cost = 1)]
    public static void LeavesAnyRadius(Qubit c, Lattice w, int radius)
    {
        Reset(w);
        while (Math.Abs(Measure(w)) < radius) Step(c, w);
    }

    // expect: proved
    [Requires("start != 0")]
    [Terminates, InfiniteCost]
    public static void SymmetricFromAnyStart(Qubit c, Lattice w, int start)
    {
        Prepare(w, State.Basis(start));
        while (Test(w.K != 0)) Step(c, w);
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void ReturnsToTheOrigin(Qubit c, Lattice w)
    {
        Reset(w);
        do
        {
            Step(c, w);
        }
        while (Test(w.K != 0));
    }

    // expect: tight
    [Requires("0 < theta && theta < pi")]
    [Pre("1 - abs(cos(theta))"), Post("1")]
    public static void BiasedWalkReturns(Qubit c, Lattice w, double theta)
    {
        Reset(w);
        do
        {
            Step(c, w, theta);
        }
        while (Test(w.K != 0));
    }

    // expect: tight
    [Pre("42", Cost = 1)]
    public static void WalksInEachRound(Qubit c, Qubit d, Lattice w)
    {
        do
        {
            Prepare(w, State.Basis(2));
            while (Test(w.K > 0)) Step(c, w, 2 * Math.PI / 3);
        }
        while (Flip(d) == 1);
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void SymmetricWalkInEachRound(Qubit c, Qubit d, Lattice w)
    {
        do
        {
            Prepare(w, State.Basis(1));
            while (Test(w.K > 0)) Step(c, w);
        }
        while (Flip(d) == 1);
    }

    // A game costs 15 steps, and one in four is won.
    // expect: tight
    [Pre("60", Cost = 1)]
    public static void RetriesTheGamble(Qubit c, Lattice w)
    {
        do
        {
            Prepare(w, State.Basis(1));
            while (Test(w.K > 0 & w.K < 4)) Step(c, w);
        }
        while (Test(w.K == 0));
    }

    // expect: tight
    [Pre("1 + 20*k(w)*[k(w) > 0]", Cost = 1)]
    public static void EachStepWaitsForACoin(Qubit c, Qubit d, Lattice w)
    {
        while (Test(w.K > 0))
        {
            while (Flip(d) == 1)
            {
            }
            Step(c, w, 2 * Math.PI / 3);
        }
    }

    // expect: tight
    [Pre("69/2", Cost = 1)]
    public static void LeavesASquare(Qubit c, Lattice x, Lattice y)
    {
        Reset(x);
        Reset(y);
        while (Test(x.K > -2 & x.K < 2 & y.K > -2 & y.K < 2)) Step(c, Flip(c) == 0 ? x : y);
    }

    // expect: tight
    [Pre("26", Cost = 1)]
    public static void StopsAtAMultipleOfFive(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(2));
        while (Test(w.K % 5 != 0)) Step(c, w);
    }

    // expect: tight
    [Pre("3/4"), Post("proj(w, 0)")]
    public static void WatchedCorridorOnTheLattice(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Measure(w) % 4 != 0)
        {
            H(c);
            Walk(c, w);
        }
    }

    // Reading the position at each step leaves the coin in a basis state, so each step is fair.
    // expect: proved
    [Terminates, InfiniteCost]
    public static void WatchedWalkComesHome(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Measure(w) != 0)
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void MeasuredCoinComesHome(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K != 0))
        {
            H(c);
            Walk(c, w);
            Measure(c);
        }
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void CoinMeasuredBeforeTheStep(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K != 0))
        {
            H(c);
            Shift(w, Measure(c) == 0 ? 1 : -1);
        }
    }

    // It keeps its direction three times in four.
    // expect: tight
    [Pre("1/2"), Post("proj(w, 4)")]
    public static void PersistentWalkInACorridor(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < 4))
        {
            Ry(c, Math.PI / 3);
            Measure(c);
            Walk(c, w);
        }
    }

    // expect: tight
    [Pre("42", Cost = 1)]
    public static void BetweenTwoSites(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(2));
        while (Test(w.K != 0 & w.K != 7)) Step(c, w);
    }

    // expect: tight
    [Pre("7/10"), Post("proj(w, 0)")]
    public static void CoherentWalkBetweenTwoSites(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K != 0 & w.K != 4))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: tight
    [Requires("pi/2 < theta && theta <= pi")]
    [Pre("1 - 4*k(w)*[k(w) > 0]/cos(theta)", Cost = 1)]
    public static void InvariantWithAnyCoin(Qubit c, Lattice w, double theta)
    {
        while (Test(w.K > 0))
        {
            Invariant("1 - 4*k(w)*[k(w) > 0]/cos(theta)");
            Step(c, w, theta);
        }
    }

    // expect: tight
    [Pre("[k(w) <= 0] + [k(w) > 0]*(1/3)^k(w)"), Post("1")]
    public static void ExponentialInvariant(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            Invariant("[k(w) <= 0] + [k(w) > 0]*(1/3)^k(w)");
            Step(c, w, Math.PI / 3);
        }
    }

    // expect: CVQ0303
    [Pre("1 + 8*k(w)*[k(w) > 0]", Cost = 1)]
    public static void InvariantForgetsTheLastTest(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            Invariant("8*k(w)*[k(w) > 0]");
            Step(c, w, 2 * Math.PI / 3);
        }
    }

    // expect: tight
    [Requires("0 < start && start < goal")]
    [Pre("start/goal", Bound = Bound.Lower), Post("[k(w) == goal]")]
    public static void WinsAnyGame(Qubit c, Lattice w, int start, int goal)
    {
        Prepare(w, State.Basis(start));
        while (Test(w.K > 0 & w.K < goal)) Step(c, w);
    }

    // expect: tight
    [Pre("3 + 2*n(a)", Cost = 1)]
    public static void CountsDownTheOutcome(Mode a, Lattice w)
    {
        Prepare(w, State.Basis(Measure(a)));
        while (Test(w.K > 0)) Shift(w, -1);
    }

    // expect: tight
    [Pre("k(w)^2 + 1"), Post("k(w)^2")]
    public static void SpreadAtARandomTime(Qubit c, Qubit d, Lattice w)
    {
        while (Flip(d) == 1) Step(c, w);
    }

    // The generating function of the time to leave, at 1/2.
    // expect: tight
    [Pre("n(a)/2"), Post("n(a)")]
    public static void WalkDampsAMode(Qubit c, Lattice w, Mode a)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < 2))
        {
            Step(c, w);
            Loss(a, 0.5);
        }
    }

    // expect: tight
    [Pre("(2 - sqrt(3))*n(a)"), Post("n(a)")]
    public static void DescentDampsAMode(Qubit c, Lattice w, Mode a)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Step(c, w);
            Loss(a, 0.5);
        }
    }

    // expect: proved
    [Terminates]
    public static void PlaneWalkDriftsOut(Qubit c, Lattice x, Lattice y)
    {
        while (Test(x.K > 0 & y.K > 0))
        {
            Step(c, x, 2 * Math.PI / 3);
            Step(c, y);
        }
    }
}
