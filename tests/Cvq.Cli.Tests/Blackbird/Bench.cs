using Cvq.Cli.Blackbird;
using Cvq.Tests;

namespace Cvq.Cli.Tests.Blackbird;

/// <summary>A folder for Blackbird files. Each has two lines of metadata, so a test's own text starts on line 3.</summary>
public abstract class Bench : IDisposable
{
    private protected TemporaryFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected string Save(string body, string name = "lab") => Folder.Write($"{name}.xbb", $"name {name}\nversion 1.0\n{body}\n");

    private protected string Import(string body) => ImportedProgram.Read(Save(body), new(), default).Code;

    private protected Task<(ExitCode Code, string Output, string Error)> Verify(
        string body, string pre, string post, params string[] more) =>
        Run(["verify", Save(body), "--pre", pre, "--post", post, .. more]);

    private protected async Task<(ExitCode Code, string Output, string Error)> Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        var code = await Tool.RunAsync(arguments, new(output, error));
        string Shown(StringWriter text) => text.ToString().Replace(Folder.Root + Path.DirectorySeparatorChar, "");
        return (code, Shown(output), Shown(error));
    }
}
