using System.Text.Json.Nodes;
using Cvq.Certificates;

namespace Cvq.Cli.Tests.Checking;

/// <summary>Writes certificates, and alters them as one who knows the format would.</summary>
public abstract class CertificateTests : CommandTests
{
    protected async Task<string> Certify(string members)
    {
        string path = Folder.Write("proofs.cvq", "");
        Assert.Equal("", (await Run("verify", Lab(members), "--certificate", path)).Error);
        return await File.ReadAllTextAsync(path);
    }

    private protected Task<(ExitCode Code, string Output, string Error)> Check(string text) => Run("check", Folder.Write("read.cvq", text));

    /// <summary>With a digest that fits, so that only the kernel can refuse it.</summary>
    protected static string Altered(string certificate, Action<JsonArray> alter)
    {
        var file = JsonNode.Parse(certificate)!;
        var claims = file["claims"]!.AsArray();
        alter(claims);
        file["sha256"] = Envelope.DigestOf(claims);
        return file.ToJsonString();
    }
}
