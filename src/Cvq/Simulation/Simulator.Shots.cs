using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Cvq.Simulation;

namespace Cvq;

public sealed partial class Simulator
{
    /// <summary>
    /// Runs many shots in parallel, each on a simulator of its own whose <see cref="Seed"/> depends only on
    /// <paramref name="seed"/> and its place. The results, and which failure is thrown, are the same on any number of threads.
    /// </summary>
    /// <param name="count">How many shots to run.</param>
    /// <param name="seed">The seed of the whole series.</param>
    /// <param name="shot">Makes the registers, calls the program and reads off a result.</param>
    /// <param name="options">The limits of each shot.</param>
    /// <param name="progress">Is told how many shots have ended, from the thread that ran the last.</param>
    public static T[] Shots<T>(
        int count, long seed, Func<Simulator, T> shot, SimulatorOptions? options = null, IProgress<int>? progress = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(shot);
        options ??= SimulatorOptions.Default;
        if (count > Array.MaxLength || !Heap.HasRoomFor((double)count * Unsafe.SizeOf<T>()))
        {
            throw MemoryLimitException.OfResults(count, Heap.Size);
        }

        using var turnstile = new Turnstile(options, Heap.Size);
        var results = new T[count];
        var failures = new SortedList<int, ExceptionDispatchInfo>();
        int ended = 0;
        Parallel.For(0, count, new() { MaxDegreeOfParallelism = options.Threads, CancellationToken = options.Cancellation }, (j, loop) =>
        {
            try
            {
                long own = Chance.SeedOf(seed, j);
                using var turn = new Turnstile.Turn(turnstile);
                using var simulator = Start(own, options, new Chance(own), turn);
                results[j] = shot(simulator);
                progress?.Report(Interlocked.Increment(ref ended));
            }
            catch (Exception failure)
            {
                // The results are lost anyway, and may be what has filled the memory.
                Array.Clear(results);
                var reported = failure is OutOfMemoryException ? MemoryLimitException.OfResults(count, Heap.Size) : failure;
                lock (failures)
                {
                    failures.Add(j, ExceptionDispatchInfo.Capture(reported));
                }

                // Every earlier shot still runs, so the first failure is always found.
                loop.Break();
            }
        });
        failures.Values.FirstOrDefault()?.Throw();
        return results;
    }
}
