using System.Globalization;
using Cvq.Core.Logic;
using Cvq.Core.Programs.Text;
using Xunit.Abstractions;

namespace Cvq.Analyzers.Tests.Hunt;

public class HuntTests(ITestOutputHelper output)
{
    /// <summary>The environment variable CVQ_HUNT sets how many seeds are tried.</summary>
    [Fact]
    public void No_verdict_on_a_random_program_contradicts_the_simulator()
    {
        int seeds = int.Parse(Environment.GetEnvironmentVariable("CVQ_HUNT") ?? "200", CultureInfo.InvariantCulture);
        var hunter = new Hunter();
        for (int seed = 0; seed < seeds; seed++)
        {
            hunter.Try(seed);
        }

        output.WriteLine(hunter.ToString());
        Assert.True(hunter.FalseVerdicts.Count == 0, string.Join("\n\n", hunter.FalseVerdicts));
        Assert.InRange(hunter.Count("true claims proved"), seeds / 3, seeds);
        Assert.InRange(hunter.Count("false claims refuted"), seeds / 3, seeds);
    }

    [Theory]
    [InlineData("(bind (x) Test () ((== (label c) 0)))", FindingKind.Proved)]
    [InlineData("(bind (x) Test (c) ((== (label c) 0)))", FindingKind.Proved)]
    [InlineData("(skip)", FindingKind.Refuted)]
    public void A_test_disturbs_the_register_that_it_asks_about_whichever_it_lists(string step, FindingKind verdict)
    {
        var routine = IrReader.Read(
            $"cvq-ir 1 (qubit c) (boolean x) (routine R (parameters (register c c)) (requires) (sequence (skip) {step}) (results))");
        var claim = new Claim.UpperBound(new("1", routine.Parameters), new("1 + X(c)", routine.Parameters), Cost: 0);
        Assert.Equal(verdict, Hunter.Decide(routine, claim).Kind);
    }

    [Fact]
    public void Damaged_IR_is_refused_or_gets_a_finding_and_never_crashes_the_verifier()
    {
        int read = 0;
        Assert.All(Enumerable.Range(0, 3000).Select(DamagedIr.Write), text => read += DamagedIr.Verify(text) is null ? 0 : 1);
        Assert.InRange(read, 300, 2700);
    }
}
