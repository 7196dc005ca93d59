namespace Cvq.Simulation;

/// <summary>Makes the shots of a series take turns once they are too large to fit into the process side by side.</summary>
/// <param name="options">Those of each shot.</param>
/// <param name="heapSize">The bytes that the process has.</param>
internal sealed class Turnstile(SimulatorOptions options, long heapSize) : IDisposable
{
    /// <summary>Shots that wait hold about this share of the heap between them, at most.</summary>
    private const double CommonShare = 1.0 / 8;

    /// <summary>A mean holds the state, a doubled copy and that copy's image at once; the rest is a margin.</summary>
    private const double StatesPerShot = 8;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private readonly SemaphoreSlim places = new((int)Math.Clamp(heapSize / StatesPerShot / options.MemoryLimit, 1, options.Threads));
    private long requests;
    private volatile bool isJammed;

    public void Dispose() => places.Dispose();

    private bool IsCrowdedBy(double bytes)
    {
        Interlocked.Increment(ref requests);
        return Heap.Used + (bytes * options.Threads) > CommonShare * heapSize;
    }

    /// <summary>
    /// The shot in front may itself be waiting, for a lock of the user's that this one holds. So when no shot moves any more, the
    /// turnstile is given up.
    /// </summary>
    private bool Enter()
    {
        while (!isJammed)
        {
            long before = Interlocked.Read(ref requests);
            if (places.Wait(Patience, options.Cancellation))
            {
                return true;
            }

            isJammed |= Interlocked.Read(ref requests) == before;
        }

        return false;
    }

    /// <summary>One shot's place, which it takes when it first needs it and keeps until it ends.</summary>
    public sealed class Turn(Turnstile turnstile) : IDisposable
    {
        private bool isTaken;

        /// <summary>Returns when the shot may have this many bytes more.</summary>
        public void Await(double bytes)
        {
            if (turnstile.IsCrowdedBy(bytes) && !isTaken)
            {
                isTaken = turnstile.Enter();
            }
        }

        public void Dispose()
        {
            if (isTaken)
            {
                isTaken = false;
                turnstile.places.Release();
            }
        }
    }
}
