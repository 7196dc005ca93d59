using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Driver;

/// <summary>Something to tell the user: a verdict, or a fault that takes its place.</summary>
/// <param name="Kind">Which diagnostic it is.</param>
/// <param name="Place">What it is about.</param>
/// <param name="Message">Whole sentences, in the user's own names.</param>
/// <param name="Suggestion">Text that would mend it: a precondition, a requirement, or the name that was meant.</param>
public sealed record Finding(FindingKind Kind, Place Place, string Message, string? Suggestion = null)
{
    /// <summary>The invariants that the verdict rests on and that nobody wrote.</summary>
    public ValueList<FoundInvariant> Invariants { get; init; }
}

/// <summary>An invariant for one of the method's own loops.</summary>
/// <param name="Site">The site of the loop.</param>
/// <param name="Text">What to give to <c>Invariant</c>.</param>
public sealed record FoundInvariant(int Site, string Text);

/// <summary>The smallest piece of source at fault.</summary>
/// <param name="Site">The site of a command, a formula or a claim.</param>
public sealed record Place(int Site)
{
    /// <summary>Which of an operation's registers.</summary>
    public int? Register { get; init; }

    /// <summary>Which of an operation's or a state's other arguments.</summary>
    public int? Argument { get; init; }

    /// <summary>Which part of a formula's text.</summary>
    public TextRange? Text { get; init; }
}

/// <summary>The value of each kind is the number of its diagnostic.</summary>
public enum FindingKind
{
    RepeatedRegister = 102,
    MalformedPredicate = 105,
    NotPositive = 106,
    MalformedContract = 108,
    OutOfDomain = 202,
    NotUnitary = 203,
    NotNormalised = 204,
    Proved = 300,
    Refuted = 301,
    Unproved = 302,
    NotInductive = 303,
    Inferred = 304,
    LimitReached = 305,
    Trivial = 307,
}
