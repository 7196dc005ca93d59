using Cvq.Syntax.Predicates;

namespace Cvq.Prover.Tests.Syntax.Predicates;

public class UserTextTests
{
    [Theory]
    [InlineData(0, "", "")]
    [InlineData(1, "", "")]
    [InlineData(2, "𝑛", "𝑎")]
    [InlineData(4, "𝑛+", "+𝑎")]
    [InlineData(9, "𝑛+𝑎", "𝑛+𝑎")]
    public void A_cut_keeps_a_surrogate_pair_whole(int most, string prefix, string suffix) =>
        Assert.Equal((prefix, suffix), ("𝑛+𝑎".Prefix(most), "𝑛+𝑎".Suffix(most)));

    [Fact]
    public void Printable_text_keeps_its_letters_and_loses_its_controls() =>
        Assert.Equal("𝑛 é ש [0m ", "𝑛\né\u2028ש\u001b[0m\u009b".Printable());

    [Fact]
    public void Format_characters_and_lone_surrogates_are_spelled_out() =>
        Assert.Equal(@"\uDC5Ba\u202E\u200F\uDB40\uDC01\uD835𝑛\uD835", "\udc5ba\u202e\u200f\U000E0001\ud835𝑛\ud835".Printable());
}
