namespace Cvq.CodeFixes.Tests;

public sealed class HarnessFixTests
{
    private const string Twist =
        """, Post("abs(q(a))")] static void Twist(Mode a) { Prepare(a, State.Coherent(1, 0)); Kerr(a, 0.3); }""";

    [Theory]
    [InlineData("", "", "Check")]
    [InlineData("", ", Check = default", "Check")]
    [InlineData("static void Check() { }", "", "Cvq.Check")]
    public Task An_undecided_claim_is_left_to_the_harness(string member, string argument, string type) => Fix.Turns<HarnessFix>(
        $$"""{{member}} [{|CVQ0302:Pre("2"{{argument}})|}{{Twist}}""",
        $$"""{{member}} [{|CVQ0306:Pre("2", Check = {{type}}.Harness)|}{{Twist}}""");

    [Fact]
    public Task A_refuted_claim_is_not() =>
        Fix.IsNotOffered<HarnessFix>("""[{|CVQ0301:Pre("0")|}, Post("n(a)")] static void Turn(Mode a) => Fourier(a);""");
}
