using Cvq.Algebra.Scalars;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>The algebra of a†^j·f(n)·a^k, where j or k is 0. It needs only a·f(n) = f(n + 1)·a and a†a = n.</summary>
internal static class Ladder
{
    public static IEnumerable<(Scalar Left, Scalar Right)> Multiply(Scalar left, Scalar right, Register mode)
    {
        var (n, step) = (Coordinate.Label(mode), Coordinate.Step(mode));
        foreach (var (first, f) in left.ByPowersOf(step))
        {
            foreach (var (second, g) in right.ByPowersOf(step))
            {
                // In the middle, a^k·a†^l = a†^up·(n + top)(n + top − 1)⋯·a^down, and up or down is 0.
                var (k, l) = (Math.Max(-first, 0), Math.Max(second, 0));
                var (up, down) = (Math.Max(l - k, 0), Math.Max(k - l, 0));

                // What is left on both sides folds in: a†^m·h(n)·a^m = n(n − 1)⋯(n − m + 1)·h(n − m).
                int m = Math.Min(Math.Max(first, 0) + up, Math.Max(-second, 0) + down);
                var weight = Functions.Falling(n, m) * Functions.Falling(n + (Scalar)(Math.Max(k, l) - m), Math.Min(k, l));
                yield return (weight * Shift(f, n, up, m) * ((Scalar)step).Pow(first + second), Shift(g, n, down, m));
            }
        }
    }

    /// <summary>The symbol of a†^raise·f(n)·a^lower.</summary>
    public static Scalar Word(int raise, Scalar f, int lower, Register mode)
    {
        var n = Coordinate.Label(mode);
        int m = Math.Min(raise, lower);
        return Functions.Falling(n, m) * Shift(f, n, 0, m) * ((Scalar)Coordinate.Step(mode)).Pow(raise - lower);
    }

    // f(n + up − m), for use beside a factor that is 0 below m, where f need not be defined.
    private static Scalar Shift(Scalar f, Coordinate n, int up, int m)
    {
        var shifted = up == m ? f : f.Substitute(n, n + (Scalar)(up - m));
        return m > up && !f.IsEntireIn(n) ? Condition.NonNegative(n - (Scalar)m) * shifted : shifted;
    }
}
