using System.CommandLine;
using Cvq.Cli.Blackbird;
using Cvq.Cli.Blackbird.Writing;
using Cvq.Cli.Explanations;
using Cvq.Cli.Pages;
using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;

namespace Cvq.Cli.Verification;

/// <summary><c>cvq verify PATH… [--json] [--html FILE] [--certificate FILE]</c></summary>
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
        var html = Page.Option();
        var certificate = new Option<string>("--certificate")
        {
            Description = "Also writes the proofs, for 'cvq check'.",
            HelpName = "FILE",
        };
        var command = new Command("verify", "Prints each claim with its verdict and time.") { paths, json, html, certificate };
        var contract = new ContractOptions(command);
        command.SetAction(async (call, cancellation) =>
        {
            var (page, proofs) = (OutputFile.Page(call.GetValue(html)), OutputFile.Certificate(call.GetValue(certificate)));
            var report = await terminal.WatchAsync(async progress =>
            {
                var projects = await LoadAsync(call.GetRequiredValue(paths), contract.Read(call), progress, cancellation);
                return await Report.MakeAsync(projects, keepsTheorems: (page ?? proofs) is not null, progress, cancellation);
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

            proofs?.Write(Certification.Of(report, cancellation));
            string Draw(Progress progress) =>
                Page.Of(report, Explanation.Of(report, isFull: false, progress, cancellation), cancellation).ToString();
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
