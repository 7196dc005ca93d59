using Cvq;
using static Cvq.Ops;

namespace Cases;

// Walks whose coin is never reset, so that their paths interfere.
public static partial class CoherentWalks
{
    // The coin interferes, yet the walker moves down by 1 or by 2 whatever it does.
    private static void Descend(Qubit c, Lattice w)
    {
        while (Test(w.K > 0))
        {
            H(c);
            ControlledShift(c, w, -1);
            Shift(w, -1);
        }
    }

    // expect: proved
    [Terminates]
    public static void CoherentDescentEnds(Qubit c, Lattice w) => Descend(c, w);

    // expect: proved
    [Pre("15", Cost = 1)]
    public static void CoherentDescentFromThree(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(3));
        Descend(c, w);
    }

    // expect: proved
    [Pre("0.6"), Post("proj(w, -1)")]
    public static void CoherentDescentOvershoots(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(3));
        Descend(c, w);
    }

    // expect: proved
    [Pre("0.6", Bound = Bound.Lower), Post("1")]
    public static void HadamardWalkOftenReturns(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K != 0))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: exhausted "No invariant was found for the 'while' loop on c, w"; see UnrollingTests
    [Pre("0.64", Bound = Bound.Lower), Post("1")]
    public static void HadamardWalkReturnsNoMoreOften(Qubit c, Lattice w) => HadamardWalkOftenReturns(c, w);

    // expect: proved
    [Pre("0.70712"), Post("proj(w, 0)")]
    public static void LongCoherentCorridor(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < 20))
        {
            H(c);
            Walk(c, w);
        }
    }

    // expect: refuted
    [Pre("0.7071"), Post("proj(w, 0)")]
    public static void LongCoherentCorridorIsNoSafer(Qubit c, Lattice w) => LongCoherentCorridor(c, w);

    // expect: proved
    [Requires("0.1 < theta && theta < 1.5"), Terminates]
    public static void CorridorWithAnyCoherentCoin(Qubit c, Lattice w, double theta)
    {
        while (Test(w.K > 0 & w.K < 3))
        {
            Ry(c, theta);
            Walk(c, w);
        }
    }
}
