namespace Cvq.Cli.Explanations;

/// <summary>One line of a proof outline: the program, with a predicate between each statement and the next.</summary>
internal abstract record Row
{
    private Row(int depth) => Depth = depth;

    /// <summary>How many branches and loops it is inside.</summary>
    public int Depth { get; }

    /// <summary>A predicate, in the predicate language, and what part it plays if it has a name.</summary>
    public sealed record Assertion(int Depth, string Formula, string? Role = null) : Row(Depth);

    /// <summary>A statement, with the rule that gives the predicate above it.</summary>
    public sealed record Statement(int Depth, string Rule, string Text, int? Line = null, string? Note = null) : Row(Depth);

    /// <summary>The inequality between the predicates above and below it, and how it was shown or broken.</summary>
    public sealed record Conseq(bool IsUpperBound, int Line, string Grounds) : Row(0);
}
