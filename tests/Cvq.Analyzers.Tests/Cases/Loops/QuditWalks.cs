using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Walks around a ring.
public static partial class QuditWalks
{
    // expect: tight
    [Pre("21", Cost = 1)]
    public static void RingOfFive(Qubit c, [Dim(5)] Qudit w)
    {
        Reset(c);
        Reset(w);
        while (Test(w.K != 2))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: tight
    [Pre("111", Cost = 1)]
    public static void RingOfTwelve(Qubit c, [Dim(12)] Qudit w)
    {
        Reset(c);
        Reset(w);
        while (Test(w.K != 6))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: tight
    [Pre("21", Cost = 1)]
    public static void RingOfSevenWithABiasedCoin(Qubit c, [Dim(7)] Qudit w)
    {
        Reset(c);
        Reset(w);
        while (Test(w.K != 3))
        {
            Ry(c, Math.PI / 3);
            Walk(c, w);
        }
    }

    // expect: tight
    [Pre("7/11", Bound = Bound.Lower), Post("proj(w, 7)")]
    public static void CorridorOfSeven(Qubit c, [Dim(12)] Qudit w)
    {
        Reset(c);
        Prepare(w, State.Basis(3));
        while (Test(w.K != 0 & w.K != 7))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: proved
    [Terminates]
    public static void OddRingIsAlwaysLeft(Qubit c, [Dim(9)] Qudit w)
    {
        while (Test(w.K != 0))
        {
            H(c);
            Walk(c, w);
        }
    }
}
