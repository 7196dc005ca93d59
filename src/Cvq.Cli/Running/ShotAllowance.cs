namespace Cvq.Cli.Running;

/// <summary>Every shot is kept for the summary. This stops a series as soon as it is plain that they will not fit.</summary>
/// <param name="shots">How many are asked for.</param>
/// <param name="heapSize">The bytes that the process may use.</param>
internal sealed class ShotAllowance(int shots, long heapSize)
{
    /// <summary>The least that keeping and summing up takes.</summary>
    private const long BytesPerShot = 100, BytesPerReading = 100;

    /// <summary>This many shots tell how large the others will be.</summary>
    private const int Sample = 1000;

    /// <summary>The advice leaves this much room, since the figures above are lower bounds.</summary>
    private const int Margin = 4;

    private long kept, bytes;

    /// <exception cref="InputException">The series is too long.</exception>
    public Shot Keep(Shot shot)
    {
        long size = BytesPerShot + (BytesPerReading * shot.Readings.Length) + (sizeof(double) * shot.Means.Length);
        var (total, count) = (Interlocked.Add(ref bytes, size), Interlocked.Increment(ref kept));
        if (count < Sample || total / count * shots <= heapSize)
        {
            return shot;
        }

        double fitting = (double)heapSize * count / total / Margin;
        double unit = Math.Pow(10, Math.Floor(Math.Log10(fitting)));
        throw new InputException(
            $"The outcomes of {shots:N0} shots pass the limit of {MemoryWatch.Describe(heapSize)} that the process may use. "
            + $"Take fewer, such as --shots {Math.Floor(fitting / unit) * unit:F0}, and repeat with another --seed.");
    }
}
