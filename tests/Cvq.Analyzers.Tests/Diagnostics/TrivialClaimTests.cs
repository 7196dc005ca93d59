namespace Cvq.Analyzers.Tests.Diagnostics;

/// <summary>A proof that holds for a trivial reason comes with a warning, and no other does.</summary>
public sealed class TrivialClaimTests
{
    private const string Bound = "[Pre(\"n(a) + 9\"), Post(\"n(a)\")] static void Run(Mode a, Mode b, Qubit c)";
    private const string Stuck = "{ Reset(c); while (Measure(c) == 0) Z(c); }";

    [Theory]
    [InlineData(Bound + " => Abort();")]
    [InlineData(Bound + Stuck)]
    [InlineData(Bound + "{ Reset(c); if (Measure(c) == 0) Abort(); }")]
    [InlineData(Bound + "{ Reset(c); while (Measure(c) == 0) { Invariant(\"n(a)\"); Loss(a, 0.5); } }")]
    [InlineData("[Pre(\"1\"), Post(\"proj(c, 1)\")] static void Run(Qubit c)" + Stuck)]
    [InlineData("[InfiniteCost] static void Run(Qubit c)" + Stuck)]
    [InlineData("[Requires(\"t > 1\"), Pre(\"0\"), Post(\"n(a)\")] static void Run(Mode a, double t) { if (t > 0) Abort(); }")]
    public async Task A_method_that_never_ends_is_pointed_out(string members) =>
        Assert.Contains("never ends", await Warning(members), StringComparison.Ordinal);

    [Theory]
    [InlineData(Bound + " => MeasureQ(a);")]
    [InlineData(Bound + " => ShiftQ(b, MeasureP(a));")]
    [InlineData(Bound + "{ if (Measure(c) == 0) MeasureQ(a); else MeasureQuadrature(a, 1); }")]
    [InlineData(Bound + "{ if (Measure(c) == 0) MeasureQ(a); else Abort(); }")]
    [InlineData(Bound + "{ while (MeasureQ(a) > 0) Fourier(a); }")]
    [InlineData("[Pre(\"q(b)^2 + 1\"), Post(\"(q(a) - q(b))^2\")] static void Run(Mode a, Mode b) => MeasureQ(a);")]
    [InlineData("[Pre(\"1\", Bound = Bound.Lower), Post(\"proj(a, 0)\")] static void Run(Mode a) => MeasureQ(a);")]
    public async Task A_postcondition_on_a_mode_that_was_just_measured_is_pointed_out(string members) =>
        Assert.Contains("reads 'a'", await Warning(members), StringComparison.Ordinal);

    [Theory]
    [InlineData(Bound + " => MeasureQ(b);")]
    [InlineData(Bound + " => Measure(a);")]
    [InlineData(Bound + " => Homodyne(a, 1);")]
    [InlineData(Bound + "{ MeasureQ(a); ShiftQ(a, 1); }")]
    [InlineData(Bound + "{ if (Measure(c) == 0) MeasureQ(a); }")]
    [InlineData(Bound + "{ while (Measure(c) == 0) { MeasureQ(a); H(c); } }")]
    [InlineData(Bound + "{ if (Measure(c) == 0) Abort(); }")]
    [InlineData("[Pre(\"0\"), Post(\"n(a)\")] static void Run(Mode a, Qubit c) { while (Measure(c) == 0) H(c); Reset(a); }")]
    [InlineData("[Pre(\"0\"), Post(\"1\")] static void Run(Qubit c)" + Stuck)]
    public async Task A_proof_that_says_something_stands_alone(string members) =>
        Assert.Equal("CVQ0300", Assert.Single(await Build.Diagnose(Snippet.InClass(members))).Id);

    private static async Task<string> Warning(string members)
    {
        var found = await Build.Diagnose(Snippet.InClass(members));
        Assert.Equal(["CVQ0300", "CVQ0307"], found.Select(each => each.Id).Order(StringComparer.Ordinal));
        return found.Single(each => each.Id == "CVQ0307").GetMessage(System.Globalization.CultureInfo.InvariantCulture);
    }
}
