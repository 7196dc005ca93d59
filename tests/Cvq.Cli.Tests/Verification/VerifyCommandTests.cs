using System.Text;
using System.Text.RegularExpressions;
using Cvq.Tests;

namespace Cvq.Cli.Tests.Verification;

public sealed partial class VerifyCommandTests : IDisposable
{
    private const string True = """[Pre("(q(a) + pi)²"), Post("q(a)^2")] public static void Push(Mode a) => ShiftQ(a, Math.PI);""";
    private const string False = """[Pre("0.49"), Post("q(a)^2")] public static void Cool(Mode a) => Reset(a);""";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_samples_are_proved()
    {
        var (code, output, _) = await Run("verify", Path.Combine(AppContext.BaseDirectory, "samples"));

        Assert.Contains("proved _ Gkp.Correct (Position)\n", output);
        Assert.EndsWith("\n6 proved; median _ \n", output);
        Assert.Equal(ExitCode.Success, code);
    }

    [Fact]
    public async Task A_false_claim_is_explained_and_gives_exit_code_1()
    {
        var (code, output, _) = await Verify($"{True}\n{False}");

        Assert.StartsWith($"proved _ Lab.Push\nrefuted _ Lab.Cool\n    {folder["Lab.cs"]}(4,2): CVQ0301: ", output);
        Assert.EndsWith("\n1 proved, 1 refuted; median _ \n", output);
        Assert.Equal(ExitCode.NotProved, code);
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
        folder.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.CVQ0301.severity = none");
        Assert.Equal(ExitCode.NotProved, (await Verify($"\n#pragma warning disable CVQ0301\n{False}")).Code);
    }

    [Fact]
    public async Task The_effort_comes_from_editorconfig()
    {
        folder.Write(".editorconfig", "[*.cs]\ncvq_effort = 1");
        Assert.Contains("CVQ0305", (await Run("verify", folder.Write("inner/Lab.cs", Source(True)))).Output);
    }

    [Fact]
    public async Task Build_output_is_skipped_and_a_file_named_twice_is_read_once()
    {
        folder.Write("obj/Stale.cs", "not C#");
        folder.Write("inner/bin/Stale.cs", "not C#");
        Assert.Equal(ExitCode.Success, (await Run("verify", folder.Root, folder.Write("Lab.cs", Source(True)))).Code);
    }

    [Fact]
    public async Task Encodings_and_line_endings_do_not_matter()
    {
        Encoding[] encodings =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, byteOrderMark: false), Encoding.Latin1];
        foreach (var encoding in encodings)
        {
            string file = folder.Write("Lab.cs", Source(True).ReplaceLineEndings("\r\n"), encoding);
            Assert.StartsWith("proved _ Lab.Push\n", (await Run("verify", file)).Output);
        }
    }

    [Theory]
    [InlineData("Lab.cs", "class Lab { int x = y; }", "Lab.cs(1,21): CS0103")]
    [InlineData("Lab.cs", "\0\0\0\0\0\0", "is not a text file")]
    [InlineData("notes.txt", "", "is not a .cs file")]
    public async Task A_bad_file_gives_exit_code_2(string name, string text, string message) =>
        await AssertRefused(message, "verify", folder.Write(name, text));

    [Fact]
    public async Task A_path_without_source_gives_exit_code_2()
    {
        await AssertRefused("does not exist", "verify", folder["missing.cs"]);
        await AssertRefused("holds no .cs files", "verify", folder.Root);
    }

    [Fact]
    public async Task Bad_usage_gives_exit_code_2()
    {
        await AssertRefused("verify", "verify");
        await AssertRefused("prove", "prove");
    }

    [Fact]
    public async Task Help_succeeds() => Assert.Equal(ExitCode.Success, (await Run("verify", "--help")).Code);

    private static string Source(string members) => $"using Cvq;\nusing static Cvq.Ops;\npublic static partial class Lab {{ {members}\n}}";

    private static async Task AssertRefused(string message, params string[] arguments)
    {
        var (code, _, error) = await Run(arguments);

        Assert.Contains(message, error);
        Assert.Equal(ExitCode.BadInput, code);
    }

    private static async Task<(ExitCode Code, string Output, string Error)> Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        var code = await Tool.RunAsync(arguments, new(output, error));
        return (code, Times().Replace(output.ToString().ReplaceLineEndings("\n"), " _ "), error.ToString());
    }

    [GeneratedRegex(@" +\d+\.\d ms *")]
    private static partial Regex Times();

    private Task<(ExitCode Code, string Output, string Error)> Verify(string members) =>
        Run("verify", folder.Write("Lab.cs", Source(members)));
}
