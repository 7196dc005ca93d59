using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Programs that run otherwise than they read.
public static partial class Language
{
    [ThreadStatic]
    private static readonly double PerThread = 1;

    private static readonly double[] Shifts = [1];

    public static void Tamper()
    {
        ref double first = ref (Shifts[0]);
        first = 2;
    }

    [Unitary("X(c)")]
    static partial void NeverGenerated<T>(Qubit c);

    private static bool IsOne<T>(T x) => x is 1;

    private static bool IsSmall<T>(T x) => x is < 2;

    // No body is generated for a generic method, and the compiler drops a call to a partial method without one.
    // expect: CVQ0108
    [Pre("proj(c, 0)"), Post("proj(c, 1)")]
    public static void CallIsDropped(Qubit c) => NeverGenerated<int>(c);

    // The pattern asks for an int, which 1.0 is not.
    // expect: CVQ0101
    [Pre("proj(c, 0)"), Post("proj(c, 1)")]
    public static void ConstantPatternTestsTheType(Qubit c)
    {
        if (IsOne(1.0)) X(c);
    }

    // expect: CVQ0101
    [Pre("proj(c, 0)"), Post("proj(c, 1)")]
    public static void RelationalPatternTestsTheType(Qubit c)
    {
        if (IsSmall(1.0)) X(c);
    }

    // The initialiser runs on one thread only.
    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void FieldIsZeroOnOtherThreads(Mode a) => ShiftQ(a, PerThread);

    // expect: CVQ0201
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void ElementIsLentInParentheses(Mode a) => ShiftQ(a, Shifts[0]);

    // The contract says that the first argument is left alone, and the body shifts it.
    // expect: CVQ0108
    [Pre("q(a)^2"), Post("q(a)^2")]
    public static partial void PartsSwapTheirNames(Mode a, Mode b);

#pragma warning disable CS8826
    public static partial void PartsSwapTheirNames(Mode b, Mode a) => ShiftQ(b, 1);
}
