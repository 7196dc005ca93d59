using System.Text;
using System.Text.Json.Nodes;

namespace Cvq.Cli.Tests.Checking;

public sealed class CheckCommandTests : CertificateTests
{
    [Fact]
    public async Task It_prints_each_claim_as_it_was_written_with_its_requirements_and_constants()
    {
        string certificate = await Certify("""
            const double Gain = 0.5;
            [Requires("0 <= t && t <= 1"), Pre("Gain*t * n(a)²", Name = "fade"), Post("Gain*n(a)", Name = "fade")]
            public static void Fade(Mode a, double t) => Loss(a, t);
            """);

        Assert.Contains("Gain*t * n(a)²", certificate);
        Assert.Equal(
            (ExitCode.Success, """
                proved   Lab.Fade (fade)
                    [Requires("0 <= t && t <= 1")]
                    [Pre("Gain*t * n(a)²"), Post("Gain*n(a)")] where Gain = 1/2
                    Fade(Mode a, double t)

                1 proved

                """.ReplaceLineEndings("\n"), ""),
            await Check(certificate));
    }

    [Fact]
    public async Task Only_proved_claims_are_written() => Assert.Equal(
        ["Lab.Push"], JsonNode.Parse(await Certify(True + False))!["claims"]!.AsArray().Select(claim => $"{claim!["method"]}"));

    [Fact]
    public async Task A_certificate_without_proofs_is_no_success() =>
        Assert.Equal((ExitCode.NotProved, "The certificate holds no proofs.\n", ""), await Check(await Certify(False)));

    [Fact]
    public async Task The_same_source_gives_the_same_certificate() => Assert.Equal(await Certify(True), await Certify(True));

    [Fact]
    public async Task Every_proof_of_the_samples_replays()
    {
        string path = Folder.Write("samples.cvq", "");
        var (verified, report, _) = await Run("verify", Path.Combine(AppContext.BaseDirectory, "samples"), "--certificate", path);

        var (code, output, _) = await Run("check", path);

        Assert.Equal((ExitCode.Success, ExitCode.Success), (verified, code));
        Assert.Contains($"\n{output.TrimEnd().Split('\n')[^1]}", report);
    }

    [Fact]
    public void The_checker_refers_to_no_search() => Assert.Equal(
        ["Cvq.Algebra", "Cvq.Kernel", "Cvq.Syntax"],
        typeof(Certificates.Certificate).Assembly.GetReferencedAssemblies().Select(each => each.Name!)
            .Where(name => !name.StartsWith("System.", StringComparison.Ordinal))
            .Order());

    // Its proofs were chosen to use as many rules and kinds of value as they can. It never changes.
    [Fact]
    public async Task A_certificate_of_version_1_is_checked_whole()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Checking", "version1.cvq");

        var (code, output, _) = await Run("check", path);

        Assert.EndsWith($"\n{JsonNode.Parse(await File.ReadAllTextAsync(path))!["claims"]!.AsArray().Count} proved\n", output);
        Assert.Equal(ExitCode.Success, code);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public async Task A_mark_of_encoding_and_other_line_endings_change_nothing(string encoding)
    {
        string certificate = await Certify(True);
        string saved = Folder.Write("saved.cvq", "");
        await File.WriteAllTextAsync(saved, certificate.Replace("\n  ", "\r\n\t"), Encoding.GetEncoding(encoding));

        Assert.Equal(await Check(certificate), await Run("check", saved));
    }

    [Fact]
    public async Task The_order_of_fields_changes_nothing()
    {
        string certificate = await Certify(True);
        var file = JsonNode.Parse(certificate)!;
        var fields = file["claims"]![0]!.AsObject().Reverse().Select(each => KeyValuePair.Create(each.Key, each.Value?.DeepClone()));
        file["claims"]![0] = new JsonObject(fields);

        Assert.Equal(await Check(certificate), await Check(file.ToJsonString()));
    }

    [Fact]
    public async Task A_file_that_is_cut_anywhere_is_refused()
    {
        string whole = (await Certify(True)).TrimEnd();
        for (int length = 0; length < whole.Length; length += 7)
        {
            await AssertRefused("Write it again with 'cvq verify --certificate'.", "check", Folder.Write("cut.cvq", whole[..length]));
        }
    }

    [Theory]
    [InlineData("q(a)^2", "q(a)^4", "its digest does not match")]
    [InlineData("\"version\": 1", "\"version\": 2", "It has format version 2, and this cvq reads up to 1. Update cvq.")]
    [InlineData("\"version\": 1", "\"version\": \"1\"", "is damaged")]
    [InlineData("\"kind\"", "\"pre\"", "is damaged")]
    [InlineData("cvq-certificate", "other", "It is not a certificate.")]
    public async Task A_damaged_file_is_refused_with_the_cause(string part, string damage, string message) =>
        await AssertRefused(message, "check", Folder.Write("damaged.cvq", (await Certify(True)).Replace(part, damage)));

    [Fact]
    public Task A_missing_file_is_named() => AssertRefused("There is no file 'absent.cvq'.", "check", "absent.cvq");

    [Fact]
    public async Task A_file_of_another_kind_is_not_replaced()
    {
        string source = Lab(True);

        await AssertRefused("which is not a certificate", "verify", source, "--certificate", source);
        Assert.Equal(Source(True), await File.ReadAllTextAsync(source));
    }
}
