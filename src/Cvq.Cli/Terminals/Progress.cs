namespace Cvq.Cli.Terminals;

/// <summary>How far the work has come. Workers write it from any thread, and the terminal reads it now and then.</summary>
internal sealed class Progress
{
    private int done;

    public string Activity { get; private set; } = "";

    /// <summary>0 when the amount of work is not known.</summary>
    public int Total { get; private set; }

    public int Done => Volatile.Read(ref done);

    public void Begin(string activity, int total = 0) => (Activity, Total, done) = (activity, total, 0);

    public void Advance() => Interlocked.Increment(ref done);
}
