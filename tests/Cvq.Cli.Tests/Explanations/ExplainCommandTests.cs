namespace Cvq.Cli.Tests.Explanations;

public sealed class ExplainCommandTests : CommandTests
{
    [Fact]
    public async Task Each_statement_has_its_line_its_rule_and_the_predicate_before_it()
    {
        var (code, output, _) = await Explain("""
            [Requires("sigma > 0"), Pre("1 + sigma^2"), Post("q(s)^2")] public static void F(Mode s, double sigma) {
                var a = new Mode();
                Sum(s, a);
                double x = Homodyne(a, sigma);
                ShiftQ(s, -x); }
            """);

        Assert.Matches(@"\n {18}\{ 1 \+ sigma\^2 \}  // precondition\n    3  Conseq   >=  // holds: \w.*\n", output);
        Assert.EndsWith(
            """
                              { sigma^2 + 1/2 }
                4  Init     Reset(a)  // from new Mode()
                              { q(a)^2 + sigma^2 }
                5  Unitary  Sum(s, a)
                              { (q(a) - q(s))^2 + sigma^2 }
                6  Bind     x = Homodyne(a, sigma)
                              { (q(s) - x)^2 }
                7  Unitary  ShiftQ(s, -x)
                              { q(s)^2 }  // postcondition

            """,
            output);
        Assert.Equal(ExitCode.Success, code);
    }

    [Fact]
    public async Task A_refuted_claim_names_the_input_that_breaks_the_last_inequality()
    {
        var (code, output, _) = await Explain("""[Pre("0"), Post("proj(c, 1)")] public static void F(Qubit c) => X(c);""");

        Assert.Contains("Conseq   >=  // fails with c in |0⟩\n", output);
        Assert.Equal(ExitCode.NotProved, code);
    }

    [Fact]
    public async Task A_loop_shows_its_invariant_and_its_body()
    {
        string output = (await Explain(
            """[Pre("5", Cost = 1)] public static void F(Qubit c) { H(c); do H(c); while (Measure(c) == 1); }""")).Output;

        Assert.Contains("While    do\n", output);
        Assert.Contains("Unitary      H(c)\n                      { 3 - 2*Z(c) }  // invariant, the least\n", output);
        Assert.Contains("Each step costs 1", output);
    }

    [Fact]
    public async Task Each_arm_of_a_branch_is_derived()
    {
        string output = (await Explain("""
            [Pre("1", Bound = Bound.Lower), Post("proj(c, 0)")] public static void F(Qubit c) { if (Measure(c) == 1) X(c); else Z(c); }
            """)).Output;

        Assert.Contains("Conseq   <=", output);
        Assert.Contains("{ proj(c, 1) }\n    3  Unitary      X(c)\n", output);
        Assert.Contains("else\n                      { proj(c, 0) }\n    3  Unitary      Z(c)\n", output);
    }

    [Fact]
    public async Task A_long_routine_is_abridged_unless_all_is_asked_for()
    {
        string file = Lab("""[Post("q(a)^2")] public static void F(Mode a) { for (int j = 0; j < 100; j++) ShiftQ(a, 1); }""");
        string abridged = (await Run("explain", file, "F")).Output, full = (await Run("explain", file, "F", "--full")).Output;

        Assert.Contains("{ (q(a) + 80)^2 }\n    3  Seq      …  // 60 statements, taken together\n", abridged);
        Assert.Equal((40, 100), (abridged.Split("Unitary").Length - 1, full.Split("Unitary").Length - 1));
    }

    [Fact]
    public async Task A_conserved_quantity_stands_before_every_statement()
    {
        string output = (await Explain("""
            [Pre("n(a)"), Post("n(a)")] public static void F(Mode a) { for (int j = 0; j < 300; j++) Loss(a, 0.5); }
            """)).Output;

        Assert.Contains("No operation raises the mean of the precondition", output);
        Assert.Contains("{ n(a) }\n    3  Unitary  Loss(a, 1/2)\n                  { n(a) }\n", output);
    }

    [Fact]
    public async Task A_large_circuit_is_one_step_under_its_rounded_bound()
    {
        string output = (await Explain("""
            [Pre("1.001"), Post("n(m[0])")] public static void F([Count(8)] Mode[] m) {
                foreach (var mode in m) Prepare(mode, State.Thermal(1));
                for (int j = 0; j < 140; j++) Beamsplitter(m[j % 7], m[j % 7 + 1], 0.37 + 0.011 * j, 0.013 * j); }
            """)).Output;

        Assert.Contains("taken together in floating point", output);
        Assert.Matches(@"Conseq   >=  // holds: .*\n +\{ 1\.0000.* \}\n    4  Seq      …  // 148 statements", output);
    }

    [Fact]
    public async Task A_method_outside_the_language_has_its_fault_and_no_derivation()
    {
        var (code, output, _) = await Explain("""[Post("n(a)")] public static void F(Mode a) => Sum(a, a);""");

        Assert.Contains("CVQ0102", output);
        Assert.DoesNotContain("Unitary", output);
        Assert.Equal(ExitCode.NotProved, code);
    }

    [Fact]
    public async Task Parameter_types_choose_an_overload_and_other_methods_do_not_count()
    {
        string file = Lab(True + False + False.Replace("Cool(Mode a", "Push(Mode a, int unused"));

        Assert.Equal(ExitCode.Success, (await Run("explain", file, "Lab.Push(Mode)")).Code);
        Assert.Equal(ExitCode.NotProved, (await Run("explain", file, "Push")).Code);
    }

    [Theory]
    [InlineData("Psuh", "Did you mean 'Push'?")]
    [InlineData("lab.cool", "Did you mean 'Lab.Cool'?")]
    [InlineData("Teleport", "There are: Push, Cool.")]
    public Task An_unknown_method_gets_advice(string name, string advice) => AssertRefused(advice, "explain", Lab(True + False), name);

    private Task<(ExitCode Code, string Output, string Error)> Explain(string member) => Run("explain", Lab(member), "F");
}
