namespace Cvq.Syntax.Predicates;

/// <summary>A formula's text is at fault: its syntax, a name, or the kind of an argument.</summary>
/// <param name="range">The smallest piece at fault. It is empty only when the text is.</param>
/// <param name="message">Whole sentences, with the remedy.</param>
/// <param name="suggestion">What to put in the place of <paramref name="range"/>, when that can be told.</param>
public sealed class FormulaException(TextRange range, string message, string? suggestion = null) : Exception(message)
{
    public TextRange Range { get; } = range;

    public string? Suggestion { get; } = suggestion;

    /// <summary>A fault whose remedy is to write <paramref name="spelling"/> instead.</summary>
    public static FormulaException Respell(TextRange range, string cause, string spelling) =>
        new(range, $"{cause} Write {Quote(spelling)}.", spelling);

    /// <summary>A piece of a formula in quotes, fit for a message: on one line, and short.</summary>
    public static string Quote(string piece) => $"'{Shorten(piece)}'";

    public static string Shorten(string piece)
    {
        string line = string.Join(" ", piece.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return line.Length <= 80 ? line : $"{line.Prefix(50)} … {line.Suffix(25)}";
    }
}
