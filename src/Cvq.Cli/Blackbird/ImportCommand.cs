using System.CommandLine;
using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Blackbird;

/// <summary><c>cvq import FILE.xbb [--pre P] [--post Q] [--requires R] [--lower]</c></summary>
internal static class ImportCommand
{
    private const int LinesPerWrite = 1000;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A Blackbird program." };
        var command = new Command("import", "Prints a Blackbird program as C#.") { file };
        var contract = new ContractOptions(command);
        command.SetAction((call, cancellation) =>
        {
            var program = ImportedProgram.Read(call.GetRequiredValue(file), contract.Read(call), cancellation);
            foreach (var lines in program.Lines.Chunk(LinesPerWrite))
            {
                terminal.Output.Write(ImportedProgram.TextOf(lines));
            }

            WriteNotes(program.Notes, terminal);
            return Task.FromResult((int)ExitCode.Success);
        });
        return command;
    }

    public static void WriteNotes(IEnumerable<Note> notes, Terminal terminal)
    {
        foreach (var note in notes)
        {
            terminal.Error.WriteLine($"{DiagnosticText.Format(note.Location)}: note: {note.Text}".Printable());
        }
    }
}
