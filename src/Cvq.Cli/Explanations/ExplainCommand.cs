using System.CommandLine;
using Cvq.Cli.Pages;
using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;
using Cvq.Cli.Verification;

namespace Cvq.Cli.Explanations;

/// <summary><c>cvq explain PATH METHOD [--full] [--html FILE]</c></summary>
internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PATH") { Description = Inputs.Description };
        var method = new Argument<string>("METHOD") { Description = QuantumMethod.Description };
        var full = new Option<bool>("--full") { Description = "Abridges neither long routines nor long predicates." };
        var html = Page.Option();
        var command = new Command("explain", "Prints the predicate before each statement, and the rule that gave it.")
        {
            path, method, full, html,
        };
        command.SetAction(async (call, cancellation) =>
        {
            var page = OutputFile.Page(call.GetValue(html));
            var (report, explanations) = await terminal.WatchAsync(async progress =>
            {
                var projects = await Inputs.LoadAsync([call.GetRequiredValue(path)], progress, cancellation);
                var report = await Report.MakeAsync(QuantumMethod.Named(call.GetRequiredValue(method), projects), progress, cancellation);
                return (report, Explanation.Of(report, call.GetValue(full), progress, cancellation));
            });
            ExplanationText.Write(explanations, terminal);
            page?.Write(Page.Of(report, explanations, cancellation).ToString());
            return (int)report.ExitCode;
        });
        return command;
    }
}
