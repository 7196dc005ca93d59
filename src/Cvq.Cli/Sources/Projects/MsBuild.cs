using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Cvq.Cli.Sources.Projects;

/// <summary>Runs <c>dotnet build</c> with <c>Cvq.Tool.targets</c>, to learn what it compiles.</summary>
internal static class MsBuild
{
    private const int MostErrorsShown = 20;

    private static readonly string Targets = Path.Combine(AppContext.BaseDirectory, "Cvq.Tool.targets");

    private static readonly string Traversal = Path.Combine(AppContext.BaseDirectory, "Cvq.Tool.proj");

    /// <summary>Groups the projects that one build can serve: it has one SDK, and one file of options at most.</summary>
    public static IEnumerable<IReadOnlyList<string>> Batches(IEnumerable<string> projects) => projects
        .GroupBy(project => Nearest("Directory.Build.rsp", project) is null ? Nearest("global.json", project) : project)
        .Select(batch => batch.ToList());

    /// <summary>The compilations that reference Cvq, in the build of a solution, a file-based program or a batch of projects.</summary>
    /// <exception cref="InputException">MSBuild cannot be started, or the build fails.</exception>
    public static async Task<ImmutableArray<CompilerCall>> CompileAsync(IReadOnlyList<string> paths, CancellationToken cancellation)
    {
        var scratch = Directory.CreateTempSubdirectory("cvq-");
        try
        {
            var records = scratch.CreateSubdirectory("records");
            string[] subject = await SubjectAsync(paths, scratch.FullName, cancellation);
            var (succeeded, log) = await RunAsync(subject, Path.GetDirectoryName(paths[0])!, records.FullName, cancellation);
            return succeeded
                ? [.. records.EnumerateFiles().Select(record => CompilerCall.Read(record.FullName))]
                : throw new InputException(Complaint(paths, log));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static string? Nearest(string name, string path) => Path.GetDirectoryName(path) is not { } folder ? null
        : File.Exists(Path.Combine(folder, name)) ? folder
        : Nearest(name, folder);

    /// <summary>The arguments that say what to build.</summary>
    private static async Task<string[]> SubjectAsync(IReadOnlyList<string> paths, string scratch, CancellationToken cancellation)
    {
        if (paths is [var only])
        {
            return [Solution.IsWhole(only) ? await Solution.NarrowAsync(only, scratch, cancellation) : only];
        }

        string list = Path.Combine(scratch, "projects");
        await File.WriteAllLinesAsync(list, paths, cancellation);
        return [Traversal, $"-p:CvqProjects={list}", "-noAutoResponse", "-maxCpuCount:1"];
    }

    private static string Complaint(IReadOnlyList<string> paths, string log)
    {
        var lines = log.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Distinct().ToList();
        var errors = lines.FindAll(line => line.Contains(": error", StringComparison.Ordinal)) is [_, ..] marked ? marked : lines;
        string[] more = errors.Count > MostErrorsShown ? [$"… and {errors.Count - MostErrorsShown} more."] : [];
        string culprit = paths.FirstOrDefault(path => errors.Exists(line => line.Contains(path, StringComparison.Ordinal)), paths[0]);
        return string.Join(
            Environment.NewLine, [$"'{DiagnosticText.Shorten(culprit)}' does not compile.", .. errors.Take(MostErrorsShown), .. more]);
    }

    private static async Task<(bool Succeeded, string Log)> RunAsync(
        string[] subject, string folder, string records, CancellationToken cancellation)
    {
        // The SDK builds a lone file only if it knows all the options, so the others are set in the environment.
        string[] arguments = ["build", .. subject, "-t:CvqCompileIfUsed", $"-p:CvqRecords={records}", "-v:quiet"];
        using var process = Start(new("dotnet", arguments)
        {
            // Where the project's global.json is looked for.
            WorkingDirectory = folder,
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

                // These name Visual Studio's own targets, which the SDK lacks. They are imported just before the common targets,
                // as CustomBeforeMicrosoftCommonTargets is, but that one is the project's to set.
                ["CSharpDesignTimeTargetsPath"] = Targets,
                ["FSharpDesignTimeTargetsPath"] = Targets,
                ["VisualBasicDesignTimeTargetsPath"] = Targets,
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
