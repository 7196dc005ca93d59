using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace Cvq.Cli.Sources.Projects;

/// <summary>What a build would hand the compiler for a project.</summary>
/// <param name="Arguments">The compiler's command line.</param>
/// <param name="Projects">The project that makes each referenced assembly, by the assembly's path, for those that one makes.</param>
internal sealed record CompilerCall(ImmutableArray<string> Arguments, ImmutableDictionary<string, string> Projects);

/// <summary>Asks <c>dotnet msbuild</c> about a project as an editor does: packages are restored, and nothing is compiled.</summary>
internal static class MsBuild
{
    private static readonly string[] DesignTimeBuild =
    [
        "-t:Compile", "-getItem:CscCommandLineArgs,ReferencePathWithRefAssemblies",
        "-p:DesignTimeBuild=true;SkipCompilerExecution=true;ProvideCommandLineArgs=true;BuildProjectReferences=false",

        // An output that is always missing, so that a project which is up to date still answers.
        "-p:NonExistentFile=__NonExistentSubDir__/__NonExistentFile__",
    ];

    /// <summary>A project with several target frameworks is read for the first.</summary>
    /// <exception cref="InputException">MSBuild cannot be started, or cannot read the project.</exception>
    public static async Task<CompilerCall> AskAsync(string project, CancellationToken cancellation)
    {
        var answer = await RunAsync([project, "-restore", .. DesignTimeBuild], cancellation);
        if (!answer.Succeeded
            && await RunAsync([project, "-getProperty:TargetFrameworks"], cancellation) is (true, var frameworks, _)
            && frameworks.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [var first, ..])
        {
            answer = await RunAsync([project, $"-p:TargetFramework={first}", .. DesignTimeBuild], cancellation);
        }

        int start = answer.Output.IndexOf('{', StringComparison.Ordinal);
        var items = answer.Succeeded && start >= 0 ? JsonNode.Parse(answer.Output[start..])?["Items"] : null;
        if (items?["CscCommandLineArgs"] is not JsonArray { Count: > 0 } arguments)
        {
            string log = (answer.Error.Length > 0 || start >= 0 ? answer.Error : answer.Output).Trim();
            throw new InputException($"MSBuild cannot read '{DiagnosticText.Shorten(project)}'.{Environment.NewLine}{log}");
        }

        return new(
            [.. arguments.Select(item => (string)item!["Identity"]!)],
            items["ReferencePathWithRefAssemblies"]!.AsArray()
                .Where(item => item!["MSBuildSourceProjectFile"] is not null)
                .ToImmutableDictionary(item => (string)item!["FullPath"]!, item => (string)item!["MSBuildSourceProjectFile"]!));
    }

    private static async Task<(bool Succeeded, string Output, string Error)> RunAsync(string[] arguments, CancellationToken cancellation)
    {
        using var process = Start(new("dotnet", ["msbuild", .. arguments, "-nologo", "-nodeReuse:false"])
        {
            // Where the project's global.json is looked for.
            WorkingDirectory = Path.GetDirectoryName(arguments[0]),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["DOTNET_CLI_UI_LANGUAGE"] = "en", ["DOTNET_NOLOGO"] = "1" },
        });
        await using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        string[] logs = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));
        await process.WaitForExitAsync(cancellation);
        cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode == 0, logs[0], logs[1]);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new InputException(
                "Reading a project needs the .NET SDK, and 'dotnet' is not on the PATH. Install it, or name .cs files.");
        }
    }
}
