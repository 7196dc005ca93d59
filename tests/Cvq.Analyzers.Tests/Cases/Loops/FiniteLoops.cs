using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Classical benchmarks with qubits for coins, and other loops over finitely many states.
public static partial class FiniteLoops
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    // 25/3 draws of 8 steps, after 5 steps of which one is the first test.
    // expect: tight
    [Pre("5 + 8 * 25/3", Cost = 1)]
    public static void CouponCollector(Qubit c, [Count(4)] Qubit[] held)
    {
        foreach (var coupon in held) Reset(coupon);
        while (Test(held[0].K == 0 | held[1].K == 0 | held[2].K == 0 | held[3].K == 0))
        {
            int drawn = 2 * Flip(c) + Flip(c);
            for (int j = 0; j < 4; j++)
            {
                if (drawn == j) Prepare(held[j], State.Basis(1));
            }
        }
    }

    // Nodes 0 to 6 are those of the tree, and 7 to 12 are the faces.
    private static void Die(Qubit c, Qudit node)
    {
        Reset(node);
        while (Test(node.K < 7))
        {
            int at = Measure(node), bit = Flip(c);
            if (at < 3) Prepare(node, State.Basis(2 * at + 1 + bit));
            else if (at == 3) Prepare(node, State.Basis(bit == 0 ? 1 : 7));
            else if (at == 6) Prepare(node, State.Basis(bit == 0 ? 12 : 2));
            else Prepare(node, State.Basis(at == 4 ? 8 + bit : 10 + bit));
        }
    }

    // 11/3 flips, in rounds of 6 steps.
    // expect: tight
    [Pre("2 + 6 * 11/3", Cost = 1)]
    public static void KnuthYaoDie(Qubit c, [Dim(13)] Qudit node) => Die(c, node);

    // expect: tight
    [Pre("1/6", Bound = Bound.Lower), Post("proj(node, 9)")]
    public static void KnuthYaoDieIsFair(Qubit c, [Dim(13)] Qudit node) => Die(c, node);

    // Up with probability 3/4, from 2, to reach 5 before 0.
    // expect: tight
    [Pre("(1 - 1/9) / (1 - 1/243)"), Post("proj(w, 5)")]
    public static void BiasedRuin(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(2));
        while (Test(w.K > 0 & w.K < 5))
        {
            Reset(c);
            Ry(c, Math.PI / 3);
            Walk(c, w);
        }
    }

    // expect: tight
    [Requires("0 < theta && theta < 3")]
    [Pre("cos(theta/2)^4 / (1 - cos(theta/2)^2 * sin(theta/2)^2)"), Post("proj(w, 3)")]
    public static void RuinWithAnyCoin(Qubit c, [Dim(4)] Qudit w, double theta)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < 3))
        {
            Reset(c);
            Ry(c, theta);
            Walk(c, w);
        }
    }

    // At theta = pi the coin always shows 1.
    // expect: refuted
    [Terminates]
    public static void AnyCoinMayStick(Qubit c, double theta)
    {
        do
        {
            Reset(c);
            Ry(c, theta);
        }
        while (Measure(c) == 1);
    }

    // expect: proved
    [Requires("0 < theta && theta < 3"), Terminates]
    public static void TurnedCoinEnds(Qubit c, double theta)
    {
        while (Measure(c) == 1) Rx(c, theta);
    }

    // The singlet never leaves, though each basis state may.
    private static void Watch(Qubit a, Qubit b)
    {
        while (Test(a.K == 0 | b.K == 0))
        {
            H(a);
            H(b);
        }
    }

    // expect: refuted
    [Terminates]
    public static void DarkStateNeverLeaves(Qubit a, Qubit b) => Watch(a, b);

    // expect: tight
    [Pre("1 - (1 - X(a)*X(b) - Y(a)*Y(b) - Z(a)*Z(b))/4"), Post("1")]
    public static void EndsOffTheDarkStates(Qubit a, Qubit b)
    {
        while (Test(a.K == 0 | b.K == 0))
        {
            H(a);
            H(b);
            S(a);
            S(b);
        }
    }

    // expect: proved
    [Terminates]
    public static void BrightStateLeaves(Qubit a, Qubit b)
    {
        Reset(a);
        Reset(b);
        EndsOffTheDarkStates(a, b);
    }

    // expect: proved
    [InfiniteCost]
    public static void OverlapWithADarkStateCostsInfinity(Qubit a, Qubit b)
    {
        Reset(a);
        Prepare(b, State.Basis(1));
        Watch(a, b);
    }

    // expect: tight
    [Pre("2 + 2*3 + inf*[k(w) == 1 || k(w) == 3 || k(w) == 5 || k(w) == 7] - 7*proj(w, 0) - proj(w, 2) - 3*proj(w, 4) - 5*proj(w, 6)", Cost = 1)]
    public static void OddSitesAreTrapped([Dim(8)] Qudit w)
    {
        while (Test(w.K != 0)) Shift(w, 2);
    }

    // expect: tight
    [Pre("2 + 4*proj(c, 1) + inf*proj(d, 1)", Cost = 1)]
    public static void InfinityPassesThroughALoop(Qubit c, Qubit d)
    {
        while (Measure(c) == 1) H(c);
        while (Measure(d) == 1) Skip();
    }

    // expect: proved
    [InfiniteCost]
    public static void AbortInTheBodyCostsInfinity(Qubit c, Qubit d)
    {
        while (Flip(c) == 1)
        {
            if (Flip(d) == 1) Abort();
        }
    }

    // expect: tight
    [Pre("2/3", Bound = Bound.Lower), Post("1")]
    public static void AbortInTheBodyLosesProbability(Qubit c, Qubit d) => AbortInTheBodyCostsInfinity(c, d);

    // expect: tight
    [Pre("3 + (6 + 12)/2 + 1/2", Cost = 1)]
    public static void CoinDependsOnAnOutcome(Qubit c, Qubit d)
    {
        int x = Flip(d);
        do
        {
            Reset(c);
            Ry(c, x == 0 ? Math.PI / 2 : 2 * Math.PI / 3);
        }
        while (Measure(c) == 1);
        if (x == 1) Skip();
    }

    // expect: tight
    [Pre("1 + 4*proj(c, 1)*[retry]", Cost = 1)]
    public static void ConditionOnAParameter(Qubit c, bool retry)
    {
        while (Measure(c) == 1 && retry) H(c);
    }

    // expect: tight
    [Pre("42", Cost = 1)]
    public static void NestedThreeDeep(Qubit a, Qubit b, Qubit c)
    {
        do
        {
            do
            {
                while (Flip(a) == 1) { }
            }
            while (Flip(b) == 1);
        }
        while (Flip(c) == 1);
    }

    // expect: tight
    [Pre("1 + Z(t)/2"), Post("1 + Z(t)")]
    public static void InnerLoopTurnsTheTarget(Qubit a, Qubit b, Qubit t)
    {
        while (Flip(a) == 1)
        {
            X(t);
            while (Flip(b) == 1) X(t);
            if (Flip(b) == 1) X(t);
        }
    }

    // expect: tight
    [Pre("1 + 2*6", Cost = 1)]
    public static void InnerLoopOnTheLattice(Qubit c, Qubit d, Lattice w)
    {
        Reset(d);
        do
        {
            Prepare(w, State.Basis(1));
            while (Test(w.K > 0)) Shift(w, -1);
            H(d);
        }
        while (Measure(d) == 1);
    }

    // expect: tight
    [Pre("48", Cost = 1)]
    public static void RingOfSixteen(Qubit c, [Dim(16)] Qudit w)
    {
        Reset(c);
        Reset(w);
        while (Test(w.K != 1))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: proved
    [Pre("96.001", Cost = 1)]
    public static void LargeRing(Qubit c, [Dim(32)] Qudit w)
    {
        Reset(c);
        Reset(w);
        while (Test(w.K != 1))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: refuted
    [Pre("95.9999", Cost = 1)]
    public static void LargeRingIsNoQuicker(Qubit c, [Dim(32)] Qudit w) => LargeRing(c, w);

    // expect: proved
    [Terminates, Pre("1000", Cost = 1)]
    public static void RingWithAnIrrationalCoin(Qubit c, [Dim(6)] Qudit w)
    {
        while (Test(w.K != 0))
        {
            Ry(c, 1.3);
            Walk(c, w);
        }
    }

    // expect: proved
    [Terminates]
    public static void CoherentCorridorOnTheLattice(Qubit c, Lattice w)
    {
        while (Test(w.K > 0 & w.K < 9))
        {
            H(c);
            Walk(c, w);
        }
    }
}
