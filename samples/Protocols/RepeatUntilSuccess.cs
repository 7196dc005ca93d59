using Cvq;
using static Cvq.Ops;

namespace Protocols;

/// <summary>A gate outside Clifford + Toffoli, made by trying until the ancillas herald it.</summary>
public static class RepeatUntilSuccess
{
    /// <summary>
    /// Applies (1 + 2iZ)/√5. An attempt succeeds 5 times in 8 and otherwise leaves the target as it was, so the 12 steps of
    /// an attempt are taken 8/5 times on average.
    /// </summary>
    [Pre("1 - 3/5*X(target) + 4/5*Y(target)", Name = "Turns"), Post("1 + X(target)", Name = "Turns")]
    [Pre("12 * 8/5", Cost = 1, Name = "Steps")]
    [Terminates]
    public static void V3(Qubit a, Qubit b, Qubit target)
    {
        do
        {
            Reset(a);
            Reset(b);
            H(a);
            H(b);
            Toffoli(a, b, target);
            S(target);
            Toffoli(a, b, target);
            Z(target);
            H(a);
            H(b);
        }
        while (Measure(a) + Measure(b) != 0);
    }
}
