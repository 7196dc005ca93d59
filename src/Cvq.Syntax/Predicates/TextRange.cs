namespace Cvq.Syntax.Predicates;

/// <summary>A run of UTF-16 characters in a formula's text.</summary>
public readonly record struct TextRange(int Start, int Length)
{
    public int End => Start + Length;

    /// <summary>From the start of this range to the end of a later one.</summary>
    public TextRange Through(TextRange last) => new(Start, last.End - Start);

    public string In(string text) => text.Substring(Start, Length);
}
