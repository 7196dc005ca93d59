using System.CommandLine;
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
        var command = new Command("verify", "Prints each claim with its verdict and time.") { paths, json };
        command.SetAction(async (call, cancellation) =>
        {
            var report = await terminal.WatchAsync(async progress =>
                await Report.MakeAsync(await Inputs.LoadAsync(call.GetRequiredValue(paths), progress, cancellation), progress, cancellation));
            if (call.GetValue(json))
            {
                terminal.Output.WriteLine(JsonReport.Of(report));
            }
            else
            {
                TextReport.Write(report, terminal);
            }

            return (int)report.ExitCode;
        });
        return command;
    }
}
