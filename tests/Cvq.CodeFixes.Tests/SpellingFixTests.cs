namespace Cvq.CodeFixes.Tests;

public sealed class SpellingFixTests
{
    [Theory]
    [InlineData("\"n({|CVQ0105:sigal|})\"", "\"n(signal)\"")]
    [InlineData("@\"n(signal) + {|CVQ0105:0,5|}\"", "@\"n(signal) + 0.5\"")]
    [InlineData("\"\\t{|CVQ0105:\\u0032n(signal)|}\"", "\"\\t\\u0032*n(signal)\"")]
    [InlineData("\"\"\"n({|CVQ0105:singal|})\"\"\"", "\"\"\"n(signal)\"\"\"")]
    [InlineData("\"\"\"\n  1 +\n  {|CVQ0105:2n(signal)|}\n  \"\"\"", "\"\"\"\n  1 +\n  2*n(signal)\n  \"\"\"")]
    [InlineData("\"{|CVQ0105:2\" + @\"n(signal)|}\"", "\"2*\" + @\"n(signal)\"")]
    [InlineData("$\"{One} + n({|CVQ0105:sigal|})\"", "$\"{One} + n(signal)\"")]
    public Task A_string_of_any_kind_keeps_its_form(string before, string after) =>
        Fix.Turns<SpellingFix>(Turn($"Pre({before})"), Turn($"{{|CVQ0300:Pre({after})|}}"));

    [Fact]
    public Task A_constant_that_two_methods_share_is_corrected_once_where_it_is_declared() => Fix.Turns<SpellingFix>(
        """
        const string Energy = "2n(a)";
        [Pre("1 + " + {|CVQ0105:Energy|}), Post("n(a)")] static void Turn(Mode a) => Fourier(a);
        [Pre({|CVQ0105:Energy|}), Post("n(a)")] static void Wait(Mode a) => Skip();
        """,
        """
        const string Energy = "2*n(a)";
        [{|CVQ0300:Pre("1 + " + Energy)|}, Post("n(a)")] static void Turn(Mode a) => Fourier(a);
        [{|CVQ0300:Pre(Energy)|}, Post("n(a)")] static void Wait(Mode a) => Skip();
        """);

    [Fact]
    public Task A_requirement_is_corrected_too() => Fix.Turns<SpellingFix>(
        """[Requires("{|CVQ0105:sigam|} > 0")] static void Look(Mode a, double sigma) => Homodyne(a, sigma);""",
        """[Requires("sigma > 0")] static void Look(Mode a, double sigma) => Homodyne(a, sigma);""");

    [Fact]
    public Task A_name_that_is_like_no_other_is_left() => Fix.IsNotOffered<SpellingFix>(Turn("Pre(\"{|CVQ0105:temperature|}\")"));

    private static string Turn(string pre) =>
        $"const string One = \"1\"; [{pre}, Post(\"n(signal)\")] static void Turn(Mode signal) => Fourier(signal);";
}
