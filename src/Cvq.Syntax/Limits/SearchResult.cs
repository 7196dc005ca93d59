namespace Cvq.Syntax.Limits;

/// <summary>How a search has ended.</summary>
public enum SearchOutcome
{
    Found,

    /// <summary>It tried all that it knows, or met something that the algebra cannot express.</summary>
    NotApplicable,

    /// <summary>It found nothing, and it or a search within it was stopped at the end of its share.</summary>
    OutOfBudget,
}

/// <summary>The answer of <see cref="Effort.Attempt"/>.</summary>
/// <param name="Outcome">How the search ended.</param>
/// <param name="Value">What it found, or else null or false.</param>
public readonly record struct SearchResult<T>(SearchOutcome Outcome, T? Value);
