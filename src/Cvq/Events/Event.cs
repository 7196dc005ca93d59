using Cvq.Execution;

namespace Cvq;

/// <summary>
/// A yes-or-no question about registers, such as <c>w.K &gt; 0 &amp; w.K &lt; 4</c>: a projector.
/// Only <see cref="Ops.Test"/> answers it. Events that are joined must commute.
/// </summary>
public sealed class Event
{
    internal Event(Term term) => Term = term;

    internal Term Term { get; }

    /// <summary>Both hold: the projector xy.</summary>
    public static Event operator &(Event x, Event y) => new(Term.Of("&", x.Term, y.Term));

    /// <summary>At least one holds: the projector x + y − xy.</summary>
    public static Event operator |(Event x, Event y) => new(Term.Of("|", x.Term, y.Term));

    /// <summary>It fails: the projector 1 − x.</summary>
    public static Event operator !(Event x) => new(Term.Of("!", x.Term));

    /// <summary>An event is never known to hold before it is tested, so <c>||</c> means the same as <c>|</c>.</summary>
    public static bool operator true(Event x) => false;

    /// <summary>An event is never known to fail before it is tested, so <c>&amp;&amp;</c> means the same as <c>&amp;</c>.</summary>
    public static bool operator false(Event x) => false;
}
