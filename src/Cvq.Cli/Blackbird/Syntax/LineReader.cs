using System.Diagnostics.CodeAnalysis;

namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>The lines of a file, split into tokens one at a time, since all the tokens of a long file would fill the memory.</summary>
internal sealed class LineReader : IDisposable
{
    private readonly IEnumerator<Line> lines;
    private readonly List<string> templates = [];
    private Line? next;

    public LineReader(string path, string text)
    {
        lines = Line.Split(path, text).GetEnumerator();
        Advance();
    }

    /// <summary>The names that have stood in braces so far.</summary>
    public IEnumerable<string> Templates => templates.Distinct();

    public bool IsAtEnd => next is null;

    public bool TryPeek([NotNullWhen(true)] out Line? line)
    {
        line = next;
        return line is not null;
    }

    public Line Take()
    {
        var line = next ?? throw new InvalidOperationException("The file has ended.");
        Advance();
        return line;
    }

    public void Dispose() => lines.Dispose();

    private void Advance()
    {
        next = lines.MoveNext() ? lines.Current : null;
        templates.AddRange(next?.Templates ?? []);
    }
}
