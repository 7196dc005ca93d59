using System.Text.Json.Nodes;
using Cvq.Certificates;

namespace Cvq.Cli.Tests.Checking;

/// <summary>Certificates that are whole, but whose proofs are wrong.</summary>
public sealed class ForgeryTests : CertificateTests
{
    private const string Fade = """
        [Requires("0 <= t && t <= 0.5"), Pre("n(a)/2"), Post("n(a)")] public static void Fade(Mode a, double t) => Loss(a, t);
        """;

    [Theory]
    [InlineData("n(a)/2", "n(a)/3")]
    [InlineData("t <= 0.5", "t <= 0.6")]
    [InlineData("upper bound", "lower bound")]
    [InlineData("upper bound", "infinite cost")]
    [InlineData("\"cost\":\"0\"", "\"cost\":\"1\"")]
    [InlineData("\"cost\":\"0\"", "\"cost\":\"-1\"")]
    [InlineData("(t 0)", "(t 1)")]
    public async Task A_proof_does_not_serve_another_claim(string part, string other)
    {
        string forged = Altered(await Certify(Fade), claims =>
        {
            string claim = claims[0]!.ToJsonString(new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
            Assert.Contains(part, claim);
            claims[0] = JsonNode.Parse(claim.Replace(part, other));
        });

        var (code, output, _) = await Check(forged);

        Assert.EndsWith("0 proved, 1 refused\n", output);
        Assert.Equal(ExitCode.NotProved, code);
    }

    [Fact]
    public async Task The_requirements_that_are_shown_are_those_of_the_routine()
    {
        var (code, output, _) = await Check(Altered(await Certify(Fade), claims => claims[0]!["requires"] = new JsonArray()));

        Assert.Contains("its requirements are not those of its routine", output);
        Assert.Equal(ExitCode.NotProved, code);
    }

    [Fact]
    public async Task No_step_may_rest_on_itself()
    {
        string forged = Altered(await Certify(Fade), claims =>
        {
            var steps = claims[0]!["steps"]!.AsArray();
            steps[^1]!["given"] = new JsonArray(steps.Count - 1);
        });

        Assert.Contains("does not come before it", (await Check(forged)).Output);
    }

    [Fact]
    public void No_change_to_the_steps_or_values_makes_a_false_claim_pass()
    {
        var random = new Random(1);
        for (int round = 0; round < 20; round++)
        {
            string forged = Altered(Version1, claims => claims.ToList().ForEach(claim => Falsify(claim!, random)));
            var refusals = Certificate.Check(forged).Select(claim => claim.Refusal).ToList();

            Assert.NotEmpty(refusals);
            Assert.DoesNotContain(null, refusals);
        }
    }

    // Each method of the file ends, in finite time, and some input gives its postcondition a positive mean.
    private static void Falsify(JsonNode claim, Random random)
    {
        (claim["kind"], claim["pre"]) = ($"{claim["kind"]}" == "upper bound" ? "upper bound" : "infinite cost", "0");
        var leaves = Leaves(claim["steps"]!).Concat(Leaves(claim["values"]!)).ToList();
        leaves[random.Next(leaves.Count)].ReplaceWith(leaves[random.Next(leaves.Count)].DeepClone());
    }

    private static IEnumerable<JsonNode> Leaves(JsonNode node) => node switch
    {
        JsonArray list => list.OfType<JsonNode>().SelectMany(Leaves),
        JsonObject fields => fields.Select(field => field.Value).OfType<JsonNode>().SelectMany(Leaves),
        _ => [node],
    };
}
