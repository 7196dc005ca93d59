using System.Text.Json;

namespace Cvq.Package.Tests;

[Collection(nameof(Consumers))]
public class EditorTests(Consumers consumers)
{
    [Fact]
    public async Task A_language_server_underlines_what_is_broken_until_it_is_mended()
    {
        consumers.Write("Edited", "");
        string file = consumers.PathOf("Edited/Edited.cs");
        string sample = await File.ReadAllTextAsync(Consumers.InRepository("samples/Protocols/Gkp.cs"));
        await File.WriteAllTextAsync(file, sample);
        File.Copy(Consumers.InRepository(".config/dotnet-tools.json"), consumers.PathOf("dotnet-tools.json"));
        await consumers.Succeed("tool", "restore");
        await consumers.Succeed("restore", "Edited", "-nodeReuse:false");

        using var server = await LanguageServer.Open(file);
        Assert.Empty(await server.Errors());

        string misspelt = sample.Replace("sigma > 0", "sigam > 0");
        await server.Type(misspelt);
        var squiggle = Topmost("CVQ0105", await server.Errors());
        Assert.Equal("sigam", Underlined(squiggle, misspelt));
        var link = new Uri(squiggle.GetProperty("codeDescription").GetProperty("href").GetString()!);
        Assert.Equal("#cvq0105", link.Fragment);
        Assert.Contains("## CVQ0105", await File.ReadAllTextAsync(link.LocalPath));

        string wrong = sample.Replace("-syndrome", "syndrome");
        await server.Type(wrong);
        Assert.StartsWith("Pre(", Underlined(Topmost("CVQ0301", await server.Errors()), wrong));

        await server.Type(sample);
        Assert.Empty(await server.Errors());
    }

    /// <summary>The caller further down has errors too, and methods are analysed in no fixed order.</summary>
    private static JsonElement Topmost(string code, List<JsonElement> errors) => errors
        .Where(error => error.GetProperty("code").ValueEquals(code))
        .MinBy(error => error.GetProperty("range").GetProperty("start").GetProperty("line").GetInt32());

    private static string Underlined(JsonElement diagnostic, string text)
    {
        int Offset(string end)
        {
            var position = diagnostic.GetProperty("range").GetProperty(end);
            var above = text.Split('\n').Take(position.GetProperty("line").GetInt32());
            return above.Sum(line => line.Length + 1) + position.GetProperty("character").GetInt32();
        }

        return text[Offset("start")..Offset("end")];
    }
}
