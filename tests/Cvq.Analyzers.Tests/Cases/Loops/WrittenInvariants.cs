using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// What a written invariant proves, and which claims answer for it.
public static partial class WrittenInvariants
{
    // expect: tight
    [Pre("1 + 4*proj(c, 1)", Cost = 1)]
    public static void Inductive(Qubit c)
    {
        while (Measure(c) == 1)
        {
            Invariant("1 + 4*proj(c, 1)");
            H(c);
        }
    }

    // expect: CVQ0303
    [Pre("100", Cost = 1)]
    public static void NotInductive(Qubit c)
    {
        while (Measure(c) == 1)
        {
            Invariant("1 + 3*proj(c, 1)");
            H(c);
        }
    }

    // expect: CVQ0303
    [Pre("100", Cost = 1)]
    public static void NotInductiveInADoLoop(Qubit c)
    {
        do
        {
            Invariant("3");
            H(c);
        }
        while (Measure(c) == 1);
    }

    // expect: CVQ0105
    [Terminates]
    public static void MisspeltThoughNotNeeded(Qubit c)
    {
        while (Measure(c) == 1)
        {
            Invariant("1 + 4*proj(d, 1)");
            H(c);
        }
    }

    // expect: tight
    [Pre("1 + 4*proj(c, 1)", Cost = 1)]
    public static void LooserThanThePrecondition(Qubit c)
    {
        while (Measure(c) == 1)
        {
            Invariant("1 + 100*proj(c, 1)");
            H(c);
        }
    }

    // expect: proved
    [Pre("1 + 4*proj(c, 1)", Cost = 1, Name = "cost")]
    [Pre("10", Name = "end"), Post("10*proj(c, 0)", Name = "end")]
    [Terminates]
    public static void MeantForOneClaimOfThree(Qubit c)
    {
        while (Measure(c) == 1)
        {
            Invariant("1 + 4*proj(c, 1)");
            H(c);
        }
    }

    // expect: tight
    [Pre("3 + 12*proj(c, 1)", Cost = 3)]
    public static void CallerPaysMore(Qubit c) => Inductive(c);

    // The kicks depend on the walker's second coordinate, so only the invariants bound this.
    // expect: proved
    [Pre("1 + 8*k(v)*[k(v) > 0]", Cost = 1), Terminates]
    public static void CoherentCoinWithADrift(Qubit c, Lattice v)
    {
        while (Test(v.K > 0))
        {
            Invariant("1 + 8*k(v)*[k(v) > 0]");
            H(c);
            ControlledShift(c, v, -1);
            Shift(v, -1);
        }
    }

    // expect: tight
    [Pre("18", Cost = 1)]
    public static void NestedInvariants(Qubit c, Qubit d)
    {
        do
        {
            Invariant("1 + 18*proj(c, 1)");
            do
            {
                Invariant("13 + 6*proj(d, 1)");
                Reset(d);
                H(d);
            }
            while (Measure(d) == 1);
            Reset(c);
            H(c);
        }
        while (Measure(c) == 1);
    }

    // expect: refuted
    [Pre("1", Bound = Bound.Lower), Post("1")]
    public static void FixedPointOfAnEscapingWalk(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            Invariant("1");
            H(c);
            ControlledShift(c, w, 1);
        }
    }

    // expect: refuted
    [InfiniteCost]
    public static void InfinityIsAnInvariantOfEveryLoop(Qubit c)
    {
        while (Measure(c) == 1)
        {
            Invariant("inf");
            H(c);
        }
    }

    // expect: CVQ0304
    [Post("n(a)")]
    public static void InfersABound(Mode a)
    {
        while (Test(a.N > 2))
        {
            Invariant("n(a)");
            Loss(a, 0.5);
        }
    }

    // expect: CVQ0304
    [Post("q(a)^2")]
    public static void InfersTheWeakest(Qubit c, Mode a)
    {
        while (Measure(c) == 1)
        {
            H(c);
            Loss(a, 0.5);
        }
    }
}
