namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>A line of a program, with the indented lines that belong to it.</summary>
internal abstract record Statement(Line Line)
{
    /// <summary><c>float r = 0.5</c></summary>
    public sealed record Variable(Line Line, string Type, string Name, Formula Value) : Statement(Line);

    /// <summary><c>complex array U[2, 2] =</c>. The shape is empty when it is not given.</summary>
    public sealed record Table(Line Line, string Type, string Name, ImmutableArray<Formula> Shape, List<ImmutableArray<Formula>> Rows)
        : Statement(Line);

    /// <summary><c>BSgate(0.3, phi=0) | [0, 1]</c></summary>
    public sealed record Operation(Line Line, string Name, List<(Token? Keyword, Formula Value)> Arguments, ImmutableArray<Formula> Modes)
        : Statement(Line);

    /// <summary><c>for int j in 0:4</c>, whose values are a start, a stop and perhaps a step, or <c>for float r in [1, 2]</c>.</summary>
    public sealed record Loop(Line Line, string Type, string Name, bool IsRange, ImmutableArray<Formula> Values, List<Operation> Body)
        : Statement(Line);
}
