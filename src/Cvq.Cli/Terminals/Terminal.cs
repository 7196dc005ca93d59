using System.Text;
using Cvq.Syntax.Predicates;
using Spectre.Console;

namespace Cvq.Cli.Terminals;

/// <summary>
/// Where the tool writes: results on the output, faults and progress on the error stream. All text is made printable here, so no
/// name or message can move the cursor or reorder a line.
/// </summary>
/// <param name="output">Standard output.</param>
/// <param name="error">Standard error.</param>
/// <param name="hasColour">Whether the output takes styles.</param>
/// <param name="isWatched">Whether the error stream takes a progress bar.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, bool hasColour = false, bool isWatched = false)
{
    private const int MillisecondsBeforeProgress = 400;
    private const int MillisecondsPerFrame = 100;
    private const string ShowCursorOnNewLine = "\u001b[?25h\n";

    private IAnsiConsole? styled;

    public TextWriter Output { get; } = new PrintableWriter(output);

    public TextWriter Error { get; } = new PrintableWriter(error);

    public static Terminal OfProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        bool isPlain = Environment.GetEnvironmentVariable("NO_COLOR") is [_, ..] || Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new(Console.Out, Console.Error, !isPlain && !Console.IsOutputRedirected, !isPlain && !Console.IsErrorRedirected);
    }

    /// <summary>Writes one line, unwrapped. A line break in the user's text becomes a space.</summary>
    public void Line(params Ink[] pieces)
    {
        foreach (var (raw, style) in pieces)
        {
            string text = raw.Printable();
            if (hasColour)
            {
                WriteStyled(text, style);
            }
            else
            {
                output.Write(text);
            }
        }

        output.WriteLine();
    }

    /// <summary>For a process that is about to end at once. A progress bar may have hidden the cursor.</summary>
    public void WriteLastWords(string message)
    {
        error.Write(isWatched ? ShowCursorOnNewLine : "");
        Error.WriteLine(message);
    }

    /// <summary>Does the work, with a progress bar if it takes long and somebody is watching.</summary>
    public async Task<T> WatchAsync<T>(Func<Progress, Task<T>> work)
    {
        var progress = new Progress();
        var running = Task.Run(() => work(progress));
        if (isWatched && await Task.WhenAny(running, Task.Delay(MillisecondsBeforeProgress)) != running)
        {
            await ShowAsync(progress, running);
        }

        return await running;
    }

    private static IAnsiConsole ConsoleOn(TextWriter writer) => AnsiConsole.Create(new()
    {
        Out = new AnsiConsoleOutput(writer),
        Ansi = AnsiSupport.Yes,
        ColorSystem = ColorSystemSupport.Standard,
        Interactive = InteractionSupport.Yes,
        Enrichment = new() { UseDefaultEnrichers = false },
    });

    private void WriteStyled(string text, string style)
    {
        styled ??= ConsoleOn(output);
        styled.Profile.Width = text.Length * 2 + 1;
        styled.Write(new Text(text, Style.Parse(style)));
    }

    private Task ShowAsync(Progress progress, Task running) => ConsoleOn(error).Progress()
        .AutoClear(true)
        .Columns(new SpinnerColumn(), new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn())
        .StartAsync(async display =>
        {
            var bar = display.AddTask("Starting");
            while (!running.IsCompleted)
            {
                var (done, total) = (progress.Done, progress.Total);
                string activity = Markup.Escape(progress.Activity.Printable());
                bar.Description = total > 0 ? $"{activity} {done}/{total}" : $"{activity}…";
                (bar.IsIndeterminate, bar.Value) = (total == 0, 99.0 * done / Math.Max(total, done + 1));
                await Task.WhenAny(running, Task.Delay(MillisecondsPerFrame));
            }
        });
}
