using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// The solution has irrational roots to the power of a parameter. It is checked against its equation all the same.
public static class SymbolicRuin
{
    // At least 1 - tan(1/2)^2 = 0.7016.
    // expect: proved
    [Requires("N > 1"), Pre("0.7", Bound = Bound.Lower), Post("[k(w) == N]")]
    public static void TiltedCoin(Qubit c, Lattice w, int N)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < N))
        {
            Reset(c);
            Ry(c, 1);
            Walk(c, w);
        }
    }

    // The divisor is a determinant, which is not 0 because the solution is unique.
    // expect: proved
    [Requires("N > 3"), Pre("0.3", Bound = Bound.Lower), Post("[k(w) >= N]")]
    public static void TwoUpOneDown(Qubit c, Lattice w, int N)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0 & w.K < N))
        {
            Reset(c);
            H(c);
            Shift(w, Measure(c) == 1 ? 2 : -1);
        }
    }
}
