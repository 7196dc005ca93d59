namespace Cvq.Harness.Runs;

/// <summary>
/// The work that the runs for one claim have taken, and how long the next may be. The step limit is short, since some programs
/// never end, and is raised for a single run now and then, since others are merely long. Nothing here depends on the clock.
/// </summary>
internal sealed class Pacing
{
    public const long ShortLimit = 1 << 12, LongLimit = 1 << 21;

    private const long MiddleLimit = 1 << 16;
    private const int UnfinishedBeforeLongRun = 12;

    private long? longest;
    private int unfinished;

    public long StepLimit { get; private set; } = ShortLimit;

    public bool HasSeenLongRun => longest > ShortLimit;

    /// <summary>In steps on a small state.</summary>
    public double Work { get; private set; }

    public void Record(Shot shot)
    {
        if (shot.Ending != Ending.Unfinished)
        {
            longest = Math.Max(longest ?? 0, shot.Steps);
            return;
        }

        StepLimit = ++unfinished == 1 ? MiddleLimit
            : unfinished == UnfinishedBeforeLongRun && longest is null ? LongLimit
            : Math.Clamp(2 * (longest ?? 0), ShortLimit, LongLimit);
    }

    /// <summary>Charges for a run's steps, for the arrays that it filled, and for starting it and reading it out.</summary>
    public void Charge(Simulator simulator) => Work += 20 + simulator.Steps + (simulator.NumbersWritten / 200);
}
