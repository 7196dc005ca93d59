using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Threading.Tasks;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Constants whose doubles and exact values fall on two sides of an edge, and calls that do not run the body that is written.
public static partial class Constants
{
    private static readonly double[] Gains = [0.29, 0.5];

    // In C# this is 28.
    // expect: tight
    [Pre("(q(a) + 28)^2"), Post("q(a)^2")]
    public static void Cast(Mode a) => ShiftQ(a, (int)(0.29 * 100));

    // expect: refuted
    [Pre("(q(a) + 29)^2"), Post("q(a)^2")]
    public static void CastOfTheExactNumber(Mode a) => ShiftQ(a, (int)(0.29 * 100));

    // The bound is 7.000000000000001, so there are eight rounds.
    // expect: tight
    [Pre("(q(a) + 8)^2"), Post("q(a)^2")]
    public static void LoopBound(Mode a)
    {
        for (int j = 0; j < 0.07 * 100; j++) ShiftQ(a, 1);
    }

    // expect: tight
    [Requires("k == 7"), Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void BoundOnAParameter(Mode a, int k) => ShiftQ(a, k < 0.07 * 100 ? 1 : 0);

    // expect: tight
    [Pre("1"), Post("proj(c, 1)")]
    public static void BoundInAnEvent(Qubit c, Lattice w)
    {
        Reset(c);
        Prepare(w, State.Basis(7));
        if (Test(w.K < 0.07 * 100)) X(c);
    }

    // expect: tight
    [Pre("(q(a) + 28)^2"), Post("q(a)^2")]
    public static void ChosenByAnOutcome(Mode a) => ShiftQ(a, Math.Floor(Gains[Measure(new Qubit())] * 100));

    // expect: tight
    [Pre("(q(a) + 0.1)^2"), Post("q(a)^2")]
    public static void Remainder(Mode a) => ShiftQ(a, 0.3 % 0.1);

    // expect: refuted
    [Pre("proj(c, 0)"), Post("proj(c, 1)")]
    public static void SquareOfARoot(Qubit c)
    {
        if (Math.Sqrt(2) * Math.Sqrt(2) == 2) X(c);
    }

    // expect: refuted
    [Pre("proj(c, 0)"), Post("proj(c, 1)")]
    public static void SineOfPi(Qubit c)
    {
        if (Math.Sin(Math.PI) == 0) X(c);
    }

    // expect: refuted
    [Pre("proj(c, 0)"), Post("proj(c, 1)")]
    public static void Underflow(Qubit c)
    {
        if (1e-200 * 1e-200 > 0) X(c);
    }

    // expect: tight
    [Pre("(q(a) + 12)^2"), Post("q(a)^2")]
    public static void FarFromAnEdge(Mode a) =>
        ShiftQ(a, (int)Math.Pow(2, 3) + (int)Math.Cos(Math.PI) + (int)Math.Exp(1) + Math.Round(Math.Log(8) / Math.Log(2)));

    // The quotient is 2.9999999999999996 with some libraries, and may be 3 with others.
    // expect: CVQ0201
    [Pre("(q(a) + 3)^2"), Post("q(a)^2")]
    public static void LastBitOfALogarithm(Mode a) => ShiftQ(a, (int)(Math.Log(1000) / Math.Log(10)));

    // expect: CVQ0101
    [Pre("0"), Post("proj(c, 1)")]
    public static void OverflowOfAnIrrational(Qubit c)
    {
        Reset(c);
        int k = (int)Math.Exp(30);
        if (k < 3e9) X(c);
    }

    // expect: CVQ0101
    [Pre("q(a)^2"), Post("q(a)^2")]
    public static void OverflowOfAQuotient(Mode a)
    {
        int least = int.MinValue, divisor = -1;
        ShiftQ(a, least % divisor);
    }

    // Infinity over infinity.
    // expect: CVQ0305 "the limit of 1.8e308 in a double"
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void OverflowOfADouble(Mode a) => ShiftQ(a, Math.Exp(1000) / Math.Exp(1000));

    // The root of -5.6e-17.
    // expect: CVQ0202
    [Pre("q(a)^2"), Post("q(a)^2")]
    public static void RoundedOutOfItsDomain(Mode a) => ShiftQ(a, Math.Sqrt(0.3 - (0.1 + 0.2)));

    // expect: CVQ0202
    [Pre("(q(a) + t)^2"), Post("q(a)^2")]
    public static void DivisorRoundedToZero(Mode a, double t) => ShiftQ(a, t / (1e16 + 1 - 1e16));

    // expect: tight
    [Requires("t > 0"), Pre("q(a)^2"), Post("q(a)^2")]
    public static void UndefinedWhereNoRunComes(Mode a, double t) => ShiftQ(a, t > 0 ? 0 : Math.Sqrt(0.3 - (0.1 + 0.2)));

    // expect: CVQ0101
    [Pre("0"), Post("proj(c, 1)")]
    public static void IteratorIsNeverRead(Qubit c)
    {
        Rounds(0);

        IEnumerable<int> Rounds(int count)
        {
            Reset(c);
            for (int j = 0; j < count; j++) yield return j;
        }
    }

    // expect: proved
    [Pre("0"), Post("proj(c, 1)")]
    public static void IteratorIsOnlyDeclared(Qubit c)
    {
        Reset(c);

        IEnumerable<int> Unused() { yield break; }
    }

    // expect: CVQ0101
    [Pre("0"), Post("proj(c, 1)")]
    public static void LocalFunctionIsAsync(Qubit c)
    {
        _ = Clear();

        async Task Clear() => Reset(c);
    }

    // expect: CVQ0101
    [Pre("0"), Post("proj(c, 1)")]
    public static void LocalFunctionIsConditional(Qubit c)
    {
        Clear(c);

        [Conditional("NEVER")]
        static void Clear(Qubit c) => Reset(c);
    }

    // expect: CVQ0101
    [Pre("0"), Post("proj(c, 1)")]
    public static void DeclarationIsConditional(Qubit c) => Dropped(c);

    [Conditional("NEVER")]
    static partial void Dropped(Qubit c);

    static partial void Dropped(Qubit c) => Reset(c);
}
