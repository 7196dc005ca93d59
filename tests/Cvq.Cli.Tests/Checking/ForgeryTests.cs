using System.Text.Encodings.Web;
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
            string claim = claims[0]!.ToJsonString(new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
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

    [Theory]
    [InlineData("(register b b)", "(register b a)", "two parameters that are one")]
    [InlineData("(register b b)", "(register a b)", "two parameters that are one")]
    [InlineData("(integer k)", "(boolean k)", "a statement that no method could have")]
    [InlineData("ShiftQ (a) (k)", "X (a) ()", "a statement that no method could have")]
    [InlineData("ShiftQ (a) (k)", "ShiftQ (a) ((position a))", "refused")]
    [InlineData("(bind (k) Measure (b) ())", "(skip)", "'k' is read before it is assigned")]
    [InlineData("(unitary ShiftQ (a) (k))", "(let k 1)", "a call, a jump or an assignment")]
    public async Task A_routine_that_no_method_has_is_refused(string part, string other, string reason)
    {
        string certificate = await Certify("""
            [Pre("p(a)^2"), Post("p(a)^2")] public static void Feed(Mode a, Mode b) { int k = Measure(b); ShiftQ(a, k); }
            """);
        Assert.Contains(part, certificate);

        var (code, output, _) = await Check(Altered(certificate.Replace(part, other), _ => { }));

        Assert.Contains(reason, output);
        Assert.Equal(ExitCode.NotProved, code);
    }

    [Theory]
    [InlineData("""[["coordinate","Position",1]]""")]
    [InlineData("""[["coordinate","Position",0],["coordinate","Label",0],["sum",["1","0",null,[0,1],[1,1]]]]""")]
    [InlineData("""[["coordinate","Step",2],["sum",["1","0",null],["1","0",null,[0,2]]],["sum",["1","0",null,[1,-1]]]]""")]
    public async Task A_value_that_is_no_operator_is_refused(string values)
    {
        string certificate = await Certify("""[Pre("1"), Post("1")] public static void Idle(Mode a, Qubit c, Lattice w) => Skip();""");

        var (_, output, _) = await Check(Altered(certificate, claims => claims[0]!["values"] = JsonNode.Parse(values)));

        Assert.Contains("a value is no operator", output);
    }

    // Without its parameter in scope, this requirement would speak of the imaginary unit, and nothing would meet it.
    [Fact]
    public async Task A_requirement_cannot_lose_sight_of_a_parameter()
    {
        string certificate = await Certify("""[Requires("i*i > 0"), Pre("2"), Post("1")] public static void Idle(int i) => Skip();""");
        Assert.Contains("> 0' (value i i))", certificate);

        string forged = Altered(certificate.Replace("> 0' (value i i))", "> 0')"), claims => claims[0]!["pre"] = "0");

        Assert.Equal(ExitCode.NotProved, (await Check(forged)).Code);
    }

    [Fact]
    public async Task No_change_to_the_steps_or_values_makes_a_false_claim_pass()
    {
        string certificate = await Certify(Fade + """
            [Requires("s > 0"), Pre("s*q(a)^2 + p(a)^2/s"), Post("1")] public static void Spread(Mode a, double s) => Skip();
            [Pre("1"), Post("proj(c, 0)")] public static void Toss(Qubit c) { while (Measure(c) == 1) { H(c); } }
            """);
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            string forged = Altered(certificate, claims => claims.ToList().ForEach(claim => Falsify(claim!, random)));

            Assert.Equal([null, null, null], Certificate.Check(forged).Select(claim => claim.Proof));
        }
    }

    // Each claim is tight, so none survives a smaller precondition.
    private static void Falsify(JsonNode claim, Random random)
    {
        claim["pre"] = $"0.99*({claim["pre"]})";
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
