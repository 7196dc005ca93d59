namespace Cvq.Harness;

/// <summary>What running a method showed about one of its claims.</summary>
public enum Verdict
{
    /// <summary>The claim was examined, and held on every input that was tried.</summary>
    Consistent,

    /// <summary>On some input it fails by more than the statistical and the numerical error.</summary>
    Violated,

    /// <summary>The runs say nothing either way.</summary>
    Unexamined,
}

/// <summary>A verdict, with what it rests on.</summary>
public sealed record Finding(Verdict Verdict, string Message)
{
    /// <summary>xunit reports a test as skipped when the message of its exception starts with this.</summary>
    public const string SkipToken = "$XunitDynamicSkip$";

    /// <summary>Ends the running xunit test as failed or as skipped, unless the claim is <see cref="Verdict.Consistent"/>.</summary>
    public void Enforce()
    {
        if (Verdict != Verdict.Consistent)
        {
            throw new ClaimException(Verdict == Verdict.Unexamined ? SkipToken + Message : Message);
        }
    }
}

/// <summary>A harness found that a claim is violated, or could not examine it.</summary>
public sealed class ClaimException(string message) : Exception(message);
