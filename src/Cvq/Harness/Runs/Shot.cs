namespace Cvq.Harness.Runs;

internal enum Ending
{
    Returned,
    Aborted,

    /// <summary>Stopped at the step limit. It might have returned later, or never.</summary>
    Unfinished,
}

/// <summary>One run of a method.</summary>
/// <param name="Ending">How it stopped.</param>
/// <param name="Steps">Those of the method alone. A <c>while</c> whose condition runs nothing costs more than is seen here.</param>
/// <param name="Post">The exact mean of the postcondition in the state that the run left; 0 if it left none.</param>
/// <param name="Lost">The probability that truncation dropped.</param>
internal readonly record struct Shot(Ending Ending, long Steps, double Post, double Lost);
