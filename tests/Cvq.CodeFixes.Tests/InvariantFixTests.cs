namespace Cvq.CodeFixes.Tests;

public sealed class InvariantFixTests
{
    private const string Written = """Invariant("2 - Z(c)");""";

    [Theory]
    [InlineData("\n    {\n        X(c);\n    }", $"\n    {{\n        {Written}\n        X(c);\n    }}")]
    [InlineData("\n        X(c);", $"\n    {{\n        {Written}\n        X(c);\n    }}")]
    [InlineData(" { X(c); }", $" {{ {Written} X(c); }}")]
    public Task The_invariant_becomes_the_first_statement_and_the_claim_stays_proved(string before, string after) =>
        Fix.Turns<InvariantFix>(Clear(before), Clear(after));

    [Fact]
    public Task A_loop_in_another_method_is_left_alone() => Fix.IsNotOffered<InvariantFix>("""
        [{|CVQ0300:Pre("3", Cost = 1)|}] static void Run(Qubit c) => Clear(c);
        static void Clear(Qubit c) { while (Measure(c) == 1) X(c); }
        """);

    private static string Clear(string body) =>
        "[{|CVQ0300:Pre(\"3\", Cost = 1)|}]\nstatic void Clear(Qubit c)\n{\n    while (Measure(c) == 1)" + body + "\n}";
}
