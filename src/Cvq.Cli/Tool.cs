using System.CommandLine;
using System.CommandLine.Help;
using Cvq.Cli.Verification;

namespace Cvq.Cli;

/// <summary>The <c>cvq</c> command: its subcommands, and the handling of failure that they share.</summary>
internal static class Tool
{
    public static async Task<ExitCode> RunAsync(IReadOnlyList<string> arguments, TextWriter output, TextWriter error)
    {
        // A RootCommand would take its name from the assembly, and 'cvq' is the library's.
        var root = new Command("cvq", "Proves the contracts of continuous-variable quantum programs.")
        {
            new HelpOption(),
            new VersionOption(),
            VerifyCommand.Create(),
        };
        var call = root.Parse(arguments);
        try
        {
            int code = await call.InvokeAsync(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });
            return call.Errors.Count > 0 && code != 0 ? ExitCode.BadInput : (ExitCode)code;
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            await error.WriteLineAsync($"cvq: {fault.Message}");
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
    }
}
