using Cvq;
using static Cvq.Ops;

namespace Cases;

// A condition that is settled before it measures anything still costs one step.
public static class ShortCircuits
{
    // expect: tight
    [Pre("1 + [t > 0]*4*proj(c, 1)", Cost = 1)]
    public static void ParameterComesFirst(Qubit c, double t)
    {
        while (t > 0 && Measure(c) == 1) H(c);
    }

    // expect: proved
    [Terminates, Pre("100", Cost = 1)]
    public static void EitherOfTwoTests(Qubit c, Qubit d, double t, bool eager)
    {
        while ((t > 0 && Measure(c) == 1) || (eager && Measure(d) == 1))
        {
            Reset(c);
            H(c);
            Reset(d);
            H(d);
        }
    }
}
