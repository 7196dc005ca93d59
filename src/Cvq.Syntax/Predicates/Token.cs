namespace Cvq.Syntax.Predicates;

internal enum TokenKind
{
    Number,
    Name,

    /// <summary>A raised integer: <c>²</c>, <c>⁻¹²</c>.</summary>
    Superscript,

    /// <summary>An operator or a bracket, or a character that the language does not have.</summary>
    Sign,
    End,
}

/// <summary>A word of a formula. Its text is the plain spelling: <c>&lt;=</c> for <c>≤</c>, <c>-1</c> for <c>⁻¹</c>.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, TextRange Range)
{
    /// <summary>Of an opening bracket, the one that closes it.</summary>
    public string Closing => Is("(") ? ")" : "]";

    public bool Is(string sign) => Kind == TokenKind.Sign && Text == sign;

    public bool StartsOperand => Kind is TokenKind.Number or TokenKind.Name || Is("(") || Is("[") || Is("√");
}
