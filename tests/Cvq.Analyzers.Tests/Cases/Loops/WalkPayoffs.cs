using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Postconditions that grow, that are infinite, or that read other registers.
public static partial class WalkPayoffs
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

    private static int Tosses(Qubit c, double theta)
    {
        Reset(c);
        Ry(c, theta);
        return Measure(c);
    }

    // expect: tight
    [Pre("k(w)^2*[k(w) <= 0 || k(w) >= 10] + 10*k(w)*[k(w) > 0 && k(w) < 10]"), Post("k(w)^2")]
    public static void Square(Qubit c, Lattice w)
    {
        while (Test(w.K > 0 & w.K < 10)) Step(c, w, Fair, 1, -1);
    }

    // expect: tight
    [Pre("1 + 1023*3/10"), Post("2^k(w)")]
    public static void Exponential(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(3));
        Square(c, w);
    }

    // expect: refuted
    [Pre("1000"), Post("inf*[k(w) == 10]")]
    public static void MayWin(Qubit c, Lattice w) => Exponential(c, w);

    // expect: proved
    [Pre("0"), Post("inf*[k(w) > 10]")]
    public static void NeverOvershoots(Qubit c, Lattice w) => Exponential(c, w);

    // expect: tight
    [Pre("3"), Post("3^k(w)")]
    public static void GivesUp(Qubit c, Lattice w)
    {
        Prepare(w, State.Basis(0));
        while (Tosses(c, Seldom) == 0) Shift(w, 1);
    }

    // expect: refuted
    [Pre("1e30"), Post("4^k(w)")]
    public static void GivesUpTooLate(Qubit c, Lattice w) => GivesUp(c, w);

    // expect: tight
    [Pre("4/5"), Post("[mod(k(w), 2) == 0]")]
    public static void GivesUpOnEven(Qubit c, Lattice w) => GivesUp(c, w);

    // expect: tight
    [Pre("q(m)^2/3"), Post("q(m)^2")]
    public static void Bystander(Qubit c, Lattice w, Mode m)
    {
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0)) Step(c, w, Mostly, 1, -1);
    }

    // expect: tight
    [Pre("q(m)^2 + 1 + 2*abs(k(w)) + inf*[k(w) < 0]", Cost = 1), Post("q(m)^2")]
    public static void BystanderWaits(Lattice w, Mode m)
    {
        while (Test(w.K != 0)) Shift(w, -1);
    }

    // expect: tight
    [Pre("7/10"), Post("proj(c, 1)")]
    public static void LastToss(Qubit c, Lattice w) => Exponential(c, w);

    // expect: tight
    [Pre("3 + 4*21", Cost = 1)]
    public static void CoinResetLast(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(3));
        while (Test(w.K > 0 & w.K < 10))
        {
            H(c);
            Walk(c, w);
            Reset(c);
        }
    }

    // expect: proved
    [Terminates]
    public static void CoinResetLastEnds(Qubit c, Lattice w)
    {
        while (Test(w.K != 0))
        {
            H(c);
            Walk(c, w);
            Reset(c);
        }
    }

    // expect: CVQ0302 "No invariant was found for the 'while' loop on c, w"
    [Terminates]
    public static void CoinTurnedLast(Qubit c, Lattice w)
    {
        while (Test(w.K != 0))
        {
            H(c);
            Walk(c, w);
            Z(c);
        }
    }

    // The mean is 2 and the variance 6.
    // expect: tight
    [Pre("10"), Post("k(t)^2")]
    public static void CountsRounds(Qubit c, Lattice w, Lattice t)
    {
        Reset(t);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Step(c, w, Seldom, 1, -1);
            Shift(t, 1);
        }
    }

    // expect: tight
    [Pre("4 - sqrt(13)"), Post("2^(-k(t))")]
    public static void GeneratingFunction(Qubit c, Lattice w, Lattice t) => CountsRounds(c, w, t);

    // expect: exhausted "No invariant was found for the 'while' loop on c, t, w"; see LeastSolutionTests
    [Pre("1000000"), Post("k(t)^2")]
    public static void CountsForEver(Qubit c, Lattice w, Lattice t)
    {
        Reset(t);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Step(c, w, Fair, 1, -1);
            Shift(t, 1);
        }
    }

    // expect: tight
    [Pre("1/2 + 10"), Post("q(m)^2")]
    public static void KicksAMode(Qubit c, Lattice w, Mode m)
    {
        Reset(m);
        Prepare(w, State.Basis(1));
        while (Test(w.K > 0))
        {
            Step(c, w, Seldom, 1, -1);
            ShiftQ(m, 1);
        }
    }
}
