using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Cvq.Cli.Tests.Verification;

public sealed class VerifyCommandTests : CommandTests
{
    [Fact]
    public async Task The_samples_are_proved()
    {
        var (code, output, _) = await Run("verify", Path.Combine(AppContext.BaseDirectory, "samples"));

        Assert.Contains("proved _ Gkp.Correct (Position)\n", output);
        Assert.Matches(@"\n\d+ proved; median _ \n$", output);
        Assert.Equal(ExitCode.Success, code);
    }

    [Fact]
    public async Task A_false_claim_is_explained_and_gives_exit_code_1()
    {
        var (code, output, _) = await Verify($"{True}\n{False}");

        Assert.StartsWith($"proved _ Lab.Push\nrefuted _ Lab.Cool\n    {Folder["Lab.cs"]}(4,2): CVQ0301: ", output);
        Assert.EndsWith("\n1 proved, 1 refuted; median _ \n", output);
        Assert.Equal(ExitCode.NotProved, code);
    }

    [Fact]
    public async Task A_trivial_proof_succeeds_and_shows_its_warning()
    {
        var (code, output, _) = await Verify("""[Pre("0"), Post("n(a)")] public static void Read(Mode a) => MeasureQ(a);""");

        Assert.Matches(@"^proved _ Lab.Read\n.*CVQ0307: [^\n]*\n\n1 proved", output);
        Assert.Equal(ExitCode.Success, code);
    }

    [Theory]
    [InlineData("[Quantum] public static void Twice(Mode a) => Sum(a, a);", "invalid", false)]
    [InlineData("""[Post("n(a)")] public static void Dim(Mode a) => Loss(a, 0.5);""", "inferred", true)]
    [InlineData("""[Pre("1", Check = Check.Harness), Post("1")] public static void Idle(Mode a) => Skip();""", "unproved", false)]
    [InlineData("[Quantum] public static void Flip(Qubit c) => X(c);", "No claims", true)]
    public async Task Only_what_is_proved_or_claims_nothing_succeeds(string member, string verdict, bool succeeds)
    {
        var (code, output, _) = await Verify(member);

        Assert.StartsWith(verdict, output);
        Assert.Equal(succeeds ? ExitCode.Success : ExitCode.NotProved, code);
    }

    [Fact]
    public async Task A_declared_primitive_gets_its_body_and_compiles() =>
        Assert.Empty((await Verify("""[Unitary("X(c)")] public static partial void Flip(Qubit c);""")).Error);

    [Fact]
    public async Task Overloads_have_a_line_each() =>
        Assert.Contains("2 proved", (await Verify(True + True.Replace("Mode a", "Mode a, int unused"))).Output);

    [Fact]
    public async Task Silencing_a_verdict_does_not_change_it()
    {
        Folder.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.CVQ0301.severity = none\ndotnet_analyzer_diagnostic.severity = none");
        Assert.Equal(ExitCode.NotProved, (await Verify($"\n#pragma warning disable CVQ0301\n{False}")).Code);
    }

    [Fact]
    public async Task The_effort_comes_from_editorconfig()
    {
        Folder.Write(".editorconfig", "[*.cs]\ncvq_effort = 1");
        Assert.Contains("CVQ0305", (await Run("verify", Folder.Write("inner/Lab.cs", Source(True)))).Output);
    }

    [Fact]
    public async Task Build_output_is_skipped_and_a_file_named_twice_is_read_once()
    {
        Folder.Write("obj/Stale.cs", "not C#");
        Folder.Write("inner/bin/Stale.cs", "not C#");
        Assert.Equal(ExitCode.Success, (await Run("verify", Folder.Root, Folder.Write("Lab.cs", Source(True)))).Code);
    }

    [Fact]
    public async Task Encodings_and_line_endings_do_not_matter()
    {
        Encoding[] encodings =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, byteOrderMark: false), Encoding.Latin1];
        foreach (var encoding in encodings)
        {
            string file = Folder.Write("Lab.cs", Source(True).ReplaceLineEndings("\r\n"), encoding);
            Assert.StartsWith("proved _ Lab.Push\n", (await Run("verify", file)).Output);
        }
    }

    [Theory]
    [InlineData("Lab.cs", "class Lab { int x = y; }", "Lab.cs(1,21): CS0103")]
    [InlineData("Lab.cs", "\0\0\0\0\0\0", "is not a text file")]
    [InlineData("notes.txt", "", "is not a .cs file")]
    public async Task A_bad_file_gives_exit_code_2(string name, string text, string message) =>
        await AssertRefused(message, "verify", Folder.Write(name, text));

    [Fact]
    public async Task A_path_without_source_gives_exit_code_2()
    {
        await AssertRefused("does not exist", "verify", Folder["missing.cs"]);
        await AssertRefused("holds no .cs files", "verify", Folder.Root);
    }

    [Fact]
    public async Task Bad_usage_gives_exit_code_2()
    {
        await AssertRefused("verify", "verify");
        await AssertRefused("prove", "prove");
        await AssertRefused("There is no option '--jsn'", "verify", Lab(True), "--jsn");
    }

    [Fact]
    public async Task Json_has_each_verdict_with_its_place_and_suggestion()
    {
        var (code, output, _) = await Run("verify", Lab($"{True}\n{False}"), "--json");

        var report = JsonNode.Parse(output)!;
        var claim = report["claims"]![1]!;
        var diagnostic = claim["diagnostics"]![0]!;
        Assert.Equal((1, false, ExitCode.NotProved), ((int)report["version"]!, (bool)report["allProved"]!, code));
        Assert.Equal("""{"proved":1,"inferred":0,"unproved":0,"refuted":1,"invalid":0}""", report["summary"]!.ToJsonString());
        Assert.Equal("Lab Cool refuted", $"{claim["type"]} {claim["method"]} {claim["verdict"]}");
        Assert.Equal("CVQ0301 4:2 1/2", $"{diagnostic["id"]} {diagnostic["line"]}:{diagnostic["column"]} {diagnostic["suggestion"]}");
    }

    [Fact]
    public async Task The_locale_changes_nothing()
    {
        string expected = (await Verify(False)).Output;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;

        Assert.Equal(expected, (await Verify(False)).Output);
    }

    [Fact]
    public async Task An_interrupted_run_gives_exit_code_130_and_no_verdicts()
    {
        using var output = new StringWriter();

        Assert.Equal(ExitCode.Interrupted, await Tool.RunAsync(["verify", Lab(True)], new(output, output), new(canceled: true)));
        Assert.Empty(output.ToString());
    }

    [Fact]
    public async Task Help_succeeds() => Assert.Equal(ExitCode.Success, (await Run("verify", "--help")).Code);
}
