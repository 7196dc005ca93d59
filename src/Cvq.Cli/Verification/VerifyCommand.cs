using System.CommandLine;
using Cvq.Cli.Blackbird;
using Cvq.Cli.Blackbird.Writing;
using Cvq.Cli.Explanations;
using Cvq.Cli.Pages;
using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;

namespace Cvq.Cli.Verification;

/// <summary><c>cvq verify PATH… [--json] [--html FILE]</c></summary>
internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = $"{Inputs.Description} Or a .xbb file.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = new Option<bool>("--json") { Description = "Prints the results as JSON." };
        var html = PageFile.Option();
        var command = new Command("verify", "Prints each claim with its verdict and time.") { paths, json, html };
        var contract = new ContractOptions(command);
        command.SetAction(async (call, cancellation) =>
        {
            var page = PageFile.At(call.GetValue(html));
            var report = await terminal.WatchAsync(async progress =>
            {
                var projects = await LoadAsync(call.GetRequiredValue(paths), contract.Read(call), progress, cancellation);
                return await Report.MakeAsync(projects, progress, cancellation);
            });
            ImportCommand.WriteNotes(report.Notes, terminal);
            if (call.GetValue(json))
            {
                terminal.Output.WriteLine(JsonReport.Of(report));
            }
            else
            {
                TextReport.Write(report, terminal);
            }

            Html Draw(Progress progress) => Page.Of(report, Explanation.Of(report, isFull: false, progress, cancellation), cancellation);
            page?.Write(await terminal.WatchAsync(progress => Task.FromResult(Draw(progress))));
            return (int)report.ExitCode;
        });
        return command;
    }

    private static async Task<ImmutableArray<UserProject>> LoadAsync(
        string[] paths, Contract contract, Progress progress, CancellationToken cancellation) =>
        paths.Count(ImportedProgram.IsBlackbird) switch
        {
            0 when contract == new Contract() => await Inputs.LoadAsync(paths, progress, cancellation),
            var count when count < paths.Length => throw new InputException(
                "--pre, --post and --requires are for .xbb files, and C# holds its claims in attributes. Verify the two kinds apart."),
            _ when contract.Post is null =>
                throw new InputException("A Blackbird program states no claim. Give one with --pre and --post, or --post alone."),
            _ => [.. paths.Distinct().Select(path => ImportedProgram.Read(path, contract, cancellation).Compile(cancellation))],
        };
}
