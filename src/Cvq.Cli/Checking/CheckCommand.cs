using System.CommandLine;
using Cvq.Certificates;
using Cvq.Cli.Terminals;

namespace Cvq.Cli.Checking;

/// <summary><c>cvq check FILE</c></summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A certificate, from 'cvq verify --certificate'." };
        var command = new Command("check", "Checks a certificate's proofs with the kernel alone, and prints what they prove.") { file };
        command.SetAction((call, cancellation) => Task.Run(() => (int)Check(call.GetRequiredValue(file), terminal, cancellation)));
        return command;
    }

    private static ExitCode Check(string path, Terminal terminal, CancellationToken cancellation)
    {
        var (proved, refused) = (0, 0);
        foreach (var claim in Open(path, cancellation))
        {
            string name = claim.Name is [_, ..] ? $"{claim.Method} ({claim.Name})" : claim.Method;
            if (claim.Proof is null)
            {
                refused++;
                terminal.Line(new Ink("refused ", "bold red"), $" {name}");
                terminal.Line($"    It is not proved: {claim.Refusal}. Write the certificate again with 'cvq verify --certificate'.");
                continue;
            }

            proved++;
            terminal.Line(new Ink("proved  ", "green"), $" {name}");
            foreach (string line in ClaimText.Of(claim.Proof.Contract))
            {
                terminal.Line($"    {line}");
            }
        }

        if (proved + refused == 0)
        {
            terminal.Line("The certificate holds no proofs.");
            return ExitCode.NotProved;
        }

        terminal.Line();
        terminal.Line(refused == 0 ? $"{proved} proved" : $"{proved} proved, {refused} refused");
        return refused == 0 ? ExitCode.Success : ExitCode.NotProved;
    }

    private static IEnumerable<CheckedClaim> Open(string path, CancellationToken cancellation)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"There is no file '{path}'. Write a certificate with 'cvq verify PATH --certificate FILE'.");
        }

        try
        {
            return Certificate.Check(File.ReadAllText(path), cancellation);
        }
        catch (CertificateException fault)
        {
            throw new InputException($"'{path}' cannot be checked. {fault.Message}");
        }
    }
}
