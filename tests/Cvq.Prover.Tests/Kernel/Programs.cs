using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using Cvq.Kernel.Order;
using Cvq.Kernel.Routines;
using Cvq.Prover.Tests.Kernel.Order;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;
using static Cvq.Prover.Tests.Algebra.Signs.Written;

namespace Cvq.Prover.Tests.Kernel;

/// <summary>Short programs in the IR, over the modes a, b, the qubits c, d, the lattice w, and a parameter 0 ≤ t ≤ 1.</summary>
internal static class Programs
{
    public const string Names = "(register a a) (register b b) (register c c) (register d d) (register w w) (value t t)";

    /// <summary>Tosses c until it shows 0. At a cost of 1 a step, that costs 1 from 0, and 5 from 1.</summary>
    public static string Toss { get; } = While("(== (label c) 1)", "(unitary H (c) ())");

    /// <summary>Ends at once if c is 0, and otherwise never.</summary>
    public static string Spin { get; } = While("(== (label c) 1)", "(skip)");

    /// <summary>Flips c with a chance of sin²(t/2) until it shows 0.</summary>
    public static string Nudge { get; } = While("(== (label c) 1)", "(unitary Ry (c) (t))");

    public static string Descend { get; } = While("(> (label w) 0)", "(unitary Shift (w) (-1))");

    public static string Climb { get; } = While("(> (label w) 0)", "(unitary Shift (w) (1))");

    /// <summary>The symmetric walk, which ends at an infinite expected cost.</summary>
    public static string FairWalk { get; } = Walk(down: -1, up: 1);

    /// <summary>Taps half of the light in a until a photon is seen.</summary>
    public static string Tap { get; } = Tapping(body: "(sequence)");

    public static string While(string condition, string body) => $"(while (bind (go) Test () ({condition})) go {body})";

    public static string Walk(int down, int up) => While("(> (label w) 0)", Step(down, up));

    /// <summary>Moves w by either amount, with a chance of 1/2.</summary>
    public static string Step(int down, int up) => FormattableString.Invariant($"""
        (sequence (init c Basis 0) (unitary H (c) ()) (unitary Shift (w) ({down})) (unitary ControlledShift (c w) ({up - down})))
        """);

    public static string Tapping(string body) => $"""
        (while (sequence (init b Basis 0) (unitary Beamsplitter (a b) ((/ (pi) 4) 0)) (bind (m) Measure (b) ())) (== m 0) {body})
        """;

    public static Routine RoutineOf(string body) => IrReader.Read($"""
        cvq-ir 1 (mode a) (mode b) (qubit c) (qubit d) (lattice w) (real t) (real s) (boolean go) (boolean again) (integer m)
        (routine R (parameters {Names}) (requires (formula '0 <= t <= 1' (value t t))) {body} (results))
        """);

    /// <summary>The equation of the loop that ends a program. The steps before it are its lead.</summary>
    public static LoopEquation Equation(string program, string post, Side side, int cost = 0, bool isPostExact = true)
    {
        var inquiry = new Inquiry(RoutineOf($"(sequence {program})"));
        var steps = ((Command.Sequence)inquiry.Routine.Body).Steps;
        var map = inquiry.MapOf((Command.While)steps[^1], Formulas.Requirements(inquiry.Routine, inquiry.Variables.Evaluator));
        return new(map, [.. steps.SkipLast(1)], Claims.ReadPredicate(post), isPostExact, cost, side);
    }

    public static LoopMap Map(string loop) => Equation(loop, "0", Side.Above).Map;

    /// <summary>The series whose sum is wp of a loop.</summary>
    public static Series SeriesOf(string loop, string post, int cost = 0) => Equation(loop, post, Side.Above, cost).Series;

    /// <summary>Asserts that each predicate is at least the other.</summary>
    public static void AssertSame(string expected, Predicate? actual)
    {
        Assert.NotNull(actual);
        var facts = Claims.Assume("0 <= t <= 1");
        var wanted = Claims.ReadPredicate(expected, facts);
        Assert.NotNull(Domination.ProvePositive(actual.Infinite, facts));
        Assert.True(
            Domination.Prove(wanted, actual, facts) is not null && Domination.Prove(actual, wanted, facts) is not null,
            $"Expected {expected}, but got {actual}.");
    }

    public static void AssertSum(string expected, SumBound? sum)
    {
        Assert.NotNull(sum);
        Assert.True(sum.IsExact, $"Expected exactly {expected}, but got {sum.Lower} to {sum.Upper}.");
        AssertSame(expected, sum.Upper);
    }

    /// <summary>By the mean ergodic theorem, for a loop on finitely many states.</summary>
    public static SumBound? SumExactly(Series series) =>
        FiniteSystem.Of(series) is { } system ? MeanErgodic.Sum(system, [.. Enumerable.Range(0, system.Rows.Count)]) : null;

    /// <summary>Mere bounds, from a rough solution, for a loop such as <see cref="Toss"/> whose rounds halve T(1).</summary>
    public static SumBound? SumRoughly(Series series) =>
        FiniteSystem.Of(series) is { } system ? ResidualBound.Sum(system, Scaled(system.Staying, 2), Scaled(system.Second, 1)) : null;

    public static ValueList<(int Index, Scalar Value)> Scaled(ValueList<(int Index, Scalar Value)> vector, Scalar factor) =>
        [.. vector.Select(element => (element.Index, factor * element.Value))];
}
