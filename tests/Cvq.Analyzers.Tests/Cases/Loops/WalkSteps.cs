using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Walks whose steps are not just one up and one down.
public static partial class WalkSteps
{
    private const double Fair = Math.PI / 2, Mostly = Math.PI / 3, Seldom = 2 * Math.PI / 3;

    // Moves by `heads` with probability cos^2(theta/2), and otherwise by `tails`.
    private static void Step(Qubit c, Lattice w, double theta, int heads, int tails)
    {
        Reset(c);
        Ry(c, theta);
        Shift(w, heads);
        ControlledShift(c, w, tails - heads);
    }

    // expect: tight
    [Pre("(sqrt(5) - 1)/2"), Post("1")]
    public static void TwoUpOneDown(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Step(c, w, Fair, 2, -1);
    }

    // expect: refuted
    [Terminates]
    public static void TwoUpOneDownMayEscape(Qubit c, Lattice w) => TwoUpOneDown(c, w);

    // expect: tight
    [Pre("((sqrt(5) - 1)/2)^k(w)*[k(w) > 0] + [k(w) <= 0]", Bound = Bound.Lower), Post("1")]
    public static void TwoUpOneDownFromAnywhere(Qubit c, Lattice w)
    {
        while (Test(w.K > 0)) Step(c, w, Fair, 2, -1);
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void SkewedWithoutDrift(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Step(c, w, Mostly, 1, -3);
        }
    }

    // It ends on -1 or on 0.
    // expect: tight
    [Pre("(sqrt(5) - 1)/2"), Post("[k(w) == -1]")]
    public static void Overshoots(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Step(c, w, Fair, 1, -2);
    }

    // By Wald's identity.
    // expect: tight
    [Pre("2 + 5*(sqrt(5) + 1)", Cost = 1)]
    public static void OvershootIsPaidFor(Qubit c, Lattice w) => Overshoots(c, w);

    // expect: proved
    [Terminates]
    public static void OneUpTwoDown(Qubit c, Lattice w)
    {
        while (Test(w.K > 0)) Step(c, w, Fair, 1, -2);
    }

    // expect: refuted
    [Terminates]
    public static void JumpsOverTheTarget(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(5));
        while (Test(w.K != 0)) Step(c, w, Fair, 1, -2);
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void OneOrTwoEitherWay(Qubit c, Qubit d, Lattice w)
    {
        Prepare(w, State.Basis(3));
        while (Test(w.K != 0))
        {
            Reset(d);
            H(d);
            if (Measure(d) == 0) Step(c, w, Fair, 1, -1);
            else Step(c, w, Fair, 2, -2);
        }
    }

    // expect: tight
    [Pre("1 + 10*k(w)*[k(w) > 0]", Cost = 1)]
    public static void Lazy(Qubit c, Lattice w)
    {
        while (Test(w.K > 0)) Step(c, w, Fair, 0, -1);
    }

    // expect: tight
    [Pre("[mod(k(w), 2) == 0]"), Post("1")]
    public static void OddSitesNeverArrive(Qubit c, Lattice w)
    {
        while (Test(w.K != 0)) Step(c, w, Fair, 2, -2);
    }

    // expect: proved
    [Terminates]
    public static void EvenStart(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(6));
        OddSitesNeverArrive(c, w);
    }

    // expect: refuted
    [Terminates]
    public static void OddStart(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(7));
        OddSitesNeverArrive(c, w);
    }

    // expect: tight
    [Pre("10", Cost = 1)]
    public static void CountsDownByThree(Lattice w)
    {
        Prepare(w, State.Basis(10));
        while (Test(w.K > 0)) Shift(w, -3);
    }

    // expect: proved
    [InfiniteCost]
    public static void CountsPastZero(Lattice w)
    {
        Prepare(w, State.Basis(10));
        while (Test(w.K != 0)) Shift(w, -3);
    }

    // expect: refuted
    [InfiniteCost]
    public static void CountsToZero(Lattice w)
    {
        Prepare(w, State.Basis(9));
        while (Test(w.K != 0)) Shift(w, -3);
    }

    // expect: tight
    [Pre("1/2"), Post("1")]
    public static void TwosAndThreesHitZero(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(5));
        while (Test(w.K != 0)) Step(c, w, Fair, -2, -3);
    }

    // The root 0.5436890126920764 of z^3 + z^2 + z = 1.
    // expect: proved
    [Pre("0.54368901270"), Post("1")]
    public static void ThreeUpOneDown(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Step(c, w, Fair, 3, -1);
    }

    // expect: refuted
    [Pre("0.54368901269"), Post("1")]
    public static void ThreeUpOneDownIsLikelier(Qubit c, Lattice w) => ThreeUpOneDown(c, w);

    // expect: proved
    [Terminates]
    public static void OneUpThreeDown(Qubit c, Lattice w)
    {
        while (Test(w.K > 0)) Step(c, w, Fair, 1, -3);
    }

    // expect: tight
    [Pre("3/8"), Post("[k(w) == -1]")]
    public static void RollsADie(Qubit c, Qubit d, Lattice w)
    {
        Prepare(w, State.Basis(2));
        while (Test(w.K > 0))
        {
            Step(c, w, Fair, -1, -2);
            Step(d, w, Fair, 0, -1);
        }
    }

    // expect: tight
    [Pre("2 - sqrt(3)"), Post("1")]
    public static void MayAbort(Qubit c, Qubit d, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K != 0))
        {
            Reset(d);
            H(d);
            if (Measure(d) == 1) Abort();
            Step(c, w, Fair, 1, -1);
        }
    }

    // expect: proved
    [InfiniteCost]
    public static void AbortingIsDear(Qubit c, Qubit d, Lattice w) => MayAbort(c, d, w);

    // expect: tight
    [Pre("tan(pi/8)^4"), Post("1")]
    public static void IrrationalOdds(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(2));
        while (Test(w.K > 0)) Step(c, w, Math.PI / 4, 1, -1);
    }

    // expect: tight
    [Pre("tan(1/2)^2"), Post("1")]
    public static void TranscendentalOdds(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Step(c, w, 1, 1, -1);
    }

    // expect: tight
    [Pre("1 + 5*k(w)*[k(w) > 0]/cos(1)", Cost = 1)]
    public static void TranscendentalDrift(Qubit c, Lattice w)
    {
        while (Test(w.K > 0)) Step(c, w, 1, -1, 1);
    }
}
