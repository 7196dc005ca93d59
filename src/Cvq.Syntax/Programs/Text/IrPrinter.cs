using System.Globalization;
using System.Text;
using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Programs.Text;

/// <summary>Lays out the tokens of the text form, within the limits that <see cref="IrScanner"/> reads.</summary>
/// <param name="depth">How many lists are open around its text.</param>
internal sealed class IrPrinter(int depth)
{
    private const int MaxIndent = 20;

    private readonly StringBuilder text = new();
    private int depth = depth;
    private bool needsSpace;

    /// <summary>Starts a line, indented by the lists that are open.</summary>
    public IrPrinter Line()
    {
        text.Append('\n').Append(' ', 2 * Math.Min(depth, MaxIndent));
        needsSpace = false;
        return this;
    }

    public IrPrinter Open(string keyword = "")
    {
        if (++depth > IrFormat.MaxDepth)
        {
            throw new LimitException($"the limit of {IrFormat.MaxDepth} on nesting in a method's IR", "Give names to intermediate values");
        }

        Word("(").text.Append(keyword);
        needsSpace = keyword.Length > 0;
        return this;
    }

    public IrPrinter Close()
    {
        depth--;
        text.Append(')');
        needsSpace = true;
        return this;
    }

    public IrPrinter Each<T>(IEnumerable<T> items, Action<T> write)
    {
        foreach (var item in items)
        {
            write(item);
        }

        return this;
    }

    public IrPrinter Word(string word)
    {
        Effort.Spend();
        if (text.Length + word.Length > IrFormat.MaxLength)
        {
            throw new LimitException($"the limit of {IrFormat.MaxLength} characters in a method's IR", "Split the method");
        }

        text.Append(needsSpace ? " " : "").Append(word);
        needsSpace = true;
        return this;
    }

    public IrPrinter Name(string name) => IrFormat.IsBare(name) ? Word(name) : Quoted(name);

    /// <summary>The name of a register or a variable, with what tells it from its namesakes.</summary>
    public IrPrinter Name(string name, int id) =>
        id == 0 ? Name(name) : Name(name).Join("@" + id.ToString(CultureInfo.InvariantCulture));

    /// <summary>Writes text with no blank before it.</summary>
    public IrPrinter Join(string more)
    {
        needsSpace = false;
        return Word(more);
    }

    /// <summary>Escapes all that could end a line or a C# string, reorder the display, or be lost in UTF-8.</summary>
    public IrPrinter Quoted(string value)
    {
        Word("'");
        foreach (char c in value)
        {
            _ = c switch
            {
                '\'' or '\\' => text.Append('\\').Append(c),
                < ' ' or '"' or (>= '\u007f' and <= '\u00a0') or (>= '\u2000' and <= '\u206f') or >= '\ud800' =>
                    text.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture)),
                _ => text.Append(c),
            };
        }

        text.Append('\'');
        return this;
    }

    public override string ToString() => text.ToString();
}
