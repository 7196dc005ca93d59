using Cvq.Search.Driver;
using Cvq.Syntax.Limits;

namespace Cvq.Analyzers.Tests.Limits;

public class EffortAdviceTests
{
    // The greatest value is 1/e² = 0.13534, so the box must be cut finely.
    private const string Close = """
        [Requires("0 <= x && x <= 2 && 0 <= y && y <= 2"), Pre("0.1354"), Post("x*y*exp(-x - y)")]
        public static void Run(Qubit c, double x, double y) { }
        """;

    private const string Inexpressible = """
        [Pre("2"), Post("abs(q(a))")]
        public static void Run(Mode a) { Prepare(a, State.Coherent(1, 0)); Kerr(a, 0.3); }
        """;

    [Fact]
    public void A_search_that_runs_out_is_reported_and_more_effort_then_proves_the_claim()
    {
        var decision = Decide(Close, Effort.Default);
        Assert.Contains(nameof(Shares.Sign), decision.Exhausted);
        Assert.EndsWith("raising cvq_effort in .editorconfig may help.", decision.Findings[0].Message, StringComparison.Ordinal);
        Assert.Equal(FindingKind.Proved, Decide(Close, 10 * Effort.Default).Findings[0].Kind);
    }

    [Fact]
    public void Where_no_search_applies_more_effort_is_not_advised_and_changes_nothing()
    {
        var decision = Decide(Inexpressible, Effort.Default);
        Assert.False(decision.RanOut);
        Assert.EndsWith("raising cvq_effort will not help.", decision.Findings[0].Message, StringComparison.Ordinal);
        Assert.Equal(decision.Findings, Decide(Inexpressible, 10 * Effort.Default).Findings);
    }

    private static Decision Decide(string members, long steps)
    {
        var lowered = Snippet.LowerAll(Snippet.Compile(Snippet.InClass(members))).Single();
        return Verifier.Decide(lowered.Routine!, lowered.Claims[0].Claim, steps, CancellationToken.None);
    }
}
