using Cvq.Cli.Terminals;

namespace Cvq.Cli.Tests.Terminals;

public sealed class TerminalTests
{
    [Theory]
    [InlineData(false, "^  \\[red] x bad\r?\n$")]
    [InlineData(true, "^  \\[red] x \u001b\\[\\d+mbad\u001b\\[0m\r?\n$")]
    public void Only_a_style_gives_an_escape_sequence_and_only_in_colour(bool hasColour, string expected)
    {
        using var output = new StringWriter();
        new Terminal(output, TextWriter.Null, hasColour).Line("  [red]\u001bx ", new Ink("bad", "red"));

        Assert.Matches(expected, output.ToString());
    }

    [Fact]
    public async Task Long_work_shows_its_progress_on_the_error_stream()
    {
        using var output = new StringWriter();
        using var error = new Awaiting("Proving 1/3");

        int result = await new Terminal(output, error, isWatched: true).WatchAsync(async progress =>
        {
            progress.Begin("Proving", 3);
            progress.Advance();
            await error.Seen.Task.WaitAsync(TimeSpan.FromMinutes(2));
            return 7;
        });

        Assert.Equal((7, ""), (result, output.ToString()));
    }

    private sealed class Awaiting(string text) : StringWriter
    {
        public TaskCompletionSource Seen { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void Write(string? value)
        {
            base.Write(value);
            if (ToString().Contains(text, StringComparison.Ordinal))
            {
                Seen.TrySetResult();
            }
        }
    }
}
