namespace Cvq.Syntax.Limits;

/// <summary>
/// The budget of the proof that runs on this thread. It is counted in steps, never in seconds, so that a verdict is the
/// same on every machine. A step is about one product of two terms. Outside any budget, spending is free.
/// </summary>
public sealed class Effort : IDisposable
{
    /// <summary>The steps that a claim about a short method may take unless <c>cvq_effort</c> says otherwise.</summary>
    public const long Default = 5_000_000;

    /// <summary>What <see cref="Exhausted"/> calls the budget itself.</summary>
    public const string WholeBudget = "Whole";

    // Beyond this a share is no limit in practice, and its steps still fit in a long.
    private const double LargestScale = 1e6;

    [ThreadStatic]
    private static Effort? current;

    private readonly Effort? outer;
    private readonly CancellationToken cancellation;
    private readonly Share share;
    private long spent;
    private ImmutableArray<string> exhausted = [];

    private Effort(Share share, CancellationToken cancellation)
    {
        (outer, this.share) = (current, share);
        this.cancellation = cancellation.CanBeCanceled ? cancellation : outer?.cancellation ?? default;
        current = this;
    }

    /// <summary>
    /// The names of the shares that have run out within this budget, and that a larger one would enlarge. While there are none,
    /// a larger budget would have done just the same work.
    /// </summary>
    public ValueList<string> Exhausted => [.. exhausted];

    /// <summary>The steps that are left of the open budget, or the default number outside any.</summary>
    public static long Left => current?.Remaining ?? Default;

    /// <summary>How many times the default is left of the whole budget, and at least 1.</summary>
    internal static double Scale => Whole is { } whole ? Math.Min(Math.Max(1, (double)whole.Remaining / Default), LargestScale) : 1;

    // The budget that the open attempts are parts of.
    private static Effort? Whole
    {
        get
        {
            var effort = current;
            while (effort is { IsAttempt: true })
            {
                effort = effort.outer;
            }

            return effort;
        }
    }

    private long Remaining => share.Steps - spent;

    private bool IsAttempt { get; init; }

    /// <summary>The default for a method of so many commands. A long one gets more, since merely reading it takes steps.</summary>
    public static long DefaultFor(int commands) => Default + (Math.Min(commands / 1_000, 20) * 500_000L);

    /// <summary>Opens a budget, which holds until it is disposed. Without a token of its own it obeys that of the open one.</summary>
    public static Effort Begin(long steps, CancellationToken cancellation = default) =>
        new(new(WholeBudget, steps, Grows: true), cancellation);

    /// <summary>Opens a budget of one share. What it spends is not charged to the open one.</summary>
    public static Effort Begin(Share share) => new(share, default);

    /// <summary>Charges the open budget, and is where cancellation takes effect.</summary>
    public static void Spend(long steps = 1)
    {
        if (current is not { } effort)
        {
            return;
        }

        effort.cancellation.ThrowIfCancellationRequested();
        effort.spent += steps;
        if (effort.Remaining < 0)
        {
            throw effort.RunOut();
        }
    }

    /// <summary>Runs a search on a share of the open budget. The search gives null, or false, if it comes to nothing.</summary>
    /// <exception cref="LimitException">The open budget has run out before the share did.</exception>
    public static SearchResult<T> Attempt<T>(Share share, Func<T?> search)
    {
        bool hasOwnLimit = current is null || share.Steps < Left;
        var part = new Effort(hasOwnLimit ? share : Share.Fixed(Left), default) { IsAttempt = true };
        try
        {
            var value = search();
            return EqualityComparer<T?>.Default.Equals(value, default) ? part.Failure<T>() : new(SearchOutcome.Found, value);
        }
        catch (Exception stop) when (stop is UnsupportedException || (stop is LimitException limit && limit.Budget == part))
        {
            return part.Failure<T>();
        }
        finally
        {
            part.Dispose();
            Spend(hasOwnLimit ? Math.Min(part.spent, share.Steps) : part.spent);
        }
    }

    /// <summary>Runs work whose result every later search can use, at the cost of the whole budget and not of the open attempt.</summary>
    public static T ForAll<T>(Func<T> work)
    {
        var open = current;
        try
        {
            current = Whole;
            return work();
        }
        finally
        {
            current = open;
        }
    }

    /// <summary>Closes the budget, and tells the one around it which shares ran out.</summary>
    public void Dispose()
    {
        current = outer;
        foreach (string name in exhausted)
        {
            outer?.NoteExhausted(name);
        }
    }

    private LimitException RunOut()
    {
        if (share.Grows)
        {
            NoteExhausted(share.Name);
        }

        string limit = FormattableString.Invariant($"the effort limit of {share.Steps} steps");
        return new(limit, "Raise cvq_effort in .editorconfig") { Budget = this };
    }

    private void NoteExhausted(string name)
    {
        if (!exhausted.Contains(name))
        {
            exhausted = exhausted.Add(name);
        }
    }

    private SearchResult<T> Failure<T>() =>
        new(Remaining < 0 || !exhausted.IsEmpty ? SearchOutcome.OutOfBudget : SearchOutcome.NotApplicable, default);
}
