using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Cvq.Cli.Tests.Pages;

public sealed class PageTests : CommandTests
{
    private const string Markup = "</code></pre><img src=x><script>alert('1')</script>";

    private const string Members = $$"""

        // {{Markup}}
        [Requires("r > 0"), Pre("n(a)/r", Name = "{{Markup}}"), Post("n(a)", Name = "{{Markup}}")]
        public static void Squash(Mode a, Qubit c, double r) { if (Measure(c) == 1) Squeeze(a, r); }
        [Post("{{Markup}}")] public static void Odd(Mode a) { }
        {{True}}
        """;

    // The page's own policy forbids scripts, so a page around it takes the measurements.
    private const string Frame = """
        <iframe src="page.html" width="400" height="600"></iframe>
        <script>
        onload = () => {
          const page = frames[0].document, all = selector => [...page.querySelectorAll(selector)];
          const box = element => element.getBoundingClientRect();
          const [above, below] = page.querySelector("mfrac").children;
          document.body.textContent = JSON.stringify({
            intruders: all("script, img").length,
            heading: page.querySelector("h3").textContent.includes("<img src=x><script>"),
            stacked: box(above).bottom <= box(below).top,
            fitsAPhone: page.documentElement.scrollWidth <= page.documentElement.clientWidth,
            deadLinks: all("a").filter(link => !page.querySelector(link.hash)).length,
            labelledPictures: all("svg[role=img][aria-label]").filter(picture => box(picture).height > 30).length,
          });
        };
        </script>
        """;

    [ChromiumFact]
    public async Task In_a_browser_formulas_are_typeset_pictures_show_and_the_users_text_is_text()
    {
        await Write();
        string dom = await Chromium.LoadAsync(Folder.Write("frame.html", Frame), "--allow-file-access-from-files");

        Assert.Equal(
            """{"intruders":0,"heading":true,"stacked":true,"fitsAPhone":true,"deadLinks":0,"labelledPictures":5}""",
            JsonNode.Parse(Regex.Match(dom, "<body>(.*)</body>", RegexOptions.Singleline).Groups[1].Value)!.ToJsonString());
    }

    [Fact]
    public async Task The_page_refers_to_nothing_outside_itself_and_is_the_same_each_time()
    {
        string page = await Write();

        Assert.DoesNotMatch("""<script|<img|<link|https?:|url\(|@import|href="[^#]""", page);
        Assert.DoesNotContain(Folder.Root, page);
        Assert.Equal(page, await Write());
    }

    [Fact]
    public async Task A_refuted_claim_has_its_source_its_circuit_its_witness_and_both_sides()
    {
        string page = await Write();

        Assert.All(
            ["Squeeze(a, r); }", "The circuit of Squash, on a, c", "The Wigner function of a", "the claim against r", "Conseq"],
            part => Assert.Contains(part, page));
    }

    [Fact]
    public async Task A_page_never_replaces_a_file_of_another_kind()
    {
        string file = Lab(True);

        await AssertRefused("would replace", "verify", file, "--html", file);
        await AssertRefused("does not exist", "verify", file, "--html", Folder["missing/page.html"]);
        Assert.Equal(Source(True), await File.ReadAllTextAsync(file));
    }

    private async Task<string> Write()
    {
        Assert.Equal(ExitCode.NotProved, (await Run("verify", Lab(Members), "--html", Folder["page.html"])).Code);
        return await File.ReadAllTextAsync(Folder["page.html"]);
    }
}
