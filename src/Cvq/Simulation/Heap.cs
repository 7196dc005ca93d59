using System.Buffers;

namespace Cvq.Simulation;

/// <summary>The memory that the process really has, which all its runs share, and the arrays that they have given back.</summary>
internal static class Heap
{
    private const int ShortestPooled = 1 << 10, LongestPooled = 1 << 20;

    /// <summary>The rest is left to the collector, and to the small objects that nobody counts.</summary>
    private const double UsableShare = 15.0 / 16;

    /// <summary>The shared pool would round these up to powers of two, and keep them from the collector.</summary>
    private static readonly List<WeakReference<double[]>> LongArrays = [];

    /// <summary>In bytes: the machine's memory, or the limit that a container or a setting of .NET puts on it.</summary>
    public static long Size => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>In bytes, garbage included.</summary>
    public static long Used => GC.GetTotalMemory(forceFullCollection: false);

    /// <summary>Collects the garbage before it says no.</summary>
    public static bool HasRoomFor(double bytes)
    {
        double mostUsed = (UsableShare * Size) - bytes;
        if (Used > mostUsed && mostUsed > 0)
        {
            GC.Collect();
        }

        return Used <= mostUsed;
    }

    /// <summary>An array that starts with this many zeros, and may be longer.</summary>
    public static double[] Rent(int length)
    {
        if (length < ShortestPooled)
        {
            return new double[length];
        }

        if ((length <= LongestPooled ? ArrayPool<double>.Shared.Rent(length) : Reuse(length)) is not { } array)
        {
            return NewLongArray(length);
        }

        Array.Clear(array, 0, length);
        return array;
    }

    public static void Return(double[] array)
    {
        if (array.Length > LongestPooled)
        {
            lock (LongArrays)
            {
                LongArrays.Add(new(array));
            }
        }
        else if (array.Length >= ShortestPooled)
        {
            ArrayPool<double>.Shared.Return(array);
        }
    }

    private static double[]? Reuse(int length)
    {
        lock (LongArrays)
        {
            for (int j = LongArrays.Count - 1; j >= 0; j--)
            {
                if (!LongArrays[j].TryGetTarget(out double[]? array))
                {
                    LongArrays.RemoveAt(j);
                }
                else if (array.Length >= length && array.Length - length <= length / 4)
                {
                    LongArrays.RemoveAt(j);
                    return array;
                }
            }

            return null;
        }
    }

    /// <summary>Under a hard limit, pages that the collector has freed but not given up can stand in the way.</summary>
    private static double[] NewLongArray(int length)
    {
        try
        {
            return new double[length];
        }
        catch (OutOfMemoryException)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            return new double[length];
        }
    }
}
