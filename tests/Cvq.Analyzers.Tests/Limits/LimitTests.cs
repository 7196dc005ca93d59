using Cvq.Analyzers.Tests.Hunt;
using Cvq.Syntax.Limits;

namespace Cvq.Analyzers.Tests.Limits;

public class LimitTests
{
    private const int SmallStack = 1 << 20;
    private const long Steps = 100_000;

    public static TheoryData<string> PastALimit => [.. Excesses.PastALimit.Keys];

    public static TheoryData<string> Extreme => [.. Excesses.Extreme.Keys];

    [Theory]
    [MemberData(nameof(PastALimit))]
    public void A_limit_is_reported_for(string name) => Assert.Equal("CVQ0305", Diagnose(Excesses.PastALimit[name]()));

    [Theory]
    [MemberData(nameof(Extreme))]
    public void There_is_a_verdict_or_a_limit_for(string name) => Assert.Matches("CVQ030[0125]", Diagnose(Excesses.Extreme[name]()));

    [Fact]
    public void The_photon_number_has_degree_one() =>
        Assert.Equal("CVQ0300", Diagnose("""[Pre("n(a)^33"), Post("n(a)^33")] public static void Run(Mode a) { }""", Effort.Default));

    [Fact]
    public void Work_on_a_budget_of_its_own_can_still_be_cancelled()
    {
        using var claim = Effort.Begin(Steps, new CancellationToken(canceled: true));
        using var printing = Effort.Begin(Steps);
        Assert.Throws<OperationCanceledException>(() => Effort.Spend());
    }

    private static string? Diagnose(string members, long steps = Steps)
    {
        var compilation = Snippet.Compile(Snippet.InClass(members));
        string? id = null;
        Exception? crash = null;
        void Work()
        {
            var lowered = Snippet.LowerAll(compilation).Single();
            id = lowered.Faults is [var fault, ..]
                ? fault.Descriptor.Id
                : FormattableString.Invariant($"CVQ{(int)Hunter.Decide(lowered.Routine!, lowered.Claims[0].Claim, steps).Kind:D4}");
        }

        var thread = new Thread(() => crash = Record.Exception(Work), SmallStack);
        thread.Start();
        thread.Join();
        Assert.Null(crash);
        return id;
    }
}
