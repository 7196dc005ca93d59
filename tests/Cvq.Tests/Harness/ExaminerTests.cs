using System.Reflection;
using Cvq.Harness;

namespace Cvq.Tests.Harness;

public class ExaminerTests
{
    private static readonly MethodInfo[] Methods = typeof(Specimens).GetMethods(BindingFlags.NonPublic | BindingFlags.Static);

    public static TheoryData<string, string> Claims
    {
        get
        {
            var claims = new TheoryData<string, string>();
            foreach (var method in Methods)
            {
                method.GetCustomAttributes<PreAttribute>().ToList().ForEach(pre => claims.Add(method.Name, pre.Name!));
            }

            return claims;
        }
    }

    [Theory]
    [MemberData(nameof(Claims))]
    public void A_bound_gets_the_verdict_that_it_is_named_for(string method, string verdict)
    {
        var finding = Examine(method, $"Pre:{verdict}");

        Assert.True(finding.Verdict.ToString() == verdict, finding.Message);
    }

    [Theory]
    [InlineData("Short", "Terminates", Verdict.Consistent, "exactly")]
    [InlineData("Symmetric", "Terminates", Verdict.Consistent, "shots")]
    [InlineData("AbortsSometimes", "Terminates", Verdict.Violated, "0.25% of runs aborted")]
    [InlineData("Escapes", "Terminates", Verdict.Unexamined, "may never end")]
    [InlineData("AbortsSometimes", "InfiniteCost", Verdict.Consistent, "exactly")]
    [InlineData("Short", "InfiniteCost", Verdict.Violated, "1 over all branches, the expected cost")]
    [InlineData("Symmetric", "InfiniteCost", Verdict.Unexamined, "no run aborts")]
    public void Termination_and_infinite_cost_are_judged_as_far_as_runs_can(string method, string claim, Verdict verdict, string words)
    {
        var finding = Examine(method, claim);

        Assert.Contains(words, finding.Message);
        Assert.Equal(verdict, finding.Verdict);
    }

    [Fact]
    public void A_failure_gives_the_input_both_sides_and_a_seed_that_replays_it()
    {
        string message = Examine("Exact", "Pre:Violated", seed: 7).Message;

        Assert.Matches(@"Input: +Displace\(a, .*\); t = .*\n +Claimed: +at most \d.*\n +Observed: \d.*\n +Seed: .* CVQ_SEED=7\.", message);
        Assert.Equal(message, Examine("Exact", "Pre:Violated", seed: 7).Message);
        Assert.NotEqual(message.Split('\n')[1], Examine("Exact", "Pre:Violated", seed: 8).Message.Split('\n')[1]);
    }

    [Fact]
    public void A_loop_that_takes_no_step_is_given_up()
    {
        var contract = Contract.Find(typeof(Specimens), "Spins()", "Terminates");
        var finding = Examiner.Examine(contract, new(), longestRun: TimeSpan.FromMilliseconds(1));
        Specimens.Released.Set();

        Assert.Contains("ran out of time", finding.Message);
    }

    [Fact]
    public void Only_a_consistent_claim_lets_its_test_pass()
    {
        new Finding(Verdict.Consistent, "why").Enforce();

        Assert.Equal("why", Assert.Throws<ClaimException>(new Finding(Verdict.Violated, "why").Enforce).Message);
        Assert.Equal(Finding.SkipToken + "why", Assert.Throws<ClaimException>(new Finding(Verdict.Unexamined, "why").Enforce).Message);
    }

    [Fact]
    public void The_environment_may_set_the_seed_and_the_effort()
    {
        Assert.Equal(new(), HarnessOptions.Parse(null, ""));
        Assert.Equal(new(-12, 3), HarnessOptions.Parse(" -12 ", "3"));
        Assert.Contains("CVQ_SEED is 'x'", Assert.Throws<FormatException>(() => HarnessOptions.Parse("x", null)).Message);
        Assert.Contains("CVQ_EFFORT is '0'", Assert.Throws<FormatException>(() => HarnessOptions.Parse("Random", "0")).Message);
    }

    private static Finding Examine(string name, string claim, long seed = 1)
    {
        var types = Methods.Single(method => method.Name == name).GetParameters().Select(parameter => parameter.ParameterType.Name);
        return Examiner.Examine(typeof(Specimens), $"{name}({string.Join(", ", types)})", claim, new(seed));
    }
}
