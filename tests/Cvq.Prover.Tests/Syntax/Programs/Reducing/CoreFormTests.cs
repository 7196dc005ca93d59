using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Prover.Tests.Syntax.Programs.Reducing;

public class CoreFormTests
{
    private const string Toss = "(bind (bit) Measure (c) ())";

    [Fact]
    public void A_reduced_routine_takes_the_same_steps_and_gives_the_same_result()
    {
        const int Routines = 1500;
        int compared = 0;
        for (int seed = 0; seed < Routines; seed++)
        {
            var routine = new RandomRoutine(new(seed)).Draw(depth: 2);
            Assert.Equal(routine, IrReader.Read(IrWriter.Write(routine)));
            if (ReducedUnlessAValueOutlivesALoop(routine) is not { } reduced)
            {
                continue;
            }

            Assert.True(CoreForm.IsReduced(reduced));
            Assert.Equal(reduced, IrReader.Read(IrWriter.Write(reduced)));
            Assert.All(
                Enumerable.Range(0, 6), run => Assert.Equal(Trace(routine, run, isStrict: false), Trace(reduced, run, isStrict: true)));
            compared++;
        }

        Assert.InRange(compared, 2 * Routines / 3, Routines);
    }

    [Fact]
    public void A_routine_of_version_1_is_left_as_it_is()
    {
        var routine = Examples.Everything;
        Assert.Same(routine, CoreForm.Of(routine));
    }

    [Theory]
    [InlineData(
        "(assign x (+ x 1)) (assign x (* x x))",
        "(sequence (let x_2 (+ x 1)) (let x_3 (* x_2 x_2))) (results x_3))")]
    [InlineData(
        "(if f (assign x 1) (sequence))",
        "(sequence (if f (sequence (let x_2 1)) (sequence (let x_2 x)))) (results x_2))")]
    [InlineData(
        "(init c@2 Basis 0) (let x@2 1) (unitary CNot (c c@2) ())",
        "(sequence (init c_2 Basis 0) (let x_2 1) (unitary CNot (c c_2) ())) (results x))")]
    [InlineData("(let x (+ x 1))", "(sequence (let x_2 (+ x 1))) (results x_2))")]
    [InlineData("(skip) (return) (abort)", "(sequence (skip)) (results x))")]
    public void The_result_is_what_one_would_write(string body, string reduced) => Assert.EndsWith(
        $"(requires) {reduced}",
        string.Join(" ", IrWriter.Write(CoreForm.Of(Read(body))).Trim().Split('\n', StringSplitOptions.TrimEntries)));

    [Theory]
    [InlineData($"(while {Toss} bit (assign x (+ x 1)))", "'x' is assigned in a loop and read in a later round or after the loop")]
    [InlineData($"(while {Toss} bit (assign x 1))", "'x' is assigned in a loop and read in a later round or after the loop")]
    [InlineData($"(while {Toss} bit (return)) (skip)", "what follows a loop depends on whether a 'return' ended it")]
    [InlineData($"(while (skip) f (while {Toss} bit (return)))", "what follows a loop depends on whether a 'return' ended it")]
    [InlineData("(if f (break) (skip))", "stands outside any loop")]
    [InlineData("(while (break) f (skip))", "a jump leaves the condition of a loop")]
    [InlineData("(assign x bit)", "'bit' is read before it is assigned")]
    [InlineData("(call L F () ())", "'F' takes 1 arguments, and is given 0")]
    [InlineData("(call L F ((register d c)) (bit))", "'F' returns 0 values, and is asked for 1")]
    public void What_the_logic_cannot_say_is_refused(string body, string reason) =>
        Assert.Contains(reason, Assert.Throws<UnsupportedException>(() => CoreForm.Of(Read(body))).Message);

    [Fact]
    public void A_call_goes_to_the_routine_that_it_is_linked_to()
    {
        var reduced = CoreForm.Of(Read("(call L F ((register d c)) ())"), callee => callee.Copy with { Body = new Command.Abort() });

        Assert.Contains(reduced.Body.SelfAndDescendants(), command => command is Command.Abort);
        Assert.DoesNotContain(reduced.Body.SelfAndDescendants(), command => command is Command.Skip);
    }

    [Theory]
    [InlineData("(assign x 1)")]
    [InlineData("(return)")]
    [InlineData("(call L F ((register d c)) ())")]
    [InlineData("(let x@2 1)")]
    [InlineData("(init c@2 Basis 0)")]
    public void The_kernel_takes_no_routine_that_is_not_reduced(string body) =>
        Assert.Contains("has not been reduced", Assert.Throws<UnsupportedException>(() => new Admissibility(Read(body)).Check()).Message);

    private static Routine Read(string body) => IrReader.Read($"""
        cvq-ir 2 (qubit c) (qubit c@2) (real x) (real x@2) (boolean f) (integer bit)
        (callee L F '' (qubit d) (routine F (parameters (register d d)) (requires) (skip) (results)))
        (routine R (parameters (register c c) (value x x) (value f f)) (requires) (sequence {body}) (results x))
        """);

    private static Routine? ReducedUnlessAValueOutlivesALoop(Routine routine)
    {
        try
        {
            return CoreForm.Of(routine);
        }
        catch (UnsupportedException refusal) when (refusal.Message.Contains("no value can outlive", StringComparison.Ordinal))
        {
            return null;
        }
    }

    private static List<string> Trace(Routine routine, int seed, bool isStrict)
    {
        var trace = new List<string>();
        long[] results = new Interpretation(new(seed), trace, isStrict).Run(routine, [seed % 3, seed % 2]);
        return [.. trace, $"return {results[0]}"];
    }
}
