using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Claims that no invariant at hand proves. Each needs a way to sum a loop that no other case does.
public static class ExactSums
{
    private static int Flip(Qubit c)
    {
        Reset(c);
        H(c);
        return Measure(c);
    }

    // expect: proved
    [Pre("1/3"), Post("1")]
    public static void UphillWithTheCoinResetLast(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Ry(c, Math.PI / 3);
            Walk(c, w);
            Reset(c);
        }
    }

    // expect: proved
    [Pre("1/6"), Post("(1 + X(c))/2")]
    public static void UphillAndThenTheCoinIsRead(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Reset(c);
            Ry(c, Math.PI / 3);
            Walk(c, w);
        }
    }

    // expect: proved
    [Pre("1/3"), Post("1")]
    public static void UphillInThePhotonNumber(Qubit c, Mode a)
    {
        Prepare(a, State.Basis(1));
        while (Test(a.N > 0))
        {
            int n = Measure(a);
            Reset(c);
            Ry(c, Math.PI / 3);
            if (Measure(c) == 0) Prepare(a, State.Basis(n + 1));
            else Prepare(a, State.Basis(Math.Max(n - 1, 0)));
        }
    }

    // expect: proved
    [Pre("2*n(a)/3 + inf*proj(d, 1)"), Post("2*n(a) + inf*proj(d, 1)")]
    public static void DecayBesideAnInfinitePart(Qubit c, Qubit d, Mode a)
    {
        Loss(a, 0.5);
        while (Flip(c) == 1) Loss(a, 0.5);
    }

    // expect: proved
    [Pre("n(a)^7/3"), Post("n(a)^7")]
    public static void DecayOfAHighMoment(Qubit c, Mode a)
    {
        Loss(a, 0.5);
        while (Flip(c) == 1) Loss(a, 0.5);
    }
}
