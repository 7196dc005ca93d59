using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Cvq.Cli.Sources.Projects;

/// <summary>Runs <c>dotnet build</c> with <c>Cvq.Tool.targets</c>, to learn what it compiles.</summary>
internal static class MsBuild
{
    private const int MostErrorsShown = 20;

    private static readonly string Targets = Path.Combine(AppContext.BaseDirectory, "Cvq.Tool.targets");

    /// <summary>The compilations that reference Cvq, in the build of a project, a solution or a file-based program.</summary>
    /// <exception cref="InputException">MSBuild cannot be started, or the build fails.</exception>
    public static async Task<ImmutableArray<CompilerCall>> CompileAsync(string path, CancellationToken cancellation)
    {
        var records = Directory.CreateTempSubdirectory("cvq-");
        try
        {
            var (succeeded, log) = await RunAsync(path, records.FullName, cancellation);
            return succeeded
                ? [.. records.EnumerateFiles().Select(record => CompilerCall.Read(record.FullName))]
                : throw new InputException(Complaint(path, log));
        }
        finally
        {
            records.Delete(recursive: true);
        }
    }

    private static string Complaint(string path, string log)
    {
        if (log.Contains("The target \"CvqCompile\" does not exist", StringComparison.Ordinal))
        {
            return $"'{DiagnosticText.Shorten(path)}' has a project that does not import the tool's targets. If it sets "
                + "CustomBeforeMicrosoftCommonTargets, begin the value with '$(CustomBeforeMicrosoftCommonTargets);'."
                + $"{Environment.NewLine}{log.Split('\n').First(line => line.Contains("CvqCompile", StringComparison.Ordinal)).Trim()}";
        }

        var lines = log.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Distinct().ToList();
        var errors = lines.FindAll(line => line.Contains(": error", StringComparison.Ordinal)) is [_, ..] marked ? marked : lines;
        string[] more = errors.Count > MostErrorsShown ? [$"… and {errors.Count - MostErrorsShown} more."] : [];
        return string.Join(
            Environment.NewLine, [$"'{DiagnosticText.Shorten(path)}' does not compile.", .. errors.Take(MostErrorsShown), .. more]);
    }

    private static async Task<(bool Succeeded, string Log)> RunAsync(string path, string records, CancellationToken cancellation)
    {
        // The SDK builds a lone file only if it knows all the options, so the others are set in the environment.
        string[] arguments = ["build", path, "-t:CvqCompile", $"-p:CvqRecords={records}", "-v:quiet"];
        using var process = Start(new("dotnet", arguments)
        {
            // Where the project's global.json is looked for.
            WorkingDirectory = Path.GetDirectoryName(path),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                ["DOTNET_CLI_UI_LANGUAGE"] = "en",
                ["DOTNET_NOLOGO"] = "1",
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["MSBUILDTERMINALLOGGER"] = "off",

                // A project can add imports of its own to these, which it could not if they were on the command line.
                ["CustomBeforeMicrosoftCommonTargets"] = Targets,
                ["CustomBeforeMicrosoftCommonCrossTargetingTargets"] = Targets,
            },
        });
        await using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        string[] logs = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));
        await process.WaitForExitAsync(cancellation);
        cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode == 0, string.Join('\n', logs));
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
