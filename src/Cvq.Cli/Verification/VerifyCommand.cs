using System.CommandLine;
using Cvq.Cli.Sources;

namespace Cvq.Cli.Verification;

/// <summary><c>cvq verify PATH…</c></summary>
internal static class VerifyCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH") { Description = "A .cs file, or a folder of them.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("verify", "Prints each claim with its verdict and time.") { paths };
        command.SetAction(async (call, cancellation) =>
        {
            var report = await Report.MakeAsync(UserProject.Load(call.GetRequiredValue(paths), cancellation), cancellation);
            TextReport.Write(report, call.InvocationConfiguration.Output);
            return (int)(report.IsAllProved ? ExitCode.Success : ExitCode.NotProved);
        });
        return command;
    }
}
