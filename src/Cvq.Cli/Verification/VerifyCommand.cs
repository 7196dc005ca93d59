using System.CommandLine;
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
        var paths = new Argument<string[]>("PATH") { Description = Inputs.Description, Arity = ArgumentArity.OneOrMore };
        var json = new Option<bool>("--json") { Description = "Prints the results as JSON." };
        var html = PageFile.Option();
        var command = new Command("verify", "Prints each claim with its verdict and time.") { paths, json, html };
        command.SetAction(async (call, cancellation) =>
        {
            var page = PageFile.At(call.GetValue(html));
            var report = await terminal.WatchAsync(async progress =>
            {
                var projects = await Inputs.LoadAsync(call.GetRequiredValue(paths), progress, cancellation);
                return await Report.MakeAsync(projects, progress, cancellation);
            });
            if (call.GetValue(json))
            {
                terminal.Output.WriteLine(JsonReport.Of(report));
            }
            else
            {
                TextReport.Write(report, terminal);
            }

            page?.Write(await terminal.WatchAsync(progress =>
                Task.FromResult(Page.Of(report, Explanation.Of(report, isFull: false, progress, cancellation), cancellation))));
            return (int)report.ExitCode;
        });
        return command;
    }
}
