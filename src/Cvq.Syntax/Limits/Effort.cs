namespace Cvq.Syntax.Limits;

/// <summary>
/// The budget of the proof that runs on this thread. It is counted in steps, never in seconds, so that a verdict is the
/// same on every machine. A step is about one product of two terms. Outside any budget, spending is free.
/// </summary>
public sealed class Effort : IDisposable
{
    /// <summary>The steps that a claim about a short method may take unless <c>cvq_effort</c> says otherwise.</summary>
    public const long Default = 5_000_000;

    [ThreadStatic]
    private static Effort? current;

    private readonly Effort? outer;
    private readonly CancellationToken cancellation;
    private readonly long allowed;
    private long spent;

    private Effort(long steps, CancellationToken cancellation)
    {
        (outer, allowed, this.cancellation) = (current, steps, cancellation);
        current = this;
    }

    /// <summary>The steps that are left of the open budget, or the default number outside any.</summary>
    public static long Left => current is { } effort ? effort.allowed - effort.spent : Default;

    /// <summary>What a search that is worth more effort takes its share of, so that raising <c>cvq_effort</c> lets it go further.</summary>
    public static long Ample => Math.Max(Default, Left);

    private bool IsAttempt { get; init; }

    /// <summary>The default for a method of so many commands. A long one gets more, since merely reading it takes steps.</summary>
    public static long DefaultFor(int commands) => Default + (Math.Min(commands / 1_000, 20) * 500_000L);

    /// <summary>Opens a budget, which holds until it is disposed. Without a token of its own it obeys that of the open one.</summary>
    public static Effort Begin(long steps, CancellationToken cancellation = default) =>
        new(steps, cancellation.CanBeCanceled ? cancellation : current?.cancellation ?? default);

    /// <summary>Charges the open budget, and is where cancellation takes effect.</summary>
    public static void Spend(long steps = 1)
    {
        if (current is not { } effort)
        {
            return;
        }

        effort.cancellation.ThrowIfCancellationRequested();
        effort.spent += steps;
        if (effort.spent > effort.allowed)
        {
            string limit = FormattableString.Invariant($"the effort limit of {effort.allowed} steps");
            throw new LimitException(limit, "Raise cvq_effort in .editorconfig") { Budget = effort };
        }
    }

    /// <summary>
    /// Runs a search that may come to nothing on at most <paramref name="steps"/> of the open budget. Gives the default
    /// value when those run out, or when the search meets something that the algebra cannot express.
    /// </summary>
    public static T? Attempt<T>(long steps, Func<T?> search)
    {
        var whole = current;
        bool hasOwnLimit = whole is null || steps < whole.allowed - whole.spent;
        var part = new Effort(hasOwnLimit ? steps : whole!.allowed - whole.spent, whole?.cancellation ?? default) { IsAttempt = true };
        try
        {
            return search();
        }
        catch (Exception stop) when (stop is UnsupportedException || (stop is LimitException limit && limit.Budget == part))
        {
            return default;
        }
        finally
        {
            part.Dispose();
            Spend(hasOwnLimit ? Math.Min(part.spent, steps) : part.spent);
        }
    }

    /// <summary>Runs work whose result every later search can use, at the cost of the whole budget and not of the open attempt.</summary>
    public static T ForAll<T>(Func<T> work)
    {
        var open = current;
        try
        {
            while (current is { IsAttempt: true })
            {
                current = current.outer;
            }

            return work();
        }
        finally
        {
            current = open;
        }
    }

    public void Dispose() => current = outer;
}
