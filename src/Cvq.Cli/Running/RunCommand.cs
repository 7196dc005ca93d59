using System.CommandLine;
using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;

namespace Cvq.Cli.Running;

/// <summary><c>cvq run PATH METHOD [--set r=1] [--shots N] [--seed N] [--expect "n(a)"]</c></summary>
internal static class RunCommand
{
    private const int MostShots = 10_000_000;

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PATH") { Description = Inputs.Description };
        var method = new Argument<string>("METHOD") { Description = QuantumMethod.Description };
        var set = new Option<string[]>("--set")
        {
            Description = "A parameter's value or a register's input state: r=1, theta=pi/4, 'a=Coherent(1, 0)'. May be repeated.",
            HelpName = "NAME=VALUE",
        };
        var shots = new Option<int>("--shots")
        {
            Description = "How many times to run it.",
            HelpName = "N",
            DefaultValueFactory = _ => 1000,
        };
        var seed = new Option<long>("--seed")
        {
            Description = "The same seed gives the same results.",
            HelpName = "N",
            DefaultValueFactory = _ => 1,
        };
        var expect = new Option<string[]>("--expect")
        {
            Description = "An operator whose final mean to print, in place of the postconditions. May be repeated.",
            HelpName = "FORMULA",
        };
        var command = new Command("run", "Simulates a method, and prints means and a histogram of the outcomes.")
        {
            path, method, set, shots, seed, expect,
        };
        command.SetAction(async (call, cancellation) =>
        {
            int count = call.GetValue(shots) is var asked and > 0 and <= MostShots
                ? asked
                : throw new InputException($"--shots must be between 1 and {MostShots}.");
            var series = await terminal.WatchAsync(async progress =>
            {
                var projects = await Inputs.LoadAsync([call.GetRequiredValue(path)], progress, cancellation);
                var chosen = Only(QuantumMethod.Named(call.GetRequiredValue(method), projects));
                var experiment = new Experiment(chosen, call.GetValue(set) ?? [], call.GetValue(expect) ?? [], cancellation);
                return experiment.Run(count, call.GetValue(seed), progress);
            });
            RunText.Write(series, terminal);
        });
        return command;
    }

    private static QuantumMethod Only(ImmutableArray<QuantumMethod> methods) => methods is [var only]
        ? only
        : throw new InputException(
            $"Several methods have that name. Name one of: {string.Join("; ", methods.Select(each => each.Signature))}.");
}
