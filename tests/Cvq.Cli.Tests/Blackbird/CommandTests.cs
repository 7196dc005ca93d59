using System.Text.Json.Nodes;

namespace Cvq.Cli.Tests.Blackbird;

public sealed class CommandTests : Bench
{
    private const string Awkward = """
        float class = 1
        float Math = 2
        float Squeeze = 1
        float LabCircuit = 1
        float ToString = 1
        float class = class + Math
        MeasureHD | 1
        MeasureX | 1
        Dgate(class * Squeeze + {out} * {m}) | 0 # </code><script>*/
        """;

    [Theory]
    [InlineData("(3 + out*m_2)^2", 0)]
    [InlineData("9", 1)]
    public async Task What_import_prints_compiles_and_gets_the_same_verdict(string pre, int exitCode)
    {
        string body = $"{Awkward}\n# \u2028Abort();\u0085Abort();\nVac | 1";
        var verified = await Verify(body, pre, "n(m[0])");
        var imported = await Run("import", Save(body), "--pre", pre, "--post", "n(m[0])");
        var again = await Run("verify", Folder.Write("Lab.cs", imported.Output));

        Assert.Equal((ExitCode)exitCode, verified.Code);
        Assert.Equal((verified.Code, verified.Output[..8]), (again.Code, again.Output[..8]));
    }

    [Fact]
    public async Task A_program_imported_without_a_claim_compiles()
    {
        var (_, output, error) = await Run("verify", Folder.Write("Lab.cs", Import(Awkward)));

        Assert.StartsWith("No claims", error + output);
    }

    [Fact]
    public async Task A_parameter_outside_its_domain_is_reported_at_its_line_until_it_is_required_inside()
    {
        const string Body = "Fock(1) | 0\n  LossChannel({t}) | 0";

        string refusal = (await Verify(Body, "t", "n(m[0])")).Output;
        Assert.Contains("lab.xbb(4,3): CVQ0202", refusal);
        Assert.Contains("Pass --requires \"t >= 0 && t <= 1\"", refusal);
        Assert.StartsWith("proved", (await Verify(Body, "t", "n(m[0])", "--requires", "t >= 0 && t <= 1")).Output);
    }

    [Fact]
    public async Task A_fault_in_a_predicate_is_reported_inside_its_option()
    {
        var (_, output, _) = await Verify("Vac | 0", "1", "1 +\tn(wrong)", "--json");
        var diagnostic = JsonNode.Parse(output)!["claims"]![0]!["diagnostics"]![0]!;

        Assert.Equal(("--post", 7, 12), ((string)diagnostic["file"]!, (int)diagnostic["column"]!, (int)diagnostic["endColumn"]!));
    }

    [Fact]
    public async Task A_predicate_cannot_end_its_string() =>
        Assert.Contains("CVQ0105", (await Verify("Vac | 0", "1\"), Quantum] //\\", "1")).Output);

    [Fact]
    public async Task A_postcondition_alone_gives_its_weakest_precondition() =>
        Assert.StartsWith("inferred", (await Run("verify", Save("Sgate({r}) | 0"), "--post", "n(m[0])")).Output);

    [Fact]
    public async Task A_lower_bound_can_be_claimed_and_can_name_a_variable() =>
        Assert.StartsWith("proved", (await Verify("float r = 2\nDgate(r) | 0", "exp(-r^2)", "proj(m[0], 0)", "--lower")).Output);

    [Fact]
    public async Task The_page_shows_the_Blackbird_as_text()
    {
        await Verify("Sgate(1) | 0 # <script>", "2", "n(m[0])", "--html", Folder["page.html"]);

        Assert.Contains("data-line=\"3\">Sgate(1) | 0 # &lt;script&gt;", File.ReadAllText(Folder["page.html"]));
    }

    [Theory]
    [InlineData("states no claim")]
    [InlineData("--pre needs --post", "--pre", "1")]
    public async Task A_missing_part_of_the_claim_is_bad_usage(string message, params string[] options)
    {
        var (code, _, error) = await Run(["verify", Save("Vac | 0"), .. options]);

        Assert.Contains(message, error);
        Assert.Equal(ExitCode.BadInput, code);
    }
}
