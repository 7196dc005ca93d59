using System.Text.RegularExpressions;
using Cvq.Tests;

namespace Cvq.Cli.Tests;

/// <summary>Runs the tool in this process, on files in a folder of the test's own.</summary>
public abstract partial class CommandTests : IDisposable
{
    protected const string True = """[Pre("(q(a) + pi)²"), Post("q(a)^2")] public static void Push(Mode a) => ShiftQ(a, Math.PI);""";
    protected const string False = """[Pre("0.49"), Post("q(a)^2")] public static void Cool(Mode a) => Reset(a);""";

    private protected TemporaryFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The members start on line 3.</summary>
    protected static string Source(string members) =>
        $"using Cvq;\nusing static Cvq.Ops;\npublic static partial class Lab {{ {members}\n}}";

    protected static async Task AssertRefused(string message, params string[] arguments)
    {
        var (code, output, error) = await Run(arguments);

        Assert.Contains(message, error);
        Assert.Equal((ExitCode.BadInput, ""), (code, output));
    }

    /// <summary>Times in the output are replaced by an underscore.</summary>
    private protected static async Task<(ExitCode Code, string Output, string Error)> Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        var code = await Tool.RunAsync(arguments, new(output, error));
        return (code, Times().Replace(output.ToString().ReplaceLineEndings("\n"), " _ "), error.ToString());
    }

    protected string Lab(string members) => Folder.Write("Lab.cs", Source(members));

    private protected Task<(ExitCode Code, string Output, string Error)> Verify(string members) => Run("verify", Lab(members));

    [GeneratedRegex(@" +\d+\.\d ms *")]
    private static partial Regex Times();
}
