using System.Runtime.ExceptionServices;
using Cvq.Cli.Terminals;

namespace Cvq.Cli;

/// <summary>
/// Ends the process with a message the moment that its memory runs out, on whichever thread. Catching the exception would not do:
/// Roslyn swallows it in some places, and then reports on a method as if it made no claims.
/// </summary>
internal sealed class MemoryWatch
{
    private const int ReserveBytes = 8 << 20;

    private static readonly AsyncLocal<bool> IsExempt = new();

    private readonly object gate = new();
    private readonly Terminal terminal;
    private readonly string message =
        $"cvq: This passes the limit of {Describe(HeapSize)} that the process may use, so there is no result. "
        + "Split the program into smaller ones, or give the process more memory.";

    /// <summary>Is given up to make room for saying so.</summary>
    private byte[]? reserve = GC.AllocateUninitializedArray<byte>(ReserveBytes);

    private MemoryWatch(Terminal terminal) => this.terminal = terminal;

    /// <summary>In bytes: the machine's memory, or the limit that a container or a setting of .NET puts on it.</summary>
    public static long HeapSize => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static string Describe(double bytes) => FormattableString.Invariant($"{bytes / (1 << 20):N0} MB of memory");

    public static void Start(Terminal terminal) => AppDomain.CurrentDomain.FirstChanceException += new MemoryWatch(terminal).Notice;

    /// <summary>For work that recovers from a want of memory, or reports it, by itself.</summary>
    public static T Exempt<T>(Func<T> work)
    {
        IsExempt.Value = true;
        try
        {
            return work();
        }
        finally
        {
            IsExempt.Value = false;
        }
    }

    private void Notice(object? sender, FirstChanceExceptionEventArgs thrown)
    {
        if (thrown.Exception is not OutOfMemoryException || IsExempt.Value)
        {
            return;
        }

        // Other threads that run out wait here for the end.
        lock (gate)
        {
            if (reserve is not null)
            {
                reserve = null;
                terminal.WriteLastWords(message);
                Environment.Exit((int)ExitCode.BadInput);
            }
        }
    }
}
