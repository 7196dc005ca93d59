using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// False claims about loops that depend on where they stand: after other steps, in a callee, or in another loop.
public static partial class LoopContexts
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    private static void Drain(Mode a)
    {
        while (Test(a.N > 0)) Loss(a, 0.5);
    }

    // The sum over a few labels is given as infinite on the others, which is no lower bound where the second call starts.
    // expect: refuted
    [InfiniteCost]
    public static void CalleeStartsTwice(Mode a, Mode b)
    {
        Prepare(a, State.Basis(1));
        Drain(a);
        Swap(a, b);
        Drain(a);
    }

    // expect: exhausted "No invariant was found for the 'do' loop on a, c"; see InvariantSubspaceTests
    [InfiniteCost]
    public static void OuterLoopSkipsThePreparation(Qubit c, Mode a)
    {
        Prepare(a, State.Basis(1));
        do
        {
            Drain(a);
            Prepare(a, State.Basis(3));
        }
        while (Flip(c) == 1);
    }

    // expect: refuted
    [InfiniteCost]
    public static void BranchRaisesThePreparedLabel(Qubit c, Mode a)
    {
        Prepare(a, State.Basis(1));
        if (Flip(c) == 1) Prepare(a, State.Basis(2));
        while (Test(a.N > 0)) Loss(a, 0.5);
    }

    // expect: refuted
    [InfiniteCost]
    public static void GuardRaisesThePreparedLabel(Qubit c, Mode a)
    {
        bool Refills()
        {
            if (Flip(c) == 1) Prepare(a, State.Basis(2));
            return Test(a.N > 0);
        }

        Prepare(a, State.Basis(0));
        while (Refills()) Loss(a, 0.5);
    }

    // Another claim's precondition is tried as an invariant. Its infinite part is not positive, and has the mean 0 at the start.
    // expect: exhausted "No invariant was found for the 'while' loop on c, w"; see ParkInductionTests
    [Pre("inf*Z(d)", Name = "odd", Cost = 1), Pre("1000", Cost = 1)]
    public static void SiblingIsNoPredicate(Qubit c, Qubit d, Lattice w)
    {
        Reset(d);
        H(d);
        while (Test(w.K != 0))
        {
            H(c);
            Walk(c, w);
        }
    }

    // The invariant is a fixed point of finite mean in every round, but it does not fade: the walker is not paid for leaving.
    // expect: refuted
    [Pre("[k(w) > 0]", Bound = Bound.Lower), Post("[k(w) < 0]")]
    public static void UnboundedFloorWithAMemory(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            Invariant("[k(w) < 0] + [k(w) > 0]*(k(w) + 1 + Z(c) - sqrt(3)*X(c))");
            Ry(c, Math.PI / 3);
            Measure(c);
            Walk(c, w);
        }
    }

    // The callee's invariant has no value at the argument that it is given.
    // expect: CVQ0105
    [Pre("1000", Cost = 1)]
    public static void InvariantDividesByZero(Mode a) => DrainAtRate(a, 1);

    // The inner loop never ends on one state, so the outer one's rounds fade without an output.
    // expect: refuted
    [Terminates]
    public static void InnerLoopSwallowsAWalkWithoutDrift(Qubit c, Qubit d, Lattice w)
    {
        while (Test(w.K > 0))
        {
            while (Measure(d) == 1) Skip();
            Ry(c, Math.PI / 3);
            Measure(c);
            Walk(c, w);
        }
    }

    // The tap's ancilla is the postcondition's concern too: it holds a photon after every click.
    // expect: refuted
    [Pre("0.99"), Post("n(b)")]
    public static void TapLeavesItsClick(Mode a, Mode b)
    {
        Prepare(a, State.Basis(1));
        do
        {
            Reset(b);
            Beamsplitter(a, b, Math.PI / 6);
        }
        while (Measure(b) == 0);
    }

    // A tap that keeps the photon number still turns a qubit in each round.
    // expect: refuted
    [Pre("proj(t, 1)*proj(a, 1)", Bound = Bound.Lower), Post("proj(t, 1)")]
    public static void TapTurnsABystander(Qubit t, Mode a, Mode b)
    {
        do
        {
            X(t);
            Reset(b);
            Beamsplitter(a, b, Math.PI / 6);
        }
        while (Measure(b) == 0);
    }

    // The mean photon number is kept, and the number is not: 1 goes to 0 or 2, where it stays.
    // expect: refuted
    [Pre("proj(a, 1)", Bound = Bound.Lower), Post("[n(a) == 1]")]
    public static void RoundKeepsOnlyTheMean(Qubit c, Mode a)
    {
        while (Test(a.N == 1) && Flip(c) == 1) Prepare(a, State.Basis(2 * Flip(c)));
    }

    // At x = 0 the condition never holds, and the cost is finite.
    // expect: exhausted "What is left to show is"; see MartingaleTests
    [Requires("x >= 0"), InfiniteCost]
    public static void WalkWithoutDriftMayNotStart(Qubit c, Lattice w, double x)
    {
        Prepare(w, State.Basis(2));
        while (x > 0 && Test(w.K > 0))
        {
            Ry(c, Math.PI / 3);
            Measure(c);
            Walk(c, w);
        }
    }

    // A drift of one part in a million is a drift.
    // expect: CVQ0302 "No invariant was found for the 'while' loop on c, w"
    [Terminates]
    public static void TinyDriftAway(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            Ry(c, Measure(c) == 1 ? 1.000001 : 1);
            Walk(c, w);
        }
    }

    // expect: refuted
    [InfiniteCost]
    public static void TinyDriftHome(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(2));
        while (Test(w.K > 0))
        {
            Ry(c, Measure(c) == 0 ? 1.000001 : 1);
            Walk(c, w);
        }
    }

    private static void DrainAtRate(Mode a, double t)
    {
        while (Test(a.N > 0))
        {
            Invariant("1 + 2*n(a)/(1 - t)");
            Loss(a, t);
        }
    }
}
