using Cvq.Search.Driver;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Lowering;

public sealed class StringSpansTests
{
    [Theory]
    [InlineData("\"q(a) + bad\"", "bad")]
    [InlineData("\"\\u03c0 \\t\\x3c0 \\U0001F600 + bad + 1\"", "bad")]
    [InlineData("\"1 + b\\u0061d\"", "b\\u0061d")]
    [InlineData("@\"\"\"\\ +\n bad\"", "bad")]
    [InlineData("\"\"\"1 + bad\"\"\"", "bad")]
    [InlineData("\"\"\"\n    1 +\n\n      bad\n    \"\"\"", "bad")]
    [InlineData("\"\"\"\r\n  1 +\r\n  bad + 2\r\n  \"\"\"", "bad")]
    [InlineData("Energy + (\" + \" + \"2*bad\")", "bad")]
    [InlineData("\"1 + b\" + \"ad\"", "b\" + \"ad")]
    [InlineData("$\"{Energy} + bad\"", "bad")]
    [InlineData("\"1 + \" + Wrong", "Wrong")]
    public void A_range_of_a_formula_is_found_in_its_source(string written, string underlined)
    {
        var lowered = Snippet.Lower($"const string Energy = \"n(a)\", Wrong = \"2*bad\"; [Pre({written}, Cost = 1)] static void F() {{ }}");
        var pre = ((Claim.UpperBound)lowered.Claims[0].Claim).Pre;
        var place = new Place(pre.Site) { Text = new TextRange(pre.Text.IndexOf("bad", StringComparison.Ordinal), 3) };
        Assert.Equal(underlined, Snippet.TextAt(lowered.Sites.Locate(place)));
    }
}
