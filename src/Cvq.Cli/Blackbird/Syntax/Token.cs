namespace Cvq.Cli.Blackbird.Syntax;

internal enum TokenKind
{
    Name,
    Number,
    Text,
    Symbol,
    End,
}

internal sealed record Token(TokenKind Kind, string Text, Place Place)
{
    private const int LongestShown = 40;

    /// <summary>How a message names it. What may be invisible, or may look like something else, goes by its code.</summary>
    public string Description => Kind switch
    {
        TokenKind.End => "the end of the line",
        TokenKind.Text => "a string",
        TokenKind.Symbol when Text[0] is < ' ' or > '~' => $"the character U+{Text.EnumerateRunes().First().Value:X4}",
        _ => Text.Length > LongestShown ? $"'{Text[..LongestShown]}…'" : $"'{Text}'",
    };
}
