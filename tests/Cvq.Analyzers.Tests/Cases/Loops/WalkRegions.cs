using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Walks between walls, on unions of intervals, and with rules that depend on the site.
public static partial class WalkRegions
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
    [Pre("(1 - 3^-2)/(1 - 3^-5)"), Post("[k(w) == 5]")]
    public static void BiasedGambler(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(2));
        while (Test(w.K > 0 & w.K < 5)) Step(c, w, Mostly, 1, -1);
    }

    // expect: tight
    [Pre("2 + 10*(5*108/121 - 2)", Cost = 1)]
    public static void BiasedGamblerPlays(Qubit c, Lattice w) => BiasedGambler(c, w);

    // expect: tight
    [Pre("0.6666667"), Post("[k(w) == 1000000]")]
    public static void RichBiasedGambler(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < 1000000)) Step(c, w, Mostly, 1, -1);
    }

    // expect: tight
    [Pre("1050000000002", Cost = 1)]
    public static void RichFairGambler(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(300000));
        while (Test(w.K > 0 & w.K < 1000000)) Step(c, w, Fair, 1, -1);
    }

    // expect: proved
    [Terminates]
    public static void RichAndSkewed(Qubit c, Lattice w)
    {
        while (Test(w.K > 0 & w.K < 1000)) Step(c, w, Fair, 2, -1);
    }

    // expect: tight
    [Pre("1 + 10*(7 - k(w))*[k(w) < 7]", Cost = 1)]
    public static void Climbs(Qubit c, Lattice w)
    {
        while (Test(w.K < 7)) Step(c, w, Mostly, 1, -1);
    }

    // expect: refuted
    [Terminates]
    public static void Slips(Qubit c, Lattice w)
    {
        while (Test(w.K < 7)) Step(c, w, Seldom, 1, -1);
    }

    // expect: tight
    [Pre("1/4"), Post("[k(w) == 14]")]
    public static void TwoIntervals(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(11));
        while (Test((w.K > 0 & w.K < 4) | (w.K > 10 & w.K < 14))) Step(c, w, Fair, 1, -1);
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void Outside(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(-9));
        while (Test(w.K < -3 | w.K > 3)) Step(c, w, Fair, 1, -1);
    }

    // expect: tight
    [Pre("1 + 12*abs(k(w))", Cost = 1)]
    public static void DrawnToTheOrigin(Qubit c, Lattice w)
    {
        while (Test(w.K != 0))
        {
            if (Test(w.K > 0)) Step(c, w, Seldom, 1, -1);
            else Step(c, w, Mostly, 1, -1);
        }
    }

    // expect: tight
    [Pre("3^(-abs(k(w)))"), Post("1")]
    public static void PushedFromTheOrigin(Qubit c, Lattice w)
    {
        while (Test(w.K != 0))
        {
            if (Test(w.K > 0)) Step(c, w, Mostly, 1, -1);
            else Step(c, w, Seldom, 1, -1);
        }
    }

    // 100 rounds, of which 10 are at the wall.
    // expect: tight
    [Pre("2 + 6*100 - 3*10", Cost = 1)]
    public static void Reflects(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(0));
        while (Test(w.K < 10))
        {
            if (Test(w.K <= 0)) Shift(w, 1);
            else Step(c, w, Fair, 1, -1);
        }
    }

    // expect: tight
    [Pre("2 + 5*(2^21 - 2)", Cost = 1)]
    public static void TwentyHeadsInARow(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(0));
        while (Test(w.K < 20))
        {
            Reset(c);
            H(c);
            if (Measure(c) == 0) Shift(w, 1);
            else Reset(w);
        }
    }

    // expect: proved
    [Terminates, InfiniteCost]
    public static void Measured(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(4));
        while (Measure(w) != 0)
        {
            Step(c, w, Fair, 1, -1);
        }
    }

    // expect: tight
    [Pre("2 + 4*300*700", Cost = 1)]
    public static void Ring(Qubit c, [Dim(1000)] Qudit w)
    {
        Prepare(w, State.Basis(300));
        while (Test(w.K != 0))
        {
            Reset(c);
            H(c);
            Walk(c, w);
        }
    }

    // expect: proved
    [Terminates]
    public static void ThereAndBack(Qubit c, Lattice w)
    {
        while (Test(w.K != 0)) Step(c, w, Fair, 1, -1);
        while (Test(w.K != 5)) Step(c, w, Fair, 1, -1);
    }

    // expect: tight
    [Requires("goal > 0")]
    [Pre("1 + 5*k(w)*(goal - k(w))*[k(w) > 0 && k(w) < goal]", Cost = 1)]
    public static void AnyGoal(Qubit c, Lattice w, int goal)
    {
        while (Test(w.K > 0 & w.K < goal)) Step(c, w, Fair, 1, -1);
    }

    // expect: tight
    [Requires("start >= 0 && start <= goal && goal > 0")]
    [Pre("start/goal"), Post("[k(w) == goal]")]
    public static void AnyStart(Qubit c, Lattice w, int start, int goal)
    {
        Prepare(w, State.Basis(start));
        AnyGoal(c, w, goal);
    }

    // expect: proved
    [Terminates]
    public static void AnyTarget(Qubit c, Lattice w, int target)
    {
        while (Test(w.K != target)) Step(c, w, Fair, 1, -1);
    }

    // expect: tight
    [Requires("theta > 2 && theta < 3")]
    [Pre("1 - 5*k(w)*[k(w) > 0]/cos(theta)", Cost = 1)]
    public static void AnyDownhill(Qubit c, Lattice w, double theta)
    {
        while (Test(w.K > 0)) Step(c, w, theta, 1, -1);
    }

    // expect: proved
    [Requires("theta >= pi/2 && theta <= pi")]
    [Terminates]
    public static void NeverUphill(Qubit c, Lattice w, double theta)
    {
        while (Test(w.K > 0)) Step(c, w, theta, 1, -1);
    }

    // expect: refuted
    [Requires("theta >= 1.5 && theta <= pi")]
    [Terminates]
    public static void SometimesUphill(Qubit c, Lattice w, double theta)
    {
        while (Test(w.K > 0)) Step(c, w, theta, 1, -1);
    }

    // expect: tight
    [Requires("theta > 0 && theta < 1.5")]
    [Pre("tan(theta/2)^2"), Post("1")]
    public static void AnyUphill(Qubit c, Lattice w, double theta)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Step(c, w, theta, 1, -1);
    }

    // expect: proved
    [Requires("theta > 0.1 && theta < 3")]
    [Terminates]
    public static void AnyBiasBetweenWalls(Qubit c, Lattice w, double theta)
    {
        while (Test(w.K > 0 & w.K < 1000)) Step(c, w, theta, 1, -1);
    }

    // expect: tight
    [Requires("goal > 3")]
    [Pre("(1 - 3^-3)/(1 - 3^(-goal))"), Post("[k(w) == goal]")]
    public static void BiasedToAnyGoal(Qubit c, Lattice w, int goal)
    {
        Prepare(w, State.Basis(3));
        while (Test(w.K > 0 & w.K < goal)) Step(c, w, Mostly, 1, -1);
    }

    // expect: proved
    [Terminates]
    public static void WalkersMeet(Qubit c, Lattice w, Lattice v)
    {
        while (Test(w.K > v.K))
        {
            Step(c, w, Fair, 1, -1);
            Step(c, v, Fair, 1, -1);
        }
    }

    // expect: tight
    [Pre("1/9"), Post("1")]
    public static void WalkersPart(Qubit c, Lattice w, Lattice v)
    {
        Prepare(w, State.Basis(7));
        Prepare(v, State.Basis(3));
        while (Test(w.K > v.K))
        {
            Step(c, w, Fair, 1, -1);
            Step(c, v, Seldom, 1, -1);
        }
    }
}
