using Cvq.Analyzers.Diagnostics;

namespace Cvq.Analyzers.Tests.Manual;

public sealed class LinkTests
{
    public static TheoryData<string> Pages => [.. Page.All];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Relative_links_lead_to_a_file_and_a_heading(string page) => Assert.All(
        new Page(page).Links.Where(link => !link.Contains("://")),
        link => AssertExists(link.StartsWith('#') ? page + link : Path.Combine(Path.GetDirectoryName(page)!, link)));

    [Fact]
    public void Help_links_lead_to_an_entry() =>
        Assert.All(Descriptors.All.Add(Descriptors.WrongEmbedding), descriptor => AssertExists(descriptor.HelpLinkUri));

    [Fact]
    public void The_readme_links_every_page() => Assert.Empty(Page.Docs.Except(Page.Readme.Links));

    private static void AssertExists(string target)
    {
        string[] parts = target.Split('#');
        Assert.True(Path.Exists(Page.PathOf(parts[0])), $"There is no {parts[0]}.");
        if (parts is [var page, var anchor])
        {
            Assert.Contains(anchor, new Page(page).Anchors);
        }
    }
}
