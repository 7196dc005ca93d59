using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Cvq.Cli.Tests.Terminals;

public sealed class UnusualTextTests : CommandTests
{
    /// <summary>As C# spells it: an override, an isolate, a mark, an escape sequence, a tag and a lone surrogate.</summary>
    private const string Unusual = @"x\u202E\u2067\u200F\u001B[2J\u009B\U000E0001\uD835y";

    [Theory]
    [InlineData("")]
    [InlineData(" ")]
    [InlineData("1*")]
    [InlineData("10*")]
    public async Task A_page_shortens_a_predicate_between_its_letters(string start)
    {
        string sum = start + string.Join("+", Enumerable.Repeat("𝑛(𝑎)", 20));
        string path = Lab($$"""
            [Pre("{{sum}}"), Post("{{sum}}")] public static void Turn(Mode a) => Rotate(a, 1);
            [Pre("{{sum}} + zz({{sum}})"), Post("{{sum}} > 1 > q")] public static void Slip(Mode a) { }
            """);
        var (_, output, _) = await Run("verify", path, "--html", Folder["page.html"]);

        Assert.Contains("proved _ Lab.Turn", output);
        Assert.DoesNotContain(@"\uD", output);
        Assert.DoesNotContain('\ufffd', File.ReadAllText(Folder["page.html"]));
    }

    [Theory]
    [InlineData("verify")]
    [InlineData("verify", "--json")]
    [InlineData("explain", "Idle")]
    [InlineData("run", "Idle")]
    [InlineData("run", "Fail")]
    [InlineData("explain", "a\u202Eb")]
    [InlineData("verify", "--a\u202Eb")]
    [InlineData("import", "a\u202Eb")]
    public async Task No_control_or_format_character_reaches_the_terminal(string command, params string[] more)
    {
        var (_, output, error) = await Run([command, UnusualLab(), .. more]);

        Assert.Contains(@"\u202E", output + error, StringComparison.OrdinalIgnoreCase);
        AssertPrintable(output + error);
    }

    [Fact]
    public async Task Json_keeps_the_value_of_a_name()
    {
        var (_, output, _) = await Run("verify", UnusualLab(), "--json");

        Assert.StartsWith("x\u202E\u2067\u200F\u001B", (string?)JsonNode.Parse(output)!["claims"]![0]!["claim"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_control_or_format_character_reaches_a_page()
    {
        await Run("verify", UnusualLab(), "--html", Folder["page.html"]);

        AssertPrintable(File.ReadAllText(Folder["page.html"]));
    }

    [Fact]
    public async Task Imported_code_spells_out_what_is_invisible()
    {
        var (_, output, _) = await Run("import", Folder.Write("a.xbb", "Vac | 0 # a\u202Eb"), "--post", "n(m[0])\u200F");

        Assert.Contains(@"// a\u202Eb", output);
        Assert.Contains(@"[Post(""n(m[0])\u200F"")]", output);
    }

    private static void AssertPrintable(string text) => Assert.DoesNotContain(
        text.Replace(Environment.NewLine, "").Replace("\n", "").EnumerateRunes(),
        rune => Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format);

    private string UnusualLab() => Folder.Write("L\u202Eb.cs", Source($$"""
        [Pre("n(a)\u202E", Name = "{{Unusual}}"), Post("\u202En(a)", Name = "{{Unusual}}")] public static void Idle(Mode a) { }
        [Pre("{{Unusual}}"), Post("1 + \uDC00")] public static void Slip(Mode a) { }
        [Quantum] public static void Fail(Mode a) => throw new Exception("{{Unusual}}");
        """));
}
