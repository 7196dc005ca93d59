using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Globalization;
using Cvq.Cli.Blackbird;
using Cvq.Cli.Checking;
using Cvq.Cli.Explanations;
using Cvq.Cli.Running;
using Cvq.Cli.Terminals;
using Cvq.Cli.Verification;

namespace Cvq.Cli;

/// <summary>The <c>cvq</c> command: its subcommands, and the handling of failure that they share.</summary>
internal static class Tool
{
    public static async Task<ExitCode> RunAsync(
        IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        // The culture flows to all the work that starts here, so no number or message depends on the machine's.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;

        // A RootCommand would take its name from the assembly, and 'cvq' is the library's.
        var root = new Command("cvq", "Proves the contracts of continuous-variable quantum programs.")
        {
            new HelpOption(),
            new VersionOption(),
            VerifyCommand.Create(terminal),
            CheckCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            RunCommand.Create(terminal),
            ImportCommand.Create(terminal),
        };
        var call = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        var streams = new InvocationConfiguration
        {
            Output = call.Action is ParseErrorAction ? terminal.Error : terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        try
        {
            int code = await call.InvokeAsync(streams, cancellation);
            return call.Action is ParseErrorAction ? ExitCode.BadInput : (ExitCode)code;
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            await terminal.Error.WriteLineAsync($"cvq: {fault.Message}");
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
    }
}
