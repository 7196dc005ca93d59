using System.Xml.Linq;
using Cvq.Cli.Pages;

namespace Cvq.Cli.Tests.Pages;

public sealed class MathMLTests
{
    [Theory]
    [InlineData("q(a)^2 - sigma1", "msubsup[mover[q ˆ] a 2] − msub[σ 1]")]
    [InlineData("a/(b + c)*d", "mfrac[a b+c]d")]
    [InlineData("3*(x + y)/2", "mfrac[3 2](x+y)")]
    [InlineData("x*2*-y", "x·2·(−y)")]
    [InlineData("exp(-r/2)^2", "msup[(msup[e −r/2]) 2]")]
    [InlineData("1e-3*proj(m[0], 1)", "1×msup[10 −3]msub[|1⟩⟨1| msub[m 0]]")]
    [InlineData("inf*[k(w) <= 0 || !(t != 1)]", "∞[msub[mover[k ˆ] w]≤0∨¬(t≠1)]")]
    [InlineData("sum(j, 0, 3, x - j) + …", "munderover[∑ j=0 3](x−j) + ⋯")]
    [InlineData("2*(x - exp(y + …", "2(x−msup[e y+⋯])")]
    public void A_formula_keeps_its_grouping(string formula, string expected) =>
        Assert.Equal(
            expected.Replace(" ", ""),
            Sketch(XElement.Parse(MathML.Of(formula).ToString().Replace("<wbr>", ""))).Replace(" ", ""));

    [Fact]
    public void What_cannot_be_parsed_is_shown_as_text() => Assert.Equal("<code>&lt;b&gt;(</code>", MathML.Of("<b>(").ToString());

    private static string Sketch(XElement element) => element.Name.LocalName switch
    {
        "mi" or "mo" or "mn" => element.Value,
        "span" or "math" or "mrow" or "mspace" => string.Concat(element.Elements().Select(Sketch)),
        var name => $"{name}[{string.Concat(element.Elements().Select(Sketch))}]",
    };
}
