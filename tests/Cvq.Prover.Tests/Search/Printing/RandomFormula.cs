using System.Globalization;

namespace Cvq.Prover.Tests.Search.Printing;

/// <summary>Formulas over <see cref="Bench"/> that use every part of the language.</summary>
internal static class RandomFormula
{
    private static readonly string[] Numbers = ["t", "r", "x", "2", "1/3", "0.3", "pi", "sqrt(2)", "(1 - t)", "(t*r)", "goal"];

    private static readonly string[] Observables = ["q(a)", "p(a)", "q(b)", "n(a)", "k(w)", "k(u)", "Z(c)", "(q(a) - p(a))", "t", "x"];

    private static readonly string[] Operators =
    [
        "a(a)", "adag(b)", "parity(a)", "X(c)", "Y(c)", "proj(c, 1)", "proj(d, 0)", "proj(a, 1)", "proj(w, goal)", "outer(u, 0, 1)",
        "outer(a, 2, 0)", "outer(w, 1, -1)", "shift(w, 1)", "proj(b, Coherent(x, 1))", "mean(n(a)^2, Gkp(t, 0.4))", "i",
    ];

    // {0} and {1} are formulas, {2} and {3} observables, and {4} a number.
    private static readonly string[] Shapes =
    [
        "({0} + {1})", "({0} + {1})", "({0} - {1})", "{0}*{1}", "{0}*{1}", "{4}*{0}", "{0}/{4}", "({2} + {4}*{3})^2", "cos({4}*{2})",
        "sin({2} + {4})", "cosh({4})*{0}", "tanh({4})", "exp(-{2})", "abs({2} - {4})", "[{2} > {4}]*{0}", "[{2} != 1 || {4} < 1]",
        "mod({2}, {4})", "erf({2})", "[{2} > 0]*log({2})", "sqrt(1 + {4}^2)", "{4}^k(w)", "max({2}, 1)", "{0}/(1 + {2}^2)",
    ];

    public static string Next(Random random, int depth)
    {
        string Pick(string[] choices) => choices[random.Next(choices.Length)];
        return depth == 0 ? Pick(random.Next(3) switch { 0 => Numbers, 1 => Observables, _ => Operators }) : string.Format(
            CultureInfo.InvariantCulture,
            Pick(Shapes),
            Next(random, depth - 1),
            Next(random, depth - 1),
            Pick(Observables),
            Pick(Observables),
            Pick(Numbers));
    }
}
