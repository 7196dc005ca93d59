using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Loops whose parts interfere, diverge or nest in ways that invite a false proof.
public static partial class HardLoops
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    // The terms grow as (-2)^n and 2^n: the equation has a solution, and the sum is infinite.
    // expect: refuted
    [Pre("1000000 * (1 + n(a))"), Post("(q(a) + 1)^2")]
    public static void AlternatingGrowth(Qubit c, Mode a)
    {
        while (Flip(c) == 1)
        {
            Squeeze(a, -Math.Log(4));
            Rotate(a, Math.PI);
        }
    }

    // Each loop converges on its own, and the two together do not.
    // expect: refuted
    [Pre("1000000 * q(a)^2"), Post("q(a)^2")]
    public static void NestedStretchDiverges(Qubit c, Qubit d, Mode a)
    {
        while (Flip(c) == 1)
        {
            while (Flip(d) == 1) Squeeze(a, -Math.Log(1.25));
        }
    }

    // expect: refuted
    [Pre("1000000 * q(a)^2"), Post("q(a)^2")]
    public static void InnerLoopDiverges(Qubit c, Qubit d, Mode a)
    {
        while (Flip(c) == 1)
        {
            while (Flip(d) == 1) Squeeze(a, -Math.Log(2));
        }
    }

    // expect: tight
    [Pre("q(a)^2 + inf*proj(d, 1)"), Post("q(a)^2")]
    public static void DivergesOnlyUnderAControl(Qubit c, Qubit d, Mode a)
    {
        while (Flip(c) == 1)
        {
            if (Measure(d) == 1) Squeeze(a, -Math.Log(2));
        }
    }

    // expect: refuted
    [Pre("1000000 * (1 + n(a))"), Post("n(a)")]
    public static void StretchAndShearDiverge(Qubit c, Mode a)
    {
        while (Flip(c) == 1)
        {
            Shear(a, 1);
            Fourier(a);
            Shear(a, -1);
            Fourier(a);
        }
    }

    // expect: tight
    [Pre("n(a)*proj(c, 0)"), Post("n(a)")]
    public static void EndlessGrowthLeavesNoOutput(Qubit c, Mode a)
    {
        while (Measure(c) == 1) Squeeze(a, 1);
    }

    // expect: refuted
    [Pre("1000000 * (1 + n(a))^2"), Post("n(a)")]
    public static void DegreeDoubles(Qubit c, Mode a)
    {
        while (Flip(c) == 1)
        {
            Cubic(a, 1);
            Fourier(a);
        }
    }

    // expect: tight
    [Pre("n(a)"), Post("n(a)")]
    public static void KerrKeepsTheEnergy(Qubit c, Mode a)
    {
        while (Flip(c) == 1) Kerr(a, 0.3);
    }

    // expect: tight
    [Pre("1 + 4*proj(c, 1) + inf*proj(c, 1)*proj(d, 1)", Cost = 1)]
    public static void InnerLoopMayStick(Qubit c, Qubit d)
    {
        while (Measure(c) == 1)
        {
            while (Measure(d) == 1) Skip();
            Reset(c);
            Skip();
        }
    }

    // expect: refuted
    [Terminates]
    public static void InnerLoopSticksLater(Qubit c, Qubit d)
    {
        Reset(d);
        while (Flip(c) == 1)
        {
            while (Measure(d) == 1) Skip();
            X(d);
        }
    }

    // expect: proved
    [InfiniteCost]
    public static void Forever(Qubit c)
    {
        while (true) H(c);
    }

    // expect: tight
    [Pre("1", Cost = 1)]
    public static void Never(Qubit c)
    {
        while (1 > Math.Sqrt(2)) H(c);
    }

    // expect: tight
    [Pre("1 + inf*[x > 0]", Cost = 1)]
    public static void ClassicalCondition(Qubit c, double x)
    {
        while (x > 0) H(c);
    }

    // expect: proved
    [InfiniteCost]
    public static void RareOutcomeAborts(Qubit c, Mode a)
    {
        Prepare(a, State.Thermal(1));
        int photons = Measure(a);
        do
        {
            Reset(c);
            H(c);
            if (photons > 5) Abort();
        }
        while (Measure(c) == 1);
    }

    // expect: tight
    [Pre("3 + 3 + 1/2", Cost = 1)]
    public static void LoopInABranch(Qubit c, Qubit d)
    {
        if (Flip(d) == 1)
        {
            while (Flip(c) == 1) { }
        }
        else
        {
            Skip();
        }
    }

    // expect: tight
    [Pre("30", Cost = 1)]
    public static void LoopInAFor(Qubit c)
    {
        for (int j = 0; j < 5; j++)
        {
            while (Flip(c) == 1) { }
        }
    }

    // expect: tight
    [Pre("3/2 * 7", Cost = 1)]
    public static void LoopInAGuard(Qubit c, Qubit d)
    {
        int Slow()
        {
            while (Flip(c) == 1) { }
            return Measure(d);
        }

        while (Slow() == 2) Skip();
        if (Flip(d) == 1) Skip();
    }

    // expect: tight
    [Pre("(1 + cos(phi)*X(t) - sin(phi)*Y(t))/2"), Post("(1 + X(t))/2")]
    public static void RetriesWithAFreshAncilla(Qubit t, double phi)
    {
        int Attempt()
        {
            var a = new Qubit();
            H(a);
            return Measure(a);
        }

        while (Attempt() == 1) { }
        Rz(t, phi);
    }

    // expect: proved
    [Terminates]
    public static void TwoWalkersMeet(Qubit c, Lattice v, Lattice w)
    {
        while (Test(v.K > w.K))
        {
            if (Flip(c) == 1) Shift(v, -1);
            else Shift(w, 1);
        }
    }

    // expect: tight
    [Pre("53", Cost = 1)]
    public static void TwoWalkersMeetInTenRounds(Qubit c, Lattice v, Lattice w)
    {
        Prepare(v, State.Basis(10));
        Reset(w);
        TwoWalkersMeet(c, v, w);
    }

    // expect: refuted
    [Terminates]
    public static void TwoWalkersPart(Qubit c, Lattice v, Lattice w)
    {
        while (Test(v.K > w.K))
        {
            if (Flip(c) == 1) Shift(v, 2);
            else Shift(w, 1);
        }
    }

    // expect: tight
    [Pre("2/3"), Post("(1 + parity(a))/2")]
    public static void ParityAfterRandomLoss(Qubit c, Mode a)
    {
        Prepare(a, State.Basis(1));
        do Loss(a, 0.5);
        while (Flip(c) == 1);
    }

    // expect: proved
    [Terminates]
    public static void PumpsUntilItClicks(Mode a)
    {
        while (Test(a.N == 0)) Displace(a, 0.5, 0);
    }

    // expect: proved
    [Terminates]
    public static void PumpsPastThreePhotons(Mode a)
    {
        while (Test(a.N < 3)) Displace(a, 0.5, 0);
    }

    // expect: proved
    [Terminates]
    public static void HeterodynesUntilInsideABox(Mode a)
    {
        bool Outside()
        {
            var (re, im) = Heterodyne(a);
            return Math.Abs(re) > 1;
        }

        do Reset(a);
        while (Outside());
    }

    // expect: tight
    [Pre("1/4"), Post("q(a)^2")]
    public static void FeedbackFromASqueezedState(Qubit c, Mode a)
    {
        Prepare(a, State.Squeezed(Math.Log(4.0 / 3) / 2));
        while (Flip(c) == 1) ShiftQ(a, -Homodyne(a, 0.5) / 2);
    }

    // expect: proved
    [Terminates]
    public static void GuessesUntilFound([Count(3)] Qubit[] x)
    {
        while (Test(x[0].K == 0 | x[1].K == 0 | x[2].K == 0))
        {
            foreach (var bit in x) Reset(bit);
            foreach (var bit in x) H(bit);
        }
    }
}
