namespace Cvq.Syntax.Limits;

/// <summary>A limit was reached. The claim is left undecided, and the user is told which limit and what to do.</summary>
/// <param name="limit">The limit, as a noun phrase: "the limit of 64 on the degree in one register".</param>
/// <param name="remedy">What to do, as a sentence without its full stop.</param>
public sealed class LimitException(string limit, string remedy) : Exception($"Reached {limit}. {remedy}.")
{
    public string Limit { get; } = limit;

    public string Remedy { get; } = remedy;

    /// <summary>The budget that ran out, when the limit is one on effort.</summary>
    public Effort? Budget { get; internal init; }
}
