using System.Text;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Terminals;

/// <summary>Passes on printable text and line breaks, and nothing else, whoever writes to it.</summary>
internal sealed class PrintableWriter(TextWriter inner) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) =>
        inner.Write(string.Join(inner.NewLine, (value ?? "").Split(["\r\n", "\n"], StringSplitOptions.None).Select(UserText.Printable)));

    public override void Flush() => inner.Flush();
}
