namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>An expression as written. Its token is the one that a fault in it is reported at.</summary>
internal abstract record Formula(Token Token, int Depth)
{
    /// <summary>A number, a string or a name.</summary>
    public sealed record Atom(Token Token) : Formula(Token, 1);

    /// <summary><c>{r}</c></summary>
    public sealed record Template(Token Token) : Formula(Token, 1);

    /// <summary>A sign or a function, and what it acts on.</summary>
    public sealed record Unary(Token Token, Formula Operand) : Formula(Token, Operand.Depth + 1);

    public sealed record Binary(Token Token, Formula Left, Formula Right) : Formula(Token, Math.Max(Left.Depth, Right.Depth) + 1);

    /// <summary><c>A[3]</c></summary>
    public sealed record Element(Token Token, Formula Index) : Formula(Token, Index.Depth + 1);

    /// <summary><c>[1, 2]</c>, as a keyword argument.</summary>
    public sealed record List(Token Token, ImmutableArray<Formula> Items) : Formula(Token, 1);
}
